#include "core/search/general/general_state.h"

#include "core/conflict/allowed_places.h"
#include "core/search/fitted/general.h"

namespace slotwise::search {

inline bool GeneralState::roomIsAllowed(EventId event, Place place) const {
    return problem_->suitable.test(event, place.room) &&
           (general_->hasTimedRoomMust[event] == 0 || roomOpenTo(instance(), event, place));
}

bool GeneralState::roomIsOpen(EventId event, Place place) const {
    if (!place.room.valid())
        return problem_->mayLackRoom[event] != 0;
    return roomIsAllowed(event, place) && problem_->openRooms.isOpen(place.room, timeAt(event, place.slot));
}

bool GeneralState::roomIsFree(EventId event, Place place) const {
    if (!place.room.valid())
        return problem_->mayLackRoom[event] != 0;
    return occupancy().isFree(place.room, timeAt(event, place.slot)) && roomIsAllowed(event, place);
}

Word GeneralState::freeRooms(EventId event, SlotId start, int word) const {
    Word rooms = problem_->suitable.row(event)[word] & occupancy().freeRooms(timeAt(event, start), word);
    if (general_->hasTimedRoomMust[event] != 0)
        forEachBit<RoomId>(rooms, word * wordBits, [&](RoomId room) {
            if (!roomOpenTo(instance(), event, {start, room}))
                rooms &= ~(Word{1} << room % wordBits);
        });
    return rooms;
}

bool GeneralState::hasFreeRoom(EventId event, SlotId start) const {
    for (int word = 0; word < problem_->suitable.words(); ++word)
        if (freeRooms(event, start, word) != 0)
            return true;
    return problem_->mayLackRoom[event] != 0;
}

std::optional<RoomId> GeneralState::firstFreeRoom(EventId event, SlotId start) const {
    if (problem_->mayLackRoom[event] != 0)
        return RoomId();
    if (problem_->suitable.words() == 1) {
        const Word rooms = freeRooms(event, start, 0);
        for (auto room = general_->roomsOf[event].begin(); rooms != 0; ++room)
            if ((rooms >> *room & 1) != 0)
                return *room;
        return std::nullopt;
    }
    for (const RoomId room : general_->roomsOf[event])
        if (roomIsFree(event, {start, room}))
            return room;
    return std::nullopt;
}

std::optional<RoomId> GeneralState::randomFreeRoom(EventId event, SlotId start, Random& random) const {
    const int words = problem_->suitable.words();
    const int first = words > 1 ? random.below(words) : 0;
    for (int step = 0; step < words; ++step) {
        const int word = first + step - (first + step < words ? 0 : words);
        if (const Word rooms = freeRooms(event, start, word); rooms != 0) {
            // The first from a random bit on, which favours none by much.
            const int turn = random.below(std::min(wordBits, problem_->roomCount));
            return RoomId(word * wordBits + (turn + std::countr_zero(std::rotr(rooms, turn))) % wordBits);
        }
    }
    return problem_->mayLackRoom[event] != 0 ? std::optional(RoomId()) : std::nullopt;
}

std::optional<RoomId> GeneralState::likelyFreeRoom(EventId event, SlotId start, Random& random) const {
    std::optional<RoomId> best = randomFreeRoom(event, start, random);
    if (!best || !best->valid())
        return best;
    const auto cost = [&](RoomId room) { return monitors().roomCost(event, room); };
    for (int draw = 1; draw < static_cast<int>(fitted::roomDraws) && cost(*best) != Cost(); ++draw)
        best = std::min(*best, *randomFreeRoom(event, start, random),
                        [&](RoomId a, RoomId b) { return cost(a) < cost(b); });
    for (const EventId mate : general_->roommatesOf[event])
        if (const RoomId room = keptPlaceOf(mate).room;
            room.valid() && roomIsFree(event, {start, room}) && cost(room) <= cost(*best))
            return room;
    return best;
}

bool GeneralState::seat(EventId event, SlotId start, Random& random) {
    const bool takesAny = general_->takesAnyRoom[event] != 0;
    const std::optional<RoomId> room =
        takesAny ? firstFreeRoom(event, start) : likelyFreeRoom(event, start, random);
    if (room)
        move(event, {start, *room});
    return room || (takesAny && seatByDisplacing(event, start));
}

bool GeneralState::seatByDisplacing(EventId event, SlotId start) {
    for (const RoomId room : general_->roomsOf[event]) {
        const EventId holder = occupancy().loneHolder(room, start);
        if (!holder.valid() || general_->takesAnyRoom[holder] == 0)
            continue;
        const SlotId kept = placeOf(holder).slot;
        const std::optional<RoomId> other = firstFreeRoom(holder, kept);
        if (!other)
            continue;
        const std::size_t before = mark();
        move(holder, {kept, *other});
        if (roomIsFree(event, {start, room})) {
            move(event, {start, room});
            return true;
        }
        takeBack(before);
    }
    return false;
}

bool GeneralState::tryToKeep(EventId event, Place place) {
    lift(event);
    if (place.valid() && fits(event, place.slot) && roomIsFree(event, place)) {
        move(event, place);
        if (priceWithin(keepingMusts)) {
            keep();
            return true;
        }
    }
    takeBack();
    return false;
}

} // namespace slotwise::search
