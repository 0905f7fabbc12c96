#pragma once

#include "core/model/instance.h"

namespace slotwise {

/// An event in a week whose days are split into lanes, so that parallel events stand side by side.
struct Block {
    EventId event;
    int day = 0;
    /// Periods.
    int first = 0;
    int end = 0;
    int lane = 0;
    /// It widens over the lanes beside it that are free.
    int endLane = 1;
};

struct Lanes {
    /// Leaves out the events that are unplaced.
    Lanes(const Instance& instance, const Timetable& timetable, const std::vector<EventId>& events);

    /// In order of time.
    std::vector<Block> blocks;
    /// By day, and at least 1.
    std::vector<int> counts;
};

/// The same week as a table, with a column for each lane.
class WeekCells {
public:
    struct Cell {
        int column = 0;
        int columns = 1;
        int periods = 1;
        /// Among the blocks, or -1 for a free cell.
        int block = -1;
        bool isBreak = false;
    };

    WeekCells(const Week& week, const Lanes& lanes);
    /// From left to right.
    [[nodiscard]] const std::vector<Cell>& startingIn(int period) const { return rows_[period]; }
    /// For the day after the last: the number of columns.
    [[nodiscard]] int firstColumnOf(int day) const { return firstColumns_[day]; }

private:
    std::vector<std::vector<Cell>> rows_;
    std::vector<int> firstColumns_{0};
};

} // namespace slotwise
