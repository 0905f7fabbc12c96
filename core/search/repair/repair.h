#pragma once

#include "core/model/random.h"
#include "core/search/path/search_path.h"

namespace slotwise::search {

/// Works on the events that `start` leaves unplaced, until none is left, progress has ceased or the run
/// reaches the share `until` of its time. Offers its best to the run.
void runRepair(const SearchPath& path, const Timetable& start, double until, Random& random, SearchRun& run,
               ThreadTeam& team);

} // namespace slotwise::search
