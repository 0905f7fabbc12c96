#pragma once

#include "core/evaluator/incremental_evaluator.h"

namespace slotwise {

/// A few moves that give an event another place, and their change in penalty.
struct Suggestion {
    /// The event that was asked about comes first.
    std::vector<Move> moves;
    Penalty change = 0;

    [[nodiscard]] bool isSwap() const {
        return moves.size() == 2 && moves[0].to.slot == moves[1].from.slot &&
               moves[1].to.slot == moves[0].from.slot && moves[0].to.slot != moves[0].from.slot;
    }
};

/// Ways to give an event another place, best first: moves, swaps, and chains of up to four events. Every
/// moved event ends in a place that breaks no must, and no other pinned event moves. The effort is bounded
/// by a count of work, so the answer is quick on any instance and the same each time.
std::vector<Suggestion> suggest(IncrementalEvaluator& evaluator, const Pins& pins, EventId event);

} // namespace slotwise
