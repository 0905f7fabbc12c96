#pragma once

#include "core/score/violation.h"

namespace slotwise {

/// How often a timetable breaks each kind of hard constraint.
struct HardCounts {
    std::int64_t studentClashes = 0;
    std::int64_t teacherClashes = 0;
    std::int64_t roomClashes = 0;
    std::int64_t unsuitableRooms = 0;
    std::int64_t unavailableSlots = 0;
    /// The deviations of the musts that order events, and of all other musts.
    std::int64_t orderViolations = 0;
    std::int64_t ruleViolations = 0;

    [[nodiscard]] std::int64_t total() const {
        return studentClashes + teacherClashes + roomClashes + unsuitableRooms + unavailableSlots +
               orderViolations + ruleViolations;
    }
    bool operator==(const HardCounts&) const = default;
};

/// How one rule is broken, over all its people or sets.
struct RuleScore {
    RuleId rule;
    /// For a wish that counts heads, times the heads.
    std::int64_t deviation = 0;
    Penalty cost = 0;
    /// The people, sets or events for which it does not hold.
    int subjects = 0;
    bool must = false;
    bool operator==(const RuleScore&) const = default;
};

/// How many people and rooms are in two events at once. Each counts once, however many clashes it has.
struct DoubleBooked {
    std::int64_t students = 0;
    /// Those without a head count.
    int groups = 0;
    int teachers = 0;
    int rooms = 0;
    bool operator==(const DoubleBooked&) const = default;
};

/// How good a timetable is: what it leaves unplaced, what it breaks, and its penalty.
struct Score {
    int unplaced = 0;
    /// The competitions' distance to feasibility: the seats that the unplaced events need, which by default
    /// is their number of students.
    std::int64_t distance = 0;
    HardCounts hard;
    /// The broken rules, in order of id.
    std::vector<RuleScore> rules;
    Penalty penalty = 0;
    DoubleBooked doubleBooked;

    [[nodiscard]] bool feasible() const { return unplaced == 0 && hard.total() == 0; }
    /// By hard violations, then distance to feasibility, unplaced events and penalty.
    [[nodiscard]] bool betterThan(const Score& other) const;
    /// Over all the rules of the kind.
    [[nodiscard]] std::int64_t deviationOf(const RuleKind& kind, const Instance& instance) const;
    bool operator==(const Score&) const = default;
};

/// A score, and who and what it comes from.
struct Evaluation {
    Score score;
    /// Hard violations, then unplaced events, then the wishes that are missed.
    std::vector<Violation> violations;
    /// By EventId: whether the event is to blame for a hard violation.
    std::vector<bool> broken;
    /// By EventId: the cost of the missed wishes that the event is to blame for.
    std::vector<Penalty> eventPenalty;
    /// By AttendeeId: what one head pays.
    std::vector<Penalty> attendeePenalty;
};

// The plain recount: it keeps nothing from one timetable to the next, and is the yardstick for every faster
// path.

Score score(const Instance& instance, const Timetable& timetable);

/// Lists at most `mostListed` hard and as many soft violations. The numbers always cover all of them.
Evaluation evaluate(const Instance& instance, const Timetable& timetable, std::size_t mostListed = 50'000);

} // namespace slotwise
