#include "core/io/import/roles.h"

#include "core/model/lists.h"
#include "core/text/text.h"

namespace slotwise {
namespace {

/// A column role's word in options, and its translatable name.
struct RoleWords {
    const char* option;
    const char* name;
};

/// In the order of ColumnRole.
constexpr std::array<RoleWords, static_cast<int>(ColumnRole::Tick) + 1> roleWords{{
    {"ignore", QT_TRANSLATE_NOOP("slotwise::Text", "Ignore")},
    {"student", QT_TRANSLATE_NOOP("slotwise::Text", "Student")},
    {"name", QT_TRANSLATE_NOOP("slotwise::Text", "Student's name")},
    {"event", QT_TRANSLATE_NOOP("slotwise::Text", "Event")},
    {"prefix", QT_TRANSLATE_NOOP("slotwise::Text", "Start of the code")},
    {"title", QT_TRANSLATE_NOOP("slotwise::Text", "Title")},
    {"section", QT_TRANSLATE_NOOP("slotwise::Text", "Section")},
    {"group", QT_TRANSLATE_NOOP("slotwise::Text", "Group")},
    {"year", QT_TRANSLATE_NOOP("slotwise::Text", "Year of the group")},
    {"size", QT_TRANSLATE_NOOP("slotwise::Text", "Head count")},
    {"status", QT_TRANSLATE_NOOP("slotwise::Text", "Status")},
    {"role", QT_TRANSLATE_NOOP("slotwise::Text", "Role")},
    {"teacher", QT_TRANSLATE_NOOP("slotwise::Text", "Teacher")},
    {"kind", QT_TRANSLATE_NOOP("slotwise::Text", "Kind")},
    {"meetings", QT_TRANSLATE_NOOP("slotwise::Text", "Meetings per week")},
    {"duration", QT_TRANSLATE_NOOP("slotwise::Text", "Length")},
    {"hours", QT_TRANSLATE_NOOP("slotwise::Text", "Hours per week")},
    {"room", QT_TRANSLATE_NOOP("slotwise::Text", "Room")},
    {"preferred-room", QT_TRANSLATE_NOOP("slotwise::Text", "Preferred room")},
    {"room-type", QT_TRANSLATE_NOOP("slotwise::Text", "Type of room")},
    {"building", QT_TRANSLATE_NOOP("slotwise::Text", "Building")},
    {"capacity", QT_TRANSLATE_NOOP("slotwise::Text", "Capacity")},
    {"features", QT_TRANSLATE_NOOP("slotwise::Text", "Features")},
    {"day", QT_TRANSLATE_NOOP("slotwise::Text", "Day")},
    {"time", QT_TRANSLATE_NOOP("slotwise::Text", "Time")},
    {"end", QT_TRANSLATE_NOOP("slotwise::Text", "End time")},
    {"unavailable", QT_TRANSLATE_NOOP("slotwise::Text", "Cannot teach")},
    {"unwanted", QT_TRANSLATE_NOOP("slotwise::Text", "Would rather not teach")},
    {"available", QT_TRANSLATE_NOOP("slotwise::Text", "Can teach")},
    {"preferred", QT_TRANSLATE_NOOP("slotwise::Text", "Preferred times")},
    {"tick", QT_TRANSLATE_NOOP("slotwise::Text", "Yes or no")},
}};

} // namespace

std::vector<ColumnRole> rolesFor(TableKind kind) {
    using enum ColumnRole;
    if (kind == TableKind::Enrolments)
        return {Ignored, Student, FullName, Event,  Prefix, Title,   Section, Group,
                Year,    Size,    Tick,     Status, Role,   Teacher, Duration};
    if (kind == TableKind::Rooms)
        return {Ignored, Room, Capacity, RoomType, Building, Features, Tick};
    if (kind == TableKind::Availability)
        return {Ignored, Teacher, Day, Time, End, Status, Unavailable, Unwanted, Available, Preferred, Tick};
    return {Ignored,       Event,    Prefix,   Title, Section,   Group,       Year,     Size,     Teacher,
            Kind,          Meetings, Duration, Hours, Features,  Tick,        RoomType, Room,     Building,
            PreferredRoom, Day,      Time,     End,   Preferred, Unavailable, Unwanted, Available};
}

bool takesManyColumns(ColumnRole role, TableKind kind) {
    using enum ColumnRole;
    return contains(std::array{Ignored, Tick, Features, FullName, Year, Meetings, Duration, Hours,
                               PreferredRoom, Unavailable, Unwanted, Available, Preferred},
                    role) ||
           (role == Teacher && kind != TableKind::Availability) ||
           (role == Group && kind == TableKind::Events) || (role == Event && kind == TableKind::Enrolments);
}

QString roleName(ColumnRole role) {
    return Text::tr(roleWords[static_cast<int>(role)].name);
}

QString optionWord(TableKind kind) {
    return QStringList{"enrolments", "rooms", "events", "availability"}[static_cast<int>(kind)];
}

QString optionWord(ColumnRole role) {
    return roleWords[static_cast<int>(role)].option;
}

} // namespace slotwise
