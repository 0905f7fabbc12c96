#pragma once

#include "core/evaluator/incremental_evaluator.h"
#include "core/score/violation.h"

/// What is in the way of a move. All of these leave the evaluator as they found it.
namespace slotwise {

/// The hard violations that the moved events would cause once all the moves are made. A must counts where it
/// would be further from holding than with those events unplaced.
std::vector<Violation> violationsAfter(IncrementalEvaluator& evaluator, std::span<const Move> moves);

/// Whether the event's own place, its room and the other events' people allow the place where it is now.
bool sitsFreely(const IncrementalEvaluator& evaluator, LazyConflictGraph& conflicts, EventId event);

} // namespace slotwise
