#include "core/io/export/lanes.h"

namespace slotwise {

Lanes::Lanes(const Instance& instance, const Timetable& timetable, const std::vector<EventId>& events) {
    for (const EventId event : events)
        if (const Booking booking = instance.booking(event, timetable[event]); booking.placed())
            blocks.push_back({event, booking.day, booking.first, booking.end});
    std::sort(blocks.begin(), blocks.end(), [](const Block& a, const Block& b) {
        return std::tuple(a.day, a.first, b.end, a.event) < std::tuple(b.day, b.first, a.end, b.event);
    });
    std::vector<std::vector<DayMask>> busy(instance.week().dayCount(), std::vector<DayMask>(1));
    for (Block& block : blocks) {
        std::vector<DayMask>& lanes = busy[block.day];
        const DayMask periods = periodsBetween(block.first, block.end);
        while (block.lane < std::ssize(lanes) && (lanes[block.lane] & periods) != 0)
            ++block.lane;
        lanes.resize(std::max<std::size_t>(lanes.size(), block.lane + 1));
        lanes[block.lane] |= periods;
    }
    for (Block& block : blocks) {
        std::vector<DayMask>& lanes = busy[block.day];
        const DayMask periods = periodsBetween(block.first, block.end);
        for (block.endLane = block.lane + 1;
             block.endLane < std::ssize(lanes) && (lanes[block.endLane] & periods) == 0;)
            lanes[block.endLane++] |= periods;
    }
    for (const std::vector<DayMask>& lanes : busy)
        counts.push_back(static_cast<int>(lanes.size()));
}

WeekCells::WeekCells(const Week& week, const Lanes& lanes) : rows_(week.periodCount()) {
    for (const int count : lanes.counts)
        firstColumns_.push_back(firstColumns_.back() + count);
    std::vector<DayMask> covered(firstColumns_.back());
    for (int index = 0; index < std::ssize(lanes.blocks); ++index) {
        const Block& block = lanes.blocks[index];
        const int column = firstColumns_[block.day] + block.lane;
        rows_[block.first].push_back({column, block.endLane - block.lane, block.end - block.first, index});
        for (int lane = block.lane; lane < block.endLane; ++lane)
            covered[firstColumns_[block.day] + lane] |= periodsBetween(block.first, block.end);
    }
    for (const SlotId slot : week.slotIds()) {
        const int period = week.periodOf(slot);
        bool inRun = false;
        for (int column = firstColumns_[week.dayOf(slot)]; column < firstColumns_[week.dayOf(slot) + 1];
             ++column) {
            const bool free = (covered[column] >> period & 1) == 0;
            if (free && inRun)
                ++rows_[period].back().columns;
            else if (free)
                rows_[period].push_back({.column = column, .isBreak = week.breaks[slot]});
            inRun = free;
        }
    }
    for (std::vector<Cell>& row : rows_)
        std::sort(row.begin(), row.end(), [](const Cell& a, const Cell& b) { return a.column < b.column; });
}

} // namespace slotwise
