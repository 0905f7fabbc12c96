#include "core/search/run/space.h"

#include "core/search/bitplane/placement.h"

#include <algorithm>

namespace slotwise::search {
namespace {

void markClique(BitMatrix& clashing, const std::vector<EventId>& events) {
    for (const EventId a : events)
        for (const EventId b : events)
            clashing.set(a, b);
}

void findSuitableRooms(Space& space) {
    for (const EventId event : space.instance.eventIds())
        for (const RoomId room : space.instance.roomIds())
            if (space.pins[event].room ? room == space.start[event].room : space.instance.suits(room, event))
                space.suitable.set(event, room);
    for (const SlotId slot : space.instance.week().slotIds())
        for (const RoomId room : space.instance.roomIds())
            if (!space.instance.room(room).closed[slot])
                space.openRooms.set(slot, room);
}

void findClashes(Space& space) {
    const Instance& instance = space.instance;
    for (const StudentId student : instance.studentIds())
        markClique(space.clashing, instance.eventsOf(student));
    for (const TeacherId teacher : instance.teacherIds())
        markClique(space.clashing, instance.eventsOf(teacher));
    for (const auto& [first, second] : instance.data().orderings) {
        markClique(space.clashing, {first, second});
        space.ordered[first] = space.ordered[second] = 1;
    }
    std::vector<std::vector<EventId>> confinedTo(space.roomCount);
    for (const EventId event : instance.eventIds()) {
        int count = 0;
        RoomId only;
        forEachInRow<RoomId>(space.suitable, event, [&](RoomId room) {
            ++count;
            only = room;
        });
        if (count == 1)
            confinedTo[only].push_back(event);
    }
    for (const std::vector<EventId>& events : confinedTo)
        markClique(space.clashing, events);
    for (const EventId event : instance.eventIds())
        space.clashing.reset(event, event);
}

void findOpenSlots(Space& space) {
    for (const EventId event : space.instance.eventIds())
        space.open.push_back(space.pins[event].time ? SlotSet().set(space.start[event].slot)
                                                    : space.instance.openSlots(event));
    for (const auto& [first, second] : space.instance.data().orderings)
        if (first == second)
            space.open[first].reset();
}

/// Leaves a pinned event where it is, outside the search, and keeps the other events out of its way.
void setAside(Space& space, EventId event) {
    const Place place = space.start[event];
    const auto close = [&](EventId other, const SlotSet& closed) {
        if (space.canChangeSlot(other))
            space.open[other] &= ~closed;
    };
    forEachInRow<EventId>(space.clashing, event,
                          [&](EventId other) { close(other, SlotSet().set(place.slot)); });
    const SlotSet fromThenOn = ~SlotSet() << place.slot;
    for (const EventId other : space.instance.earlierThan(event))
        close(other, fromThenOn);
    for (const EventId other : space.instance.laterThan(event))
        close(other, ~fromThenOn);
    space.openRooms.reset(place.slot, place.room);
    std::erase(space.events, event);
}

/// Setting an event aside takes its room, which may leave another pinned event without one.
void setAsideContradictions(Space& space) {
    for (bool again = space.movable.size() < space.events.size(); again;) {
        const std::vector<EventId> refused = Placement(space).placePinned();
        for (const EventId event : refused)
            setAside(space, event);
        again = !refused.empty();
    }
}

void dropHopeless(Space& space) {
    for (const EventId event : space.movable)
        for (const SlotId slot : space.instance.week().slotIds()) {
            Word rooms = 0;
            for (int word = 0; word < space.suitable.words(); ++word)
                rooms |= space.suitable.row(event)[word] & space.openRooms.row(slot)[word];
            if (rooms == 0)
                space.open[event][slot] = false;
        }
    const auto hopeless = [&](EventId event) { return space.open[event].none(); };
    std::erase_if(space.events, hopeless);
    std::erase_if(space.movable, hopeless);
}

Penalty whatLoneStudentsPay(const Space& space) {
    std::vector<int> eventsTaken(space.instance.studentCount());
    for (const EventId event : space.events)
        for (const StudentId student : space.instance.event(event).students)
            ++eventsTaken[student];
    return std::count(eventsTaken.begin(), eventsTaken.end(), 1) * space.instance.weights().singleDay;
}

} // namespace

Space::Space(const Instance& instance, Timetable startTimetable, Pins startPins,
             const std::vector<EventId>& takingPart)
    : instance(instance), eventCount(instance.eventCount()), roomCount(instance.roomCount()),
      slotCount(instance.week().slotCount()), start(std::move(startTimetable)), pins(std::move(startPins)),
      clashing(eventCount, eventCount, blockWords), suitable(eventCount, roomCount),
      openRooms(slotCount, roomCount), ordered(eventCount) {
    start.resize(eventCount);
    pins.resize(eventCount);
    std::vector<bool> asked(eventCount, takingPart.empty());
    for (const EventId event : takingPart)
        asked[event] = true;
    for (const EventId event : instance.eventIds()) {
        if (!start[event].valid())
            pins[event] = Pin();
        else if (!asked[event])
            pins[event] = Pin::both();
        if (asked[event] || start[event].valid())
            events.push_back(event);
        if (asked[event] && canChangeSlot(event))
            movable.push_back(event);
    }
    for (const SlotId slot : instance.week().slotIds())
        dayOf.push_back(instance.week().dayOf(slot));
    findSuitableRooms(*this);
    findClashes(*this);
    findOpenSlots(*this);
    setAsideContradictions(*this);
    dropHopeless(*this);
    lowestPenalty = whatLoneStudentsPay(*this);
    for (const EventId event : instance.eventIds())
        if (!pins[event].any() && (!asked[event] || open[event].none()))
            ++neverPlaced;
}

Timetable Space::completed(Timetable timetable) const {
    for (const EventId event : instance.eventIds())
        if (!timetable[event].valid() && pins[event].any())
            timetable[event] = start[event];
    return timetable;
}

} // namespace slotwise::search
