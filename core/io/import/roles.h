#pragma once

#include <QString>

#include <array>
#include <vector>

/// The tables of an import, and what their columns can hold.
namespace slotwise {

/// Which of the import's tables a file or a sheet is.
enum class TableKind { Enrolments, Rooms, Events, Availability };
inline constexpr std::array tableKinds{TableKind::Enrolments, TableKind::Rooms, TableKind::Events,
                                       TableKind::Availability};

/// One value for each kind of table.
template <class Item>
struct ByTable : std::array<Item, tableKinds.size()> {
    Item& operator[](TableKind kind) { return this->at(static_cast<int>(kind)); }
    const Item& operator[](TableKind kind) const { return this->at(static_cast<int>(kind)); }
};

/// What a column of a table holds.
enum class ColumnRole {
    Ignored,
    Student,
    FullName,
    Event,
    /// The letters of a course's code, where its number has a column of its own.
    Prefix,
    Title,
    Section,
    Group,
    /// A year or a programme that tells groups of one name apart, and joins that name.
    Year,
    Size,
    Status,
    Role,
    Teacher,
    Kind,
    Meetings,
    Duration,
    /// Of a week.
    Hours,
    Room,
    PreferredRoom,
    RoomType,
    Building,
    Capacity,
    Features,
    Day,
    Time,
    End,
    // These four hold days and times in one cell.
    Unavailable,
    Unwanted,
    Available,
    Preferred,
    /// The heading names an event, a feature, a time or a teacher, and the cells say yes or no.
    Tick,
};

std::vector<ColumnRole> rolesFor(TableKind kind);
bool takesManyColumns(ColumnRole role, TableKind kind);
QString roleName(ColumnRole role);
/// The words of the command line's options.
QString optionWord(TableKind kind);
QString optionWord(ColumnRole role);

} // namespace slotwise
