#pragma once

#include "core/model/ids.h"

#include <array>
#include <vector>

namespace slotwise {

struct RuleKind;

/// Chooses the events that match every part that is given, and so all events if none is.
struct EventScope {
    /// In the order that the rule means, if it means one.
    std::vector<EventId> listed;
    std::vector<CourseId> courses;
    std::vector<EventKindId> kinds;
    std::vector<TeacherId> teachers;
    /// An event matches if it shares an attendee with one of them.
    std::vector<GroupId> groups;
    /// 0 for any.
    int length = 0;
    /// A rule on a set of events holds for the chosen meetings of each course apart.
    bool eachCourse = false;

    bool operator==(const EventScope&) const = default;
};

/// Chooses the teachers and students for whom a rule holds.
struct PeopleScope {
    bool allTeachers = false;
    bool allStudents = false;
    std::vector<TeacherId> teachers;
    std::vector<GroupId> groups;
    /// Whether the smallest part of a group pays for each of its heads, or once.
    bool countsHeads = true;

    bool operator==(const PeopleScope&) const = default;
};

/// The values of a kind's parameters, in their order.
using RuleNumbers = std::array<int, 3>;

/// A must or a wish, as data. Its kind says which of the fields it uses; the others are empty.
struct Rule {
    /// One of the catalogue's, which live as long as the program.
    const RuleKind* kind = nullptr;
    RuleNumbers numbers{};
    /// For a rule on people: the events that count.
    EventScope events;
    PeopleScope people;
    /// For a rule on people: the window of periods that it looks at, where none means the whole week.
    std::vector<SlotId> times;
    std::vector<RoomId> rooms;
    bool must = true;
    /// A wish costs this for each unit of its deviation.
    int weight = 1;
    bool enabled = true;

    bool operator==(const Rule&) const = default;
};

} // namespace slotwise
