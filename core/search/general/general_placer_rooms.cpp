// How the GeneralPlacer gets an event a room, once its start is given.

#include "core/search/general/general_placer.h"

#include "core/search/fitted/general.h"

namespace slotwise::search {

bool GeneralPlacer::canRelocate(EventId holder) const {
    return !problem_.pins[holder].room && state_.hasFreeRoom(holder, state_.placeOf(holder).slot);
}

float GeneralPlacer::weighHolders(EventId event, Place place) const {
    float weight = 0;
    EventId previous;
    state_.occupancy().forEachHolder(event, place, [&](EventId holder) {
        if (holder == previous)
            return;
        previous = holder;
        const bool fellow = general_.bundleOf[holder] == general_.bundleOf[event];
        weight += canRelocate(holder) ? (gentle_ ? 1 : fitted::relocationCost)
                  : fellow            ? unmovable
                                      : weightOf(holder);
    });
    return weight;
}

float GeneralPlacer::takeRoom(EventId event, Place place) {
    float weight = 0;
    state_.occupancy().forEachHolder(event, place, [&](EventId holder) {
        const SlotId start = state_.placeOf(holder).slot;
        if (const std::optional<RoomId> room =
                canRelocate(holder) ? state_.firstFreeRoom(holder, start) : std::nullopt) {
            state_.move(holder, {start, *room});
            weight += gentle_ ? 1 : fitted::relocationCost;
        } else {
            weight += general_.bundleOf[holder] == general_.bundleOf[event] ? unmovable : eject(holder);
        }
    });
    state_.move(event, place);
    return weight;
}

/// Among a few free rooms, mostly those of the events that musts on rooms tie it to.
RoomId GeneralPlacer::leastHarmfulFreeRoom(EventId event, SlotId start, RoomId first) {
    const std::size_t mark = state_.mark();
    const std::vector<EventId>& mates = general_.roommatesOf[event];
    std::pair<std::int64_t, RoomId> best{std::numeric_limits<std::int64_t>::max() / 2, first};
    for (int tries = 0; tries < fitted::roomsCompared && best.first > 0; ++tries) {
        RoomId room = tries == 0 || mates.empty() ? first : state_.placeOf(random_.pick(mates)).room;
        if (tries > 0 && (room == best.second || !state_.roomIsFree(event, {start, room})))
            room = state_.randomFreeRoom(event, start, random_).value_or(first);
        if (tries > 0 && room == best.second)
            continue;
        state_.move(event, {start, room});
        if (const std::optional<Cost> cost = state_.priceWithin({best.first - 1, 0}))
            best = {cost->musts, room};
        state_.takeBack(mark);
    }
    return best.second;
}

float GeneralPlacer::seat(EventId event, SlotId start) {
    const std::span<const RoomId> rooms = general_.roomsOf[event];
    const bool roomMatters =
        state_.monitors().of(event).readsRoom && rooms.size() > 1 && problem_.mayLackRoom[event] == 0;
    if (const Place home{start, problem_.start[event].room}; problem_.start[event].valid() &&
                                                             state_.roomIsFree(event, home) &&
                                                             (!roomMatters || random_.chance(0.5)))
        return takeRoom(event, home);
    if (roomMatters && random_.chance(fitted::claiming))
        if (const Place place{start, random_.pick(rooms)};
            state_.roomIsOpen(event, place) && weighHolders(event, place) < unmovable)
            return takeRoom(event, place);
    if (const std::optional<RoomId> room = state_.firstFreeRoom(event, start))
        return takeRoom(event, {start, roomMatters ? leastHarmfulFreeRoom(event, start, *room) : *room});
    std::pair<float, RoomId> lightest{unmovable, RoomId()};
    const int first = random_.below(rooms.size());
    for (std::size_t step = 0; step < rooms.size() && lightest.first > fitted::relocationCost; ++step)
        if (const Place place{start, rooms[(first + step) % rooms.size()]}; state_.roomIsOpen(event, place))
            if (const float weight = weighHolders(event, place); weight < lightest.first)
                lightest = {weight, place.room};
    return lightest.second.valid() ? takeRoom(event, {start, lightest.second}) : unmovable;
}

} // namespace slotwise::search
