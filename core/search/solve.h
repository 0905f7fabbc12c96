#pragma once

#include "core/score/score.h"
#include "core/search/api/observer.h"
#include "core/search/api/placing_blame.h"
#include "core/search/api/request.h"
#include "core/search/api/run_control.h"

namespace slotwise {

/// The best timetable that a search found, and how the search went.
struct SolveResult {
    /// Never worse than the start.
    Timetable timetable;
    /// The timetable's score, counted from scratch and not taken from the search.
    Score score;
    Ending ending = Ending::LimitReached;
    double seconds = 0;
    std::int64_t iterations = 0;
    int threads = 1;
    PathKind path = PathKind::General;
    /// Events in another place than at the start, or 0 if nothing was placed then.
    int moved = 0;
    PlacingBlame blame;
};

/// Runs on the calling thread, and on helper threads that end before it returns.
SolveResult solve(const SolveRequest& request, RunControl& control, Observer& observer);
SolveResult solve(const SolveRequest& request);

} // namespace slotwise
