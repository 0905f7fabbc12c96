#pragma once

#include "core/model/instance.h"

namespace slotwise {

/// Where one event is drawn in a week whose days are split into lanes.
struct LaneBlock {
    EventId event;
    int day = 0;
    /// Periods.
    int first = 0;
    int end = 0;
    int lane = 0;
    /// It widens over the lanes beside it that are free.
    int endLane = 1;
};

/// Splits each day into lanes, so that events which meet at the same time can stand side by side.
struct Lanes {
    /// Leaves out the events that are unplaced.
    Lanes(const Instance& instance, const Timetable& timetable, const std::vector<EventId>& events);

    /// In order of time.
    std::vector<LaneBlock> blocks;
    /// By day, and at least 1.
    std::vector<int> counts;
};

} // namespace slotwise
