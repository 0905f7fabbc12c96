#pragma once

#include "core/model/instance.h"
#include "core/score/problem.h"

#include <cstdint>

namespace slotwise {

struct HardCounts {
    std::int64_t studentClashes = 0;
    std::int64_t teacherClashes = 0;
    std::int64_t roomClashes = 0;
    std::int64_t unsuitableRooms = 0;
    std::int64_t unavailableSlots = 0;
    std::int64_t orderViolations = 0;

    [[nodiscard]] std::int64_t total() const {
        return studentClashes + teacherClashes + roomClashes + unsuitableRooms + unavailableSlots +
               orderViolations;
    }
    bool operator==(const HardCounts&) const = default;
};

/// Violations of the soft constraints, before weighting.
struct SoftCounts {
    std::int64_t lastSlot = 0;
    std::int64_t serial = 0;
    std::int64_t singleDay = 0;

    [[nodiscard]] Penalty weighted(const Weights& weights) const {
        return lastSlot * weights.lastSlot + serial * weights.serial + singleDay * weights.singleDay;
    }
    bool operator==(const SoftCounts&) const = default;
};

struct Score {
    int unplaced = 0;
    /// The students of the unplaced events.
    std::int64_t distance = 0;
    HardCounts hard;
    SoftCounts soft;
    Penalty penalty = 0;

    [[nodiscard]] bool feasible() const { return unplaced == 0 && hard.total() == 0; }
    /// By hard violations, then distance to feasibility, unplaced events and penalty.
    [[nodiscard]] bool betterThan(const Score& other) const;
    bool operator==(const Score&) const = default;
};

/// A score, and who and what it comes from.
struct Evaluation {
    Score score;
    /// Hard violations, then unplaced events, then soft violations.
    std::vector<Problem> problems;
    /// By EventId: whether the event breaks a hard constraint.
    std::vector<bool> broken;
    /// By EventId: the points of the soft violations that the event takes part in.
    std::vector<Penalty> eventPenalty;
    /// By StudentId.
    std::vector<Penalty> studentPenalty;
};

// The plain scorer: written from the rules alone, and the yardstick for every faster path.

Score score(const Instance& instance, const Timetable& timetable);

/// Lists at most `mostProblems` hard and as many soft violations. The numbers always cover all of them.
Evaluation evaluate(const Instance& instance, const Timetable& timetable, std::size_t mostProblems = 50'000);

/// The rules that an event breaks in a place whatever the other events do: its room and closed slots.
std::vector<Problem> placeProblems(const Instance& instance, EventId event, Place place);

/// What students with a single event pay in every complete timetable. No penalty is lower.
Penalty unavoidablePenalty(const Instance& instance);

} // namespace slotwise
