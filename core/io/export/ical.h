#pragma once

#include "core/io/export/cards.h"

#include <QDateTime>
#include <libical/ical.h>

#include <memory>

/// Shorthands for libical.
namespace slotwise::ical {

struct Free {
    void operator()(icalcomponent* component) const { icalcomponent_free(component); }
};
/// Owns one of libical's components, such as a calendar or an event.
using Component = std::unique_ptr<icalcomponent, Free>;

inline icaltimetype wallTime(const QDateTime& time) {
    return icaltime_from_string(time.toString("yyyyMMdd'T'HHmmss").toLatin1().constData());
}

inline icaltimetype utcTime(const QDateTime& time) {
    return icaltime_from_timet_with_zone(time.toSecsSinceEpoch(), 0, icaltimezone_get_utc_timezone());
}

/// Nothing for an empty text.
inline void addText(icalcomponent* component, icalproperty* (*create)(const char*), const QString& text) {
    if (const QString shown = printable(text).trimmed(); !shown.isEmpty())
        icalcomponent_add_property(component, create(shown.toUtf8().constData()));
}

inline QByteArray textOf(icalcomponent* component) {
    const std::unique_ptr<char, decltype(&icalmemory_free_buffer)> text(
        icalcomponent_as_ical_string_r(component), icalmemory_free_buffer);
    return text.get();
}

} // namespace slotwise::ical
