#include "core/io/export/lanes.h"

namespace slotwise {

Lanes::Lanes(const Instance& instance, const Timetable& timetable, const std::vector<EventId>& events) {
    for (const EventId event : events)
        if (const Booking booking = instance.booking(event, timetable[event]); booking.placed())
            blocks.push_back({event, booking.day, booking.first, booking.end});
    std::sort(blocks.begin(), blocks.end(), [](const LaneBlock& a, const LaneBlock& b) {
        return std::tuple(a.day, a.first, b.end, a.event) < std::tuple(b.day, b.first, a.end, b.event);
    });
    std::vector<std::vector<DayMask>> busy(instance.week().dayCount(), std::vector<DayMask>(1));
    for (LaneBlock& block : blocks) {
        std::vector<DayMask>& lanes = busy[block.day];
        const DayMask periods = periodsBetween(block.first, block.end);
        while (block.lane < std::ssize(lanes) && (lanes[block.lane] & periods) != 0)
            ++block.lane;
        lanes.resize(std::max<std::size_t>(lanes.size(), block.lane + 1));
        lanes[block.lane] |= periods;
    }
    for (LaneBlock& block : blocks) {
        std::vector<DayMask>& lanes = busy[block.day];
        const DayMask periods = periodsBetween(block.first, block.end);
        for (block.endLane = block.lane + 1;
             block.endLane < std::ssize(lanes) && (lanes[block.endLane] & periods) == 0;)
            lanes[block.endLane++] |= periods;
    }
    for (const std::vector<DayMask>& lanes : busy)
        counts.push_back(static_cast<int>(lanes.size()));
}

} // namespace slotwise
