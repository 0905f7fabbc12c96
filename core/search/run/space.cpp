#include "core/search/run/space.h"

#include "core/model/lists.h"
#include "core/rules/catalogue.h"
#include "core/score/own_place.h"

namespace slotwise::search {
namespace {

void markClique(BitMatrix& clashing, const std::vector<EventId>& events) {
    for (const EventId a : events)
        for (const EventId b : events)
            clashing.set(a, b);
}

/// What the event's wishes on rooms cost in this one.
Penalty roomPenalty(const Instance& instance, EventId event, RoomId room) {
    Penalty penalty = 0;
    for (const RuleId id : instance.placeRulesOf(event))
        if (const Rule& rule = instance.rule(id); !rule.must && !rule.kind->readsTime)
            penalty += Penalty{rule.weight} *
                       placeDeviation(instance, id, instance.booking(event, {SlotId(0), room}));
    return penalty;
}

void findSuitableRooms(Space& space) {
    const Instance& instance = space.instance;
    const BitMatrix allowed = allowedRooms(instance);
    for (const EventId event : instance.eventIds()) {
        const RoomId old = space.start[event].room;
        const bool pinned = space.pins[event].room;
        const bool roomless = pinned ? !old.valid() : allowedIn(instance, event, RoomId());
        space.mayLackRoom.push_back(roomless ? 1 : 0);
        const Penalty without = roomless ? roomPenalty(instance, event, RoomId()) : 0;
        if (!pinned && !roomless)
            std::copy_n(allowed.row(event), allowed.words(), space.suitable.row(event));
        else if (!pinned)
            forEachInRow<RoomId>(allowed, event, [&](RoomId room) {
                if (room == old || (without > 0 && roomPenalty(instance, event, room) < without))
                    space.suitable.set(event, room);
            });
        else if (old.valid())
            space.suitable.set(event, old);
    }
    for (const SlotId slot : instance.week().slotIds())
        for (const RoomId room : instance.roomIds())
            if (!instance.room(room).closed[slot])
                space.openRooms.set(slot, room);
}

void findClashes(Space& space) {
    const Instance& instance = space.instance;
    for (const AttendeeId attendee : instance.attendeeIds())
        markClique(space.clashing, instance.eventsOf(attendee));
    for (const TeacherId teacher : instance.teacherIds())
        markClique(space.clashing, instance.eventsOf(teacher));
    for (const Implication implication : {Implication::Apart, Implication::Order})
        for (const std::vector<EventId>& events : setsImplying(instance, implication))
            markClique(space.clashing, events);
    std::vector<std::vector<EventId>> confinedTo(space.roomCount);
    for (const EventId event : instance.eventIds()) {
        int count = 0;
        RoomId only;
        forEachInRow<RoomId>(space.suitable, event, [&](RoomId room) {
            ++count;
            only = room;
        });
        if (count == 1 && space.mayLackRoom[event] == 0)
            confinedTo[only].push_back(event);
    }
    for (const std::vector<EventId>& events : confinedTo)
        markClique(space.clashing, events);
    for (const EventId event : instance.eventIds())
        space.clashing.reset(event, event);
}

bool hasOpenRoom(const Space& space, EventId event, SlotId start) {
    for (int word = 0; word < space.suitable.words(); ++word) {
        Word rooms = space.suitable.row(event)[word];
        for (int slot = start; slot < start + space.length[event]; ++slot)
            rooms &= space.openRooms.row(slot)[word];
        if (rooms != 0)
            return true;
    }
    return space.mayLackRoom[event] != 0;
}

/// Returns whether there is one.
bool findStarts(Space& space, EventId event) {
    if (contains(space.orderings.earlier[event], event))
        return false;
    const SlotSet allowed = allowedStarts(space.instance, event);
    bool any = false;
    for (const SlotId slot : space.instance.week().slotIds())
        if (allowed[slot] && hasOpenRoom(space, event, slot)) {
            space.starts.set(event, slot);
            any = true;
        }
    return any;
}

} // namespace

Space::Space(const Instance& instance, Timetable startTimetable, Pins startPins,
             const std::vector<EventId>& takingPart)
    : instance(instance), eventCount(instance.eventCount()), roomCount(instance.roomCount()),
      slotCount(instance.week().slotCount()), start(std::move(startTimetable)), pins(std::move(startPins)),
      clashing(eventCount, eventCount, blockWords), suitable(eventCount, roomCount),
      openRooms(slotCount, roomCount), starts(eventCount, slotCount), orderings(instance) {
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
        length.push_back(static_cast<std::uint8_t>(instance.event(event).length));
        ordered.push_back(orderings.earlier[event].empty() && orderings.later[event].empty() ? 0 : 1);
    }
    for (const SlotId slot : instance.week().slotIds())
        dayOf.push_back(instance.week().dayOf(slot));
    findSuitableRooms(*this);
    findClashes(*this);
    for (const EventId event : instance.eventIds()) {
        if (asked[event] && canChangeSlot(event) && findStarts(*this, event)) {
            movable.push_back(event);
        } else if (pins[event].any()) {
            pins[event].time = true;
            starts.set(event, start[event].slot);
        } else {
            ++neverPlaced;
            continue;
        }
        events.push_back(event);
    }
    avoidsLastPeriod = anyOf(instance.data().rules, [](const Rule& rule) {
        return rule.kind == &kinds::lastSlot && rule.enabled && (rule.must || rule.weight > 0);
    });
}

bool Space::collide(EventId a, Place placeOfA, EventId b, Place placeOfB) const {
    return placeOfA.valid() && placeOfB.valid() && placeOfA.slot < placeOfB.slot + length[b] &&
           placeOfB.slot < placeOfA.slot + length[a] && dayOf[placeOfA.slot] == dayOf[placeOfB.slot] &&
           (clash(a, b) || (placeOfA.room.valid() && placeOfA.room == placeOfB.room));
}

Timetable Space::completed(Timetable timetable) const {
    for (const EventId event : events) {
        if (timetable[event].valid() || !pins[event].any())
            continue;
        timetable[event] = start[event];
        for (const EventId other : movable)
            if (!pins[other].any() && collide(event, start[event], other, timetable[other]))
                timetable[other] = Place();
    }
    return timetable;
}

std::vector<EventId> Space::unplacedIn(const Timetable& timetable) const {
    std::vector<EventId> unplaced;
    std::copy_if(events.begin(), events.end(), std::back_inserter(unplaced),
                 [&](EventId event) { return !timetable[event].valid(); });
    return unplaced;
}

} // namespace slotwise::search
