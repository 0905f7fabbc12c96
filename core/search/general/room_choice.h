#pragma once

#include "core/search/run/search_problem.h"

namespace slotwise::search {

/// Settles the ties that the rules leave among rooms, as RoomRanking ranks them. No time changes, and no rule
/// gets worse. With `movedOnly`, events that are where the space's start has them stay there.
Timetable chooseRooms(const SearchProblem& problem, const Timetable& timetable, bool movedOnly);

} // namespace slotwise::search
