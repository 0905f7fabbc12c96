#pragma once

#include "core/model/week.h"

#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace slotwise {

// All names are UTF-8, not empty, and unique among their kind.

struct Event {
    std::string name;
    /// Shared by the weekly meetings of one course. Empty when the event stands alone.
    std::string course;
    std::vector<StudentId> students;
    std::vector<TeacherId> teachers;
    std::vector<FeatureId> needs;
    SlotSet closed;

    [[nodiscard]] int size() const { return static_cast<int>(students.size()); }
    bool operator==(const Event&) const = default;
};

struct Room {
    std::string name;
    int capacity = 0;
    std::vector<FeatureId> features;
    SlotSet closed;
    bool operator==(const Room&) const = default;
};

struct Teacher {
    std::string name;
    SlotSet closed;
    bool operator==(const Teacher&) const = default;
};

/// `first` must be held in an earlier slot than `second`.
struct Ordering {
    EventId first;
    EventId second;
    friend bool operator==(const Ordering&, const Ordering&) = default;
};

/// Penalty points for one violation of each soft constraint.
struct Weights {
    int lastSlot = 1;
    int serial = 1;
    int singleDay = 1;
    bool operator==(const Weights&) const = default;
};

/// An instance as readers and editors put it together, not yet checked.
struct InstanceData {
    Week week = Week::standard();
    std::vector<Event> events;
    std::vector<Room> rooms;
    std::vector<Teacher> teachers;
    std::vector<std::string> features;
    std::vector<std::string> students;
    std::vector<Ordering> orderings;
    Weights weights;
    bool operator==(const InstanceData&) const = default;
};

/// Why InstanceData does not make an instance.
struct InvalidInstance : std::exception {
    enum class Fault { TooMany, EmptyName, DuplicateName, UnknownReference, OutOfRange };
    enum class Part {
        Days,
        Periods,
        Events,
        Rooms,
        Teachers,
        Features,
        Students,
        Enrolments,
        Orderings,
        Weights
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

/// A timetabling problem that is validated once and never changes, so threads share it freely.
class Instance {
public:
    /// Sorts every list of ids and drops repeats from it. Throws InvalidInstance.
    explicit Instance(InstanceData data);

    [[nodiscard]] const InstanceData& data() const { return data_; }
    [[nodiscard]] const Week& week() const { return data_.week; }
    [[nodiscard]] const Weights& weights() const { return data_.weights; }

    [[nodiscard]] int eventCount() const { return static_cast<int>(data_.events.size()); }
    [[nodiscard]] int roomCount() const { return static_cast<int>(data_.rooms.size()); }
    [[nodiscard]] int studentCount() const { return static_cast<int>(data_.students.size()); }
    [[nodiscard]] int teacherCount() const { return static_cast<int>(data_.teachers.size()); }
    [[nodiscard]] int featureCount() const { return static_cast<int>(data_.features.size()); }
    [[nodiscard]] int enrolmentCount() const { return enrolments_; }

    [[nodiscard]] IdRange<EventId> eventIds() const { return IdRange<EventId>(eventCount()); }
    [[nodiscard]] IdRange<RoomId> roomIds() const { return IdRange<RoomId>(roomCount()); }
    [[nodiscard]] IdRange<StudentId> studentIds() const { return IdRange<StudentId>(studentCount()); }
    [[nodiscard]] IdRange<TeacherId> teacherIds() const { return IdRange<TeacherId>(teacherCount()); }

    [[nodiscard]] const Event& event(EventId id) const { return data_.events[id]; }
    [[nodiscard]] const Room& room(RoomId id) const { return data_.rooms[id]; }
    [[nodiscard]] const Teacher& teacher(TeacherId id) const { return data_.teachers[id]; }
    [[nodiscard]] const std::string& studentName(StudentId id) const { return data_.students[id]; }
    [[nodiscard]] const std::string& featureName(FeatureId id) const { return data_.features[id]; }
    [[nodiscard]] std::optional<EventId> findEvent(std::string_view name) const;

    /// In rising order.
    [[nodiscard]] const std::vector<EventId>& eventsOf(StudentId id) const { return studentEvents_[id]; }
    [[nodiscard]] const std::vector<EventId>& eventsOf(TeacherId id) const { return teacherEvents_[id]; }
    /// The events that must be held earlier than this one, and later.
    [[nodiscard]] const std::vector<EventId>& earlierThan(EventId id) const { return earlier_[id]; }
    [[nodiscard]] const std::vector<EventId>& laterThan(EventId id) const { return later_[id]; }

    /// Whether the room has the seats and the features that the event needs.
    [[nodiscard]] bool suits(RoomId room, EventId event) const;
    /// The slots that are closed neither to the event nor to any of its teachers.
    [[nodiscard]] const SlotSet& openSlots(EventId id) const { return openSlots_[id]; }

private:
    InstanceData data_;
    int enrolments_ = 0;
    std::vector<std::vector<EventId>> studentEvents_;
    std::vector<std::vector<EventId>> teacherEvents_;
    std::vector<std::vector<EventId>> earlier_;
    std::vector<std::vector<EventId>> later_;
    std::vector<SlotSet> openSlots_;
};

using InstancePtr = std::shared_ptr<const Instance>;

inline InstancePtr makeInstance(InstanceData data) {
    return std::make_shared<const Instance>(std::move(data));
}

} // namespace slotwise
