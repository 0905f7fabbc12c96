#pragma once

#include <cstddef>

namespace slotwise {

/// The position of an item in its list. It indexes like an int, but one kind never passes for another.
template <class Tag>
class Id {
public:
    /// No item.
    constexpr Id() = default;
    constexpr explicit Id(int index) : index_(index) {}
    constexpr explicit Id(std::size_t index) : index_(static_cast<int>(index)) {}

    constexpr operator int() const { return index_; }
    explicit operator bool() const = delete;
    [[nodiscard]] constexpr bool valid() const { return index_ >= 0; }

private:
    int index_ = -1;
};

using EventId = Id<struct EventTag>;
using RoomId = Id<struct RoomTag>;
/// One period of one day, counted through the week.
using SlotId = Id<struct SlotTag>;
using StudentId = Id<struct StudentTag>;
using TeacherId = Id<struct TeacherTag>;
using FeatureId = Id<struct FeatureTag>;
using CourseId = Id<struct CourseTag>;
/// A tag of events, such as "lecture" or "lab".
using EventKindId = Id<struct EventKindTag>;
using GroupId = Id<struct GroupTag>;
using BuildingId = Id<struct BuildingTag>;
using RuleId = Id<struct RuleTag>;
/// Someone who attends events: a named student, or a group that has no parts. The students come first.
using AttendeeId = Id<struct AttendeeTag>;

/// The ids 0 to count - 1, for range-based loops.
template <class IdType>
class IdRange {
public:
    struct Iterator {
        int index;
        constexpr IdType operator*() const { return IdType(index); }
        constexpr void operator++() { ++index; }
        constexpr bool operator==(const Iterator&) const = default;
    };

    constexpr explicit IdRange(int count) : count_(count) {}
    [[nodiscard]] constexpr Iterator begin() const { return {0}; }
    [[nodiscard]] constexpr Iterator end() const { return {count_}; }

private:
    int count_;
};

} // namespace slotwise
