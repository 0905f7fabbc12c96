#pragma once

#include "core/model/random.h"
#include "core/search/path.h"

namespace slotwise::search {

/// Anneals the run's best timetable until that share of the run is used, or cools quickly once the run is
/// stopped.
void runAnnealing(const Path& path, double until, Random& random, Run& run, Team& team);

} // namespace slotwise::search
