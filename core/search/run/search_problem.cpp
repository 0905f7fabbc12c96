#include "core/search/run/search_problem.h"

#include "core/conflict/allowed_places.h"
#include "core/model/lists.h"
#include "core/rules/catalogue.h"

namespace slotwise::search {
namespace {

/// What the event's wishes on rooms cost in this one.
Penalty roomPenalty(const Instance& instance, EventId event, RoomId room) {
    Penalty penalty = 0;
    for (const RuleId id : instance.placeRulesOf(event))
        if (const Rule& rule = instance.rule(id); !rule.must && !rule.kind->readsTime)
            penalty += Penalty{rule.weight} *
                       instance.placeDeviation(id, instance.booking(event, {SlotId(0), room}));
    return penalty;
}

void findSuitableRooms(SearchProblem& problem) {
    const Instance& instance = problem.instance;
    const BitMatrix allowed = allowedRooms(instance);
    for (const EventId event : instance.eventIds()) {
        const RoomId old = problem.start[event].room;
        const bool pinned = problem.pins[event].room;
        const bool roomless = pinned ? !old.valid() : allowedIn(instance, event, RoomId());
        problem.mayLackRoom.push_back(roomless ? 1 : 0);
        const Penalty without = roomless ? roomPenalty(instance, event, RoomId()) : 0;
        if (!pinned && !roomless)
            std::copy_n(allowed.row(event), allowed.words(), problem.suitable.row(event));
        else if (!pinned)
            forEachInRow<RoomId>(allowed, event, [&](RoomId room) {
                if (room == old || (without > 0 && roomPenalty(instance, event, room) < without))
                    problem.suitable.set(event, room);
            });
        else if (old.valid())
            problem.suitable.set(event, old);
    }
}

void keepApartInSoleRooms(SearchProblem& problem) {
    const Instance& instance = problem.instance;
    std::vector<std::vector<EventId>> confinedTo(problem.roomCount);
    for (const EventId event : instance.eventIds()) {
        int count = 0;
        RoomId only;
        forEachInRow<RoomId>(problem.suitable, event, [&](RoomId room) {
            ++count;
            only = room;
        });
        if (count == 1 && problem.mayLackRoom[event] == 0)
            confinedTo[only].push_back(event);
    }
    for (const std::vector<EventId>& events : confinedTo)
        problem.conflicts.keepApart(events);
}

bool hasOpenRoom(const SearchProblem& problem, EventId event, SlotId start) {
    const MeetingTime time = problem.times.at(event, start);
    for (int word = 0; word < problem.suitable.words(); ++word)
        if ((problem.suitable.row(event)[word] & problem.openRooms.during(time, word)) != 0)
            return true;
    return problem.mayLackRoom[event] != 0;
}

/// Returns whether there is one.
bool findStarts(SearchProblem& problem, EventId event) {
    if (contains(problem.orderings.earlier[event], event))
        return false;
    const SlotSet allowed = allowedStarts(problem.instance, event);
    bool any = false;
    for (const SlotId slot : problem.instance.week().slotIds())
        if (allowed[slot] && hasOpenRoom(problem, event, slot)) {
            problem.starts.set(event, slot);
            any = true;
        }
    return any;
}

} // namespace

SearchProblem::SearchProblem(const Instance& instance, Timetable startTimetable, Pins startPins,
                             const std::vector<EventId>& takingPart)
    : instance(instance), eventCount(instance.eventCount()), roomCount(instance.roomCount()),
      slotCount(instance.week().slotCount()), start(std::move(startTimetable)), pins(std::move(startPins)),
      times(instance), conflicts(instance), suitable(eventCount, roomCount), openRooms(instance),
      starts(eventCount, slotCount), orderings(instance) {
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
        ordered.push_back(orderings.earlier[event].empty() && orderings.later[event].empty() ? 0 : 1);
    }
    for (const SlotId slot : instance.week().slotIds())
        dayOf.push_back(instance.week().dayOf(slot));
    findSuitableRooms(*this);
    keepApartInSoleRooms(*this);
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

Timetable SearchProblem::withPinsRestored(Timetable timetable) const {
    for (const EventId event : events) {
        if (timetable[event].valid() || !pins[event].any())
            continue;
        timetable[event] = start[event];
        for (const EventId other : movable)
            if (!pins[other].any() && conflicts.conflict(event, start[event], other, timetable[other]))
                timetable[other] = Place();
    }
    return timetable;
}

std::vector<EventId> SearchProblem::unplacedIn(const Timetable& timetable) const {
    std::vector<EventId> unplaced;
    std::copy_if(events.begin(), events.end(), std::back_inserter(unplaced),
                 [&](EventId event) { return !timetable[event].valid(); });
    return unplaced;
}

} // namespace slotwise::search
