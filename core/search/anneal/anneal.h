#pragma once

#include "core/model/random.h"
#include "core/search/path/search_path.h"

namespace slotwise::search {

/// Anneals the run's best timetable until that share of the run is used, or cools quickly once the run is
/// stopped.
void runAnnealing(const SearchPath& path, double until, Random& random, SearchRun& run, ThreadTeam& team);

} // namespace slotwise::search
