#pragma once

#include "core/evaluator/incremental_evaluator.h"

namespace slotwise {

/// One of the things that keep an unplaced event out of the timetable.
struct Blocker {
    enum class Cause { Closed, NoFreeRoom, StudentsBusy, TeacherBusy, Must };

    Cause cause{};
    /// The number of starts that it rules out.
    int starts = 0;
    /// For busy students: the event that shares the most of them.
    EventId rival;
    TeacherId teacher;
    RuleId rule;

    bool operator==(const Blocker&) const = default;
};

/// First the musts that alone keep it from some start, and then those that rule out the most starts.
std::vector<Blocker> mainBlockers(IncrementalEvaluator& evaluator, EventId event, std::size_t most = 4);

} // namespace slotwise
