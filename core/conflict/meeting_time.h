#pragma once

#include "core/model/instance.h"

namespace slotwise {

/// When an event meets, or would meet: the slots from `first` up to, but not including, `end`, on one day.
/// Every question about a conflict or a free room is asked with one of these.
struct MeetingTime {
    int first = 0;
    int end = 0;

    static constexpr MeetingTime ofSlot(int slot) { return {slot, slot + 1}; }
    [[nodiscard]] constexpr int length() const { return end - first; }
    [[nodiscard]] constexpr bool overlaps(MeetingTime other) const {
        return first < other.end && other.first < end;
    }
    bool operator==(const MeetingTime&) const = default;
};

/// A pin or a drag can put an event where it would pass the end of the day. Its time is cut off there.
inline MeetingTime meetingTime(const Instance& instance, EventId event, SlotId start) {
    const Booking booking = instance.booking(event, {start});
    return {start, start + booking.end - booking.first};
}

/// The starts from `first` up to, but not including, `end`. They may lie on several days.
struct StartRange {
    int first = 0;
    int end = 0;
};

/// Gives meetingTime() from two small tables, for loops that cannot afford a division.
class MeetingTimes {
public:
    explicit MeetingTimes(const Instance& instance) {
        for (const Event& event : instance.data().events)
            lengths_.push_back(static_cast<std::uint8_t>(event.length));
        const Week& week = instance.week();
        for (const SlotId slot : week.slotIds())
            dayEnds_.push_back(week.slot(week.dayOf(slot), week.periodCount()));
    }

    /// In periods.
    [[nodiscard]] int lengthOf(EventId event) const { return lengths_[event]; }
    [[nodiscard]] MeetingTime at(EventId event, SlotId start) const {
        return {start, std::min(start + lengths_[event], dayEnds_[start])};
    }
    /// The starts from which the event would overlap that time, or pass the end of the day before it.
    [[nodiscard]] StartRange startsOverlapping(EventId event, MeetingTime time) const {
        return {std::max(0, time.first - lengths_[event] + 1), time.end};
    }

private:
    std::vector<std::uint8_t> lengths_;
    /// By slot: the first slot of the next day.
    std::vector<int> dayEnds_;
};

} // namespace slotwise
