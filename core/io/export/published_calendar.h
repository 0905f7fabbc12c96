#pragma once

#include "core/io/export/ical.h"

#include <map>

namespace slotwise {

/// The events of an earlier iCalendar export that is being replaced. The new export uses them to mark events
/// as revised or cancelled, as RFC 5545 and 5546 ask.
class PublishedCalendar {
public:
    /// Takes a file that Slotwise did not write, or one of a term apart from this one, to say nothing.
    PublishedCalendar(const QByteArray& text, QDate firstDay, QDate lastDay);

    /// Gives the event its SEQUENCE and DTSTAMP, which move on only if it differs from what was published.
    void revise(icalcomponent* event);
    /// Adds, as cancelled, each published event that revise() has not seen.
    void cancelTheRest(icalcomponent* calendar);

private:
    ical::Component calendar_;
    /// By UID.
    std::map<QByteArray, icalcomponent*> events_;
    icaltimetype now_;
};

} // namespace slotwise
