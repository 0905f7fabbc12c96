#pragma once

#include "core/model/project.h"

namespace slotwise::why {

/// Something that a timetabler has asked for, and could give up.
struct Restriction {
    /// A must; the closed times of a teacher, a group, a room or an event; an event's pin.
    enum class Kind { Must, Teacher, Group, Room, Event, Pin };

    Kind kind{};
    /// Of the rule, teacher, group, room or event.
    int index = 0;

    [[nodiscard]] bool closesTimes() const { return kind != Kind::Must && kind != Kind::Pin; }
    bool operator==(const Restriction&) const = default;
    bool operator<(const Restriction& other) const {
        return std::pair(kind, index) < std::pair(other.kind, other.index);
    }
};

/// Another value for one of a must's numbers.
struct Loosening {
    int parameter = 0;
    int value = 0;
    bool operator==(const Loosening&) const = default;
};

/// One restriction that is given up, wholly or in part, so that a timetable can exist.
struct Change {
    Restriction of;
    /// In rising order: the slots to open, or positions among the must's subjectsOf(). None means all.
    std::vector<int> parts;
    /// For a must, the new value of one of its numbers. If this is not set, the must is dropped for those
    /// parts.
    std::optional<Loosening> number;
    bool operator==(const Change&) const = default;
};

/// Several changes, sorted by their restrictions. Each restriction comes once.
using Changes = std::vector<Change>;

/// Changes, and the complete timetable that proves them enough.
struct Remedy {
    Changes changes;
    Timetable timetable;
    bool operator==(const Remedy&) const = default;
};

/// For a restriction that closes times.
template <class Data>
auto& closedTimes(Data& data, Restriction of) {
    using Kind = Restriction::Kind;
    return of.kind == Kind::Teacher ? data.teachers[of.index].closed
           : of.kind == Kind::Group ? data.groups[of.index].closed
           : of.kind == Kind::Room  ? data.rooms[of.index].closed
                                    : data.events[of.index].closed;
}

/// Null if the restriction is left as it is.
const Change* changeOf(const Changes& changes, Restriction restriction);
/// Whether a must has nothing left to ask: it is dropped, or its number is lowered to 0.
bool drops(const Change& change);
/// Lower is smaller: the count of the changes, and then how far they go.
std::pair<int, std::int64_t> extentOf(const Changes& changes, const Instance& instance);

/// Every rule keeps its id. A dropped must is switched off, and one that is loosened for only some of its
/// subjects becomes two rules.
Project changed(const Project& project, const Changes& changes);
/// With the remedy's timetable too.
Project remedied(const Project& project, const Remedy& remedy);

} // namespace slotwise::why
