#pragma once

#include "core/model/random.h"
#include "core/search/run/team.h"

namespace slotwise::search {

/// Works on the unplaced events until none is left, progress has ceased or most of the run is used. Offers
/// its best to the run.
void runRepair(const Placement& start, Random& random, Run& run, Team& team);

} // namespace slotwise::search
