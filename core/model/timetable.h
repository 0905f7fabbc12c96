#pragma once

#include "core/model/ids.h"

#include <cstdint>
#include <vector>

namespace slotwise {

/// The cost of missed wishes: each one's weight times its deviation.
using Penalty = std::int64_t;

/// The slot in which an event starts, and its room if it has one. The default, with neither, is where
/// unplaced events are.
struct Place {
    SlotId slot;
    RoomId room;

    [[nodiscard]] bool valid() const { return slot.valid(); }
    bool operator==(const Place&) const = default;
};

/// The place of every event, by EventId. It may break any rule.
using Timetable = std::vector<Place>;

/// What a search must keep of an event's place. An unplaced event has no pin.
struct Pin {
    bool time = false;
    bool room = false;

    static constexpr Pin both() { return {true, true}; }
    [[nodiscard]] bool any() const { return time || room; }
    bool operator==(const Pin&) const = default;
};

/// The pin of every event, by EventId.
using Pins = std::vector<Pin>;

/// One event's change of place.
struct Move {
    EventId event;
    Place from;
    Place to;
    bool operator==(const Move&) const = default;
};

/// The events whose places differ, in order of id.
std::vector<Move> differences(const Timetable& before, const Timetable& after);

/// The timetable with every move made.
Timetable applied(Timetable timetable, const std::vector<Move>& moves);

bool anyPlaced(const Timetable& timetable);

} // namespace slotwise
