#pragma once

#include "core/model/instance.h"

namespace slotwise {

/// How a person would choose among rooms that the rules find equally good. Lower is better.
class RoomRanking {
public:
    explicit RoomRanking(const Instance& instance);

    /// For the features that the event does not need, a rare one more than a common one.
    [[nodiscard]] std::int64_t unneeded(EventId event, RoomId room) const;
    /// Whether it has such a feature that most rooms lack, as a laboratory has for a lecture.
    [[nodiscard]] bool isTooSpecial(EventId event, RoomId room) const;
    /// The unneeded features first, and then the spare seats. No room at all wastes nothing.
    [[nodiscard]] std::int64_t waste(EventId event, RoomId room) const;
    /// The event's old room first, then a room of its course's other meetings, then the least waste.
    [[nodiscard]] std::tuple<bool, bool, std::int64_t> rank(EventId event, RoomId room, RoomId old,
                                                            const Timetable& timetable) const;

private:
    const Instance& instance_;
    /// By feature.
    std::vector<int> roomsWith_;
};

} // namespace slotwise
