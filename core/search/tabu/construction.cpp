#include "core/search/tabu/construction.h"

#include "core/search/run/lowest.h"

#include <utility>

namespace slotwise::search {

template <class Visit>
void Construction::forEachFreeRoom(EventId event, SlotId slot, Visit visit) const {
    const Word* free = placement_.rooms().freeRooms().row(slot);
    for (int word = 0; word < space_.suitable.words(); ++word)
        forEachBit<RoomId>(space_.suitable.row(event)[word] & free[word], word * wordBits, visit);
}

Construction::Construction(Placement start, const std::array<int, 5>& weights)
    : space_(start.space()), placement_(std::move(start)), weights_(weights),
      pricer_(makePricer(space_.instance, {weights[2], weights[3], weights[4]})),
      waiting_(placement_.unplaced()), possibleSlots_(space_.eventCount), possiblePlaces_(space_.eventCount),
      freeLiebhabers_(space_.slotCount * space_.roomCount) {
    for (const SlotId slot : space_.instance.week().slotIds()) {
        pricer_->replace(slot, {}, placement_.eventsIn(slot));
        for (const EventId event : waiting_)
            setPossible(event, slot, placement_.fits(event, slot));
    }
}

void Construction::setPossible(EventId event, SlotId slot, bool possible) {
    if (possibleSlots_[event][slot] == possible)
        return;
    possibleSlots_[event][slot] = possible;
    const int change = possible ? 1 : -1;
    int* liebhabers = freeLiebhabers_.data() + slot * space_.roomCount;
    int rooms = 0;
    forEachFreeRoom(event, slot, [&](RoomId room) {
        liebhabers[room] += change;
        ++rooms;
    });
    possiblePlaces_[event] += change * rooms;
}

EventId Construction::takeNextEvent(Random& random) {
    Lowest<std::size_t> fewest;
    for (std::size_t index = 0; index < waiting_.size(); ++index)
        fewest.offer(possiblePlaces_[waiting_[index]], index, random);
    const EventId event = std::exchange(waiting_[fewest.item()], waiting_.back());
    waiting_.pop_back();
    return event;
}

int Construction::weighSlot(EventId event, SlotId slot) const {
    const int takenRooms = static_cast<int>(placement_.eventsIn(slot).size());
    return weights_[1] * takenRooms + pricer_->price(event, slot);
}

int Construction::weighRoom(Place place) const {
    return weights_[0] * freeLiebhabers_[place.slot * space_.roomCount + place.room];
}

int Construction::weigh(EventId event, Place place) const {
    return weighSlot(event, place.slot) + weighRoom(place);
}

Place Construction::bestPlace(EventId event, Random& random) const {
    Lowest<Place> best;
    for (const SlotId slot : space_.instance.week().slotIds())
        if (possibleSlots_[event][slot]) {
            const int ofSlot = weighSlot(event, slot);
            forEachFreeRoom(event, slot, [&](RoomId room) {
                best.offer(ofSlot + weighRoom({slot, room}), {slot, room}, random);
            });
        }
    return best.item();
}

void Construction::assign(EventId event, Place place) {
    const auto slots = space_.instance.week().slotIds();
    for (const SlotId slot : slots)
        setPossible(event, slot, false);
    placement_.put(event, place);
    pricer_->replace(place.slot, {}, {&event, 1});
    for (const EventId other : waiting_)
        if (possibleSlots_[other][place.slot] && space_.suitable.test(other, place.room))
            --possiblePlaces_[other];
    forEachInRow<EventId>(space_.clashing, event,
                          [&](EventId other) { setPossible(other, place.slot, false); });
    for (const SlotId slot : slots)
        for (const EventId other :
             slot < place.slot ? space_.instance.laterThan(event) : space_.instance.earlierThan(event))
            setPossible(other, slot, false);
}

Placement construct(const Placement& start, const std::array<int, 5>& weights, int restarts, Random& random,
                    Run& run) {
    // Restarts must leave the repair its time on a large instance.
    constexpr double mostOfTheTime = 0.1;
    run.begin(Phase::Construction);
    for (int attempt = 0;; ++attempt) {
        const bool last = attempt >= restarts || run.fraction() > mostOfTheTime;
        Construction construction(start, weights);
        bool stuck = false;
        while (!construction.done() && !stuck && !run.stopped() && !run.outOfTime()) {
            const EventId event = construction.takeNextEvent(random);
            if (const Place place = construction.bestPlace(event, random); place.valid())
                construction.assign(event, place);
            else
                stuck = !last;
            run.checkpoint(construction.placement());
        }
        run.offer(construction.placement());
        if (!stuck)
            return construction.placement();
    }
}

} // namespace slotwise::search
