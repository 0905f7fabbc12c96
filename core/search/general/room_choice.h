#pragma once

#include "core/search/run/search_problem.h"

namespace slotwise::search {

/// Chooses among the rooms that the rules find equally good, as RoomRanking orders them. No time changes, and
/// no rule gets worse. With `movedOnly`, events that are where the problem's start has them stay there.
Timetable chooseRooms(const SearchProblem& problem, const Timetable& timetable, bool movedOnly);

} // namespace slotwise::search
