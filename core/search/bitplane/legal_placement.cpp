#include "core/search/bitplane/legal_placement.h"

#include <algorithm>
#include <cassert>

namespace slotwise::search {

LegalPlacement::LegalPlacement(const SearchProblem& problem)
    : problem_(&problem), clashes_(problem), rooms_(problem), slotOf_(problem.eventCount),
      members_(problem.slotCount * problem.roomCount), sizes_(problem.slotCount), unplaced_(problem.events),
      position_(problem.eventCount) {
    for (std::size_t index = 0; index < unplaced_.size(); ++index)
        position_[unplaced_[index]] = static_cast<int>(index);
    seating_.reserve(2 * problem.roomCount);
}

LegalPlacement::LegalPlacement(const SearchProblem& problem, const Timetable& timetable)
    : LegalPlacement(problem) {
    const auto putIfFree = [&](EventId event) {
        if (!slotOf_[event].valid() && isFreeFor(event, timetable[event]))
            put(event, timetable[event]);
    };
    for (const EventId event : problem.events)
        if (!problem.canChangeSlot(event))
            putIfFree(event);
    placePinned();
    for (const EventId event : problem.movable)
        if (problem.pins[event].room)
            putIfFree(event);
    for (const EventId event : problem.movable)
        putIfFree(event);
}

void LegalPlacement::placePinned() {
    // Those with a pinned room first: the others can make way for them.
    for (const bool roomPinned : {true, false})
        for (const EventId event : problem_->events) {
            if (problem_->pins[event] != Pin{true, roomPinned} || slotOf_[event].valid())
                continue;
            const SlotId slot = problem_->start[event].slot;
            if (fits(event, slot))
                put(event, slot);
        }
}

bool LegalPlacement::isFreeFor(EventId event, Place place) const {
    return place.room.valid() && fits(event, place.slot) && problem_->suitable.test(event, place.room) &&
           rooms_.freeRooms().test(place.slot, place.room);
}

Timetable LegalPlacement::timetable() const {
    Timetable result(problem_->eventCount);
    for (const EventId event : problem_->events)
        result[event] = placeOf(event);
    return result;
}

bool LegalPlacement::orderingsHold(EventId event, SlotId slot, EventId ignored) const {
    for (const EventId other : problem_->orderings.earlier[event])
        if (other != ignored && slotOf_[other] >= slot)
            return false;
    for (const EventId other : problem_->orderings.later[event])
        if (other != ignored && slotOf_[other].valid() && slotOf_[other] <= slot)
            return false;
    return true;
}

void LegalPlacement::enter(EventId event, SlotId slot) {
    assert(!slotOf_[event].valid() && clashes_.fits(event, slot));
    const EventId last = unplaced_.back();
    unplaced_[position_[last] = position_[event]] = last;
    unplaced_.pop_back();
    position_[event] = slot * problem_->roomCount + sizes_[slot]++;
    members_[position_[event]] = event;
    slotOf_[event] = slot;
    clashes_.add(event, slot);
}

void LegalPlacement::leave(EventId event) {
    const SlotId slot = slotOf_[event];
    const EventId last = members_[slot * problem_->roomCount + --sizes_[slot]];
    members_[position_[last] = position_[event]] = last;
    position_[event] = static_cast<int>(unplaced_.size());
    unplaced_.push_back(event);
    slotOf_[event] = SlotId();
    clashes_.remove(event, slot);
}

bool LegalPlacement::put(EventId event, SlotId slot) {
    if (!rooms_.seat(event, slot))
        return false;
    enter(event, slot);
    return true;
}

void LegalPlacement::put(EventId event, Place place) {
    rooms_.seat(event, place);
    enter(event, place.slot);
}

void LegalPlacement::lift(EventId event) {
    rooms_.unseat(event, slotOf_[event]);
    leave(event);
}

bool LegalPlacement::exchange(SlotId a, SlotId b, EventSpan toB, EventSpan toA) {
    seating_.clear();
    for (const SlotId slot : {a, b})
        for (const EventId event : eventsIn(slot))
            seating_.emplace_back(event, placeOf(event));
    for (const EventSpan events : {toB, toA})
        for (const EventId event : events)
            rooms_.unseat(event, slotOf_[event]);
    const auto seatAll = [&](EventSpan events, SlotId slot) {
        return std::all_of(events.begin(), events.end(),
                           [&](EventId event) { return rooms_.seat(event, slot); });
    };
    if (!seatAll(toB, b) || !seatAll(toA, a)) {
        for (const auto& [event, place] : seating_)
            if (const RoomId room = rooms_.roomOf(event); room.valid())
                rooms_.unseat(event, rooms_.occupant({a, room}) == event ? a : b);
        for (const auto& [event, place] : seating_)
            rooms_.seat(event, place);
        return false;
    }
    for (const EventSpan events : {toB, toA})
        for (const EventId event : events)
            leave(event);
    for (const EventId event : toB)
        enter(event, b);
    for (const EventId event : toA)
        enter(event, a);
    return true;
}

} // namespace slotwise::search
