#pragma once

#include "core/model/random.h"
#include "core/search/path/search_path.h"

namespace slotwise::search {

/// A gentle walk adjusts its surcharge once in so many steps, and each of its rounds is one such batch.
inline constexpr int gentleBatchSteps = 64;

/// How long one annealing lasts.
struct AnnealingPlan {
    /// It has cooled once the run has used this share of its limit.
    double until = 1;
    /// If set, the temperature follows these steps instead, and `until` only cuts the annealing short.
    std::optional<std::int64_t> steps;
    /// For gentle re-optimising, whose walk keeps near its start by itself. It cools after every batch of
    /// steps, never returns to its best, ends at once when it is stopped, and reports no temperature.
    bool gentle = false;
};

/// Runs one of the schedule's walks on each of the team's threads, and offers their best to the run.
void anneal(CoolingSchedule& schedule, const AnnealingPlan& plan, Random& random, SearchRun& run,
            ThreadTeam& team);

/// Anneals the run's best timetable until that share of the run is used, or cools quickly once the run is
/// stopped.
void runAnnealing(const SearchPath& path, double until, Random& random, SearchRun& run, ThreadTeam& team);

} // namespace slotwise::search
