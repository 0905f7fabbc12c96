#pragma once

#include "core/conflict/conflict_graph.h"
#include "core/conflict/implications.h"
#include "core/conflict/open_rooms.h"

namespace slotwise::search {

/// An instance and its pins in the form that every search reads. Threads share one, unchanged.
struct SearchProblem {
    /// Events outside `takingPart` stay as they are in `start`. Empty arguments mean no start, no pins
    /// and every event.
    explicit SearchProblem(const Instance& instance, Timetable start = {}, Pins pins = {},
                           const std::vector<EventId>& takingPart = {});

    /// Adds the pinned events that one of the search's timetables lacks, and unplaces what is in their way.
    [[nodiscard]] Timetable completed(Timetable timetable) const;
    /// Of `events`.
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
    /// Events that completed() leaves unplaced whatever the search does.
    int neverPlaced = 0;

    MeetingTimes times;
    /// It also joins events that only one room suits, if that is the same room.
    ConflictGraph conflicts;
    /// Event by room: it may be there, and where it needs no room, has a reason to.
    BitMatrix suitable;
    OpenRooms openRooms;
    /// Event by slot: it may start there.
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
