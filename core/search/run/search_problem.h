#pragma once

#include "core/conflict/conflict_graph.h"
#include "core/conflict/implications.h"
#include "core/conflict/open_rooms.h"

namespace slotwise::search {

/// An instance and its pins, worked out into the tables that every search reads. Threads share one,
/// unchanged.
struct SearchProblem {
    /// Events outside `takingPart` stay as they are in `start`. Empty arguments mean no start, no pins
    /// and every event.
    explicit SearchProblem(const Instance& instance, Timetable start = {}, Pins pins = {},
                           const std::vector<EventId>& takingPart = {});

    /// Turns one of the search's timetables into a result. A pinned event that it lacks goes back to its old
    /// place, and whatever is in the way there is unplaced.
    [[nodiscard]] Timetable withPinsRestored(Timetable timetable) const;
    /// Those of `events` that the timetable leaves unplaced.
    [[nodiscard]] std::vector<EventId> unplacedIn(const Timetable& timetable) const;
    [[nodiscard]] bool canChangeSlot(EventId event) const { return !pins[event].time; }
    [[nodiscard]] double meanEventSize() const {
        return 1 + static_cast<double>(instance.enrolmentCount()) / std::max(1, eventCount);
    }

    const Instance& instance;
    int eventCount;
    int roomCount;
    int slotCount;
    Timetable start;
    /// An event whose pinned room is never open to it is pinned in time too.
    Pins pins;

    /// The events that the search places. The rest have no place open to them, or were not asked for.
    std::vector<EventId> events;
    /// Those of `events` whose time is not pinned.
    std::vector<EventId> movable;
    /// Events that withPinsRestored() leaves unplaced whatever the search does.
    int neverPlaced = 0;

    MeetingTimes times;
    /// It also joins events that only one room suits, if that is the same room.
    ConflictGraph conflicts;
    /// For each event, the rooms that it may have. One that needs no room gets only its old room and those
    /// that a wish prefers to none.
    BitMatrix suitable;
    OpenRooms openRooms;
    /// For each event, the slots in which it may start.
    BitMatrix starts;
    Orderings orderings;

    // By event. Bytes, as the hot loops read them.
    std::vector<std::uint8_t> mayLackRoom;
    std::vector<std::uint8_t> ordered;
    /// By slot, to spare the hot loops a division.
    std::vector<int> dayOf;
    /// Whether a rule speaks against the last period of the day.
    bool avoidsLastPeriod = false;
};

} // namespace slotwise::search
