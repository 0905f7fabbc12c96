#pragma once

#include "core/model/bits.h"
#include "core/score/score.h"

namespace slotwise::search {

/// An instance and its pins in the form that the search reads. Threads share one, unchanged.
struct Space {
    /// Events outside `takingPart` stay as they are in `start`. Empty arguments mean no start, no pins
    /// and every event.
    explicit Space(const Instance& instance, Timetable start = {}, Pins pins = {},
                   const std::vector<EventId>& takingPart = {});

    /// Adds the events that the search left out to one of its timetables.
    [[nodiscard]] Timetable completed(Timetable timetable) const;
    [[nodiscard]] bool clash(EventId a, EventId b) const { return clashing.test(a, b); }
    [[nodiscard]] bool canChangeSlot(EventId event) const { return !pins[event].time; }

    const Instance& instance;
    int eventCount;
    int roomCount;
    int slotCount;
    Timetable start;
    Pins pins;

    /// The events that the search places. The rest have no place open to them, or pins that contradict
    /// other pins, or were not asked for.
    std::vector<EventId> events;
    /// Those of `events` whose time is not pinned.
    std::vector<EventId> movable;
    /// Events that completed() leaves unplaced whatever the search does.
    int neverPlaced = 0;
    /// No timetable that places all of `events` has a lower penalty.
    Penalty lowestPenalty = 0;

    /// Event by event: they share a student, a teacher, an ordering, or the one room that suits them.
    BitMatrix clashing;
    /// Event by room.
    BitMatrix suitable;
    /// Slot by room.
    BitMatrix openRooms;
    /// By event.
    std::vector<SlotSet> open;
    /// By event: whether it takes part in an ordering. Bytes, as the hot loop reads them.
    std::vector<std::uint8_t> ordered;
    /// By slot, to spare the hot loop a division.
    std::vector<int> dayOf;
};

} // namespace slotwise::search
