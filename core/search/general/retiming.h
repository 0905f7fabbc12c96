#pragma once

#include "core/model/ids.h"

#include <span>

namespace slotwise::search {

/// One event's change of start, in a move that is planned but not yet made.
struct Retiming {
    EventId event;
    SlotId from;
    SlotId to;
};

/// Can reject a move by its new times before any rooms are sought, since most moves fail on their times
/// alone.
class MoveFilter {
public:
    virtual ~MoveFilter() = default;

    /// Each event is listed once.
    virtual bool admits(std::span<const Retiming> plan) = 0;
};

} // namespace slotwise::search
