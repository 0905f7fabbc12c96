#pragma once

#include "core/model/random.h"
#include "core/search/run/team.h"

namespace slotwise::search {

/// Anneals for the rest of the run, or cools quickly once the run is stopped. Offers its best to the run.
void runAnnealing(const Placement& start, Random& random, Run& run, Team& team);

} // namespace slotwise::search
