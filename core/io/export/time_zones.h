#pragma once

#include <QTimeZone>

struct icalcomponent_impl;

namespace slotwise {

/// Any zone that loads, also under an old name such as US/Eastern, which Qt 6.4 does not list. The system's
/// for an empty name, and else invalid.
QTimeZone zoneNamed(const QString& name);

/// A VTIMEZONE that is right in these years, for the caller to own. It has one STANDARD and one DAYLIGHT with
/// yearly rules where the zone keeps to such, since Outlook understands nothing else.
icalcomponent_impl* describeZone(const QTimeZone& zone, int firstYear, int lastYear);

} // namespace slotwise
