#pragma once

#include "core/io/export/exported_weeks.h"

namespace slotwise {

/// What a published week says of a placed event. Each text is one printable line, and all but the name may be
/// empty.
struct PublishedCard {
    /// Without the meeting's number.
    QString name;
    QString title;
    QString room;
    /// Its kinds, teachers and groups.
    QString details;
    QString time;
    /// As 0xRRGGBB.
    std::uint32_t colour = 0;
    int day = 0;
    int firstPeriod = 0;
};

/// Leaves out what the heading of the week, or of the overview's row, already says. The resource's index is
/// -1 where that heading is not one resource's.
PublishedCard cardOf(const Project& project, EventId event, Resource resource);

/// "CS101" for "CS101 (2)".
QString meetingName(const Instance& instance, EventId event);
/// Its course's title, unless that only repeats the name.
QString meetingTitle(const Instance& instance, EventId event);

/// The text with a space for each control character but the line feed, and U+FFFD for what is no character.
/// XML and iCalendar allow neither.
QString printable(const QString& text);
QString printableLine(const QString& text);

} // namespace slotwise
