#pragma once

#include "core/score/board.h"

namespace slotwise {

/// What keeps an unplaced event out of the timetable, most slots first. Each problem's `limit` is the number
/// of slots that it blocks. They are clashes and orderings with other events, ClosedToEvent for all its
/// closed slots, and RoomClash for the open slots in which no suitable room is free.
std::vector<Problem> mainBlockers(const Board& board, EventId event, std::size_t most = 4);

} // namespace slotwise
