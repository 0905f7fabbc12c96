#include "core/search/bitplane/bitplane_neighbourhood.h"

namespace slotwise::search {

int BitplaneNeighbourhood::freeRoomCount(EventId event, SlotId slot) const {
    int count = 0;
    for (int word = 0; word < problem_.suitable.words(); ++word)
        forEachBit<RoomId>(problem_.suitable.row(event)[word] &
                               placement_.rooms().freeRooms().row(slot)[word],
                           0, [&](RoomId) { ++count; });
    return count;
}

RoomId BitplaneNeighbourhood::randomFreeRoom(EventId event, SlotId slot, Random& random) const {
    int skip = random.below(freeRoomCount(event, slot));
    RoomId chosen;
    forEachInRow<RoomId>(placement_.rooms().freeRooms(), slot, [&](RoomId room) {
        if (problem_.suitable.test(event, room) && skip-- == 0)
            chosen = room;
    });
    return chosen;
}

void BitplaneNeighbourhood::listBestMoves(std::vector<CandidateMove>& candidates, Random& random) {
    SlotList withSpace;
    for (const SlotId slot : problem_.instance.week().slotIds())
        if (!placement_.full(slot))
            withSpace.items[withSpace.count++] = slot;
    const Pricer& pricer = state_.pricer();
    SlotList fitting;
    for (const EventId event : problem_.movable) {
        const SlotId from = placement_.slotOf(event);
        if (!from.valid())
            continue;
        fitting.count = 0;
        for (const SlotId slot : withSpace.span()) {
            fitting.items[fitting.count] = slot;
            fitting.count += placement_.clashes().clashes(event, slot) ? 0 : 1;
        }
        CandidateMove best{.event = event, .value = std::numeric_limits<Penalty>::max()};
        int bestPlaces = 0;
        const int paidNow = pricer.price(event, from);
        for (const SlotId slot : fitting.span()) {
            if (slot == from || !placement_.rooms().hasFreeRoom(event, slot) || !placement_.fits(event, slot))
                continue;
            const int value = problem_.dayOf[slot] == problem_.dayOf[from]
                                  ? state_.priceMove(event, slot)
                                  : pricer.price(event, slot) - paidNow;
            if (value > best.value)
                continue;
            // Ties are between places, so a slot counts once for each of its free rooms.
            const int places = freeRoomCount(event, slot);
            bestPlaces = value < best.value ? places : bestPlaces + places;
            if (bestPlaces == places || random.below(bestPlaces) < places)
                best = {event, {slot, RoomId()}, value};
        }
        if (best.to.valid())
            candidates.push_back(best);
    }
}

std::vector<Place> BitplaneNeighbourhood::holes() const {
    std::vector<Place> holes;
    for (const SlotId slot : problem_.instance.week().slotIds())
        forEachInRow<RoomId>(placement_.rooms().freeRooms(), slot, [&](RoomId room) {
            holes.push_back({slot, room});
        });
    return holes;
}

void BitplaneNeighbourhood::listLiebhabers(Place hole, std::vector<CandidateMove>& candidates) {
    for (const EventId event : problem_.movable) {
        const SlotId from = placement_.slotOf(event);
        if (from.valid() && problem_.suitable.test(event, hole.room) && placement_.fits(event, hole.slot))
            candidates.push_back({event, hole, from == hole.slot ? 0 : state_.priceMove(event, hole.slot)});
    }
}

void BitplaneNeighbourhood::make(const CandidateMove& move, Random& random) {
    const RoomId room =
        move.to.room.valid() ? move.to.room : randomFreeRoom(move.event, move.to.slot, random);
    state_.move(move.event, {move.to.slot, room}, static_cast<int>(move.value));
}

} // namespace slotwise::search
