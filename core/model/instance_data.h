#pragma once

#include "core/model/rule.h"
#include "core/model/week.h"

#include <exception>

namespace slotwise {

// All names are UTF-8, not empty, and unique among their kind.

/// A subject whose meetings are events.
struct Course {
    /// Its short code.
    std::string name;
    std::string title;
    bool operator==(const Course&) const = default;
};

/// One weekly meeting. It lies within one day, and keeps one room throughout.
struct Event {
    std::string name;
    /// None when the event stands alone.
    CourseId course;
    /// It is attended by these students, and by everyone in these groups.
    std::vector<StudentId> students;
    std::vector<GroupId> groups;
    std::vector<TeacherId> teachers;
    std::vector<EventKindId> kinds;
    std::vector<FeatureId> needs;
    SlotSet closed;
    /// In periods.
    int length = 1;
    /// Where they differ from the number who attend.
    std::optional<int> seats;
    /// One that needs none gets a room only where a rule asks for it.
    bool needsRoom = true;
    /// Its Id in the FET file that it came from.
    std::optional<int> fetId;
    bool operator==(const Event&) const = default;
};

struct Room {
    std::string name;
    int capacity = 0;
    std::vector<FeatureId> features;
    SlotSet closed;
    BuildingId building;
    bool operator==(const Room&) const = default;
};

struct Teacher {
    std::string name;
    SlotSet closed;
    bool operator==(const Teacher&) const = default;
};

struct Student {
    /// The identifier.
    std::string name;
    std::string fullName;
    bool operator==(const Student&) const = default;
};

/// A set of students, such as a programme, a year or a lab group. Groups may nest and overlap.
struct Group {
    std::string name;
    /// The head count of a group that has no parts. 0 if it is not known.
    int size = 0;
    std::vector<GroupId> subgroups;
    std::vector<StudentId> students;
    SlotSet closed;

    [[nodiscard]] bool hasParts() const { return !subgroups.empty() || !students.empty(); }
    bool operator==(const Group&) const = default;
};

/// An instance as readers and editors put it together, not yet checked.
struct InstanceData {
    Week week = Week::standard();
    std::vector<Course> courses;
    std::vector<Event> events;
    std::vector<Room> rooms;
    std::vector<Teacher> teachers;
    std::vector<Student> students;
    std::vector<Group> groups;
    std::vector<std::string> features;
    /// Free tags of events, such as "lecture" and "lab".
    std::vector<std::string> kinds;
    std::vector<std::string> buildings;
    std::vector<Rule> rules;
    bool operator==(const InstanceData&) const = default;
};

/// Why InstanceData does not make an instance.
struct InvalidInstance : std::exception {
    enum class Fault { TooMany, EmptyName, DuplicateName, UnknownReference, OutOfRange, ContainsItself };
    enum class Part {
        Days,
        Periods,
        Events,
        Rooms,
        Teachers,
        Features,
        Students,
        Enrolments,
        Rules,
        RuleReach,
        Weights,
        Courses,
        Groups,
        Kinds,
        Buildings,
        Lengths,
    };

    InvalidInstance(Fault fault, Part part, std::string item = {}, int limit = 0)
        : fault(fault), part(part), item(std::move(item)), limit(limit) {}
    [[nodiscard]] const char* what() const noexcept override { return "invalid instance"; }

    Fault fault;
    Part part;
    /// The item's name, or its number from 1 where it has none.
    std::string item;
    int limit;
};

/// Throws InvalidInstance if the count is past the limit.
void checkCount(std::int64_t count, std::int64_t limit, InvalidInstance::Part part);

/// Sorts every list of ids and drops repeats from it, and empties what a rule's kind does not use. Throws
/// InvalidInstance.
void validate(InstanceData& data);

} // namespace slotwise
