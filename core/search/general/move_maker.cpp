#include "core/search/general/move_maker.h"
#include "core/search/fitted.h"

namespace slotwise::search {
namespace {

constexpr int freeStartsTried = 6;

} // namespace

bool MoveMaker::movesAlone(EventId event) const {
    const BundleId bundle = layout_.bundleOf[event];
    return bundle.valid() && layout_.bundles[bundle].members.size() == 1;
}

RoomId MoveMaker::drawAnyRoom(EventId event) {
    const std::vector<RoomId>& rooms = layout_.roomsOf[event];
    const std::size_t drawn = random_.below(rooms.size() + space_.mayLackRoom[event]);
    return drawn < rooms.size() ? rooms[drawn] : RoomId();
}

RoomId MoveMaker::drawRoom(EventId event) {
    if (!random_.chance(fitted::familiarRoom))
        return drawAnyRoom(event);
    const std::vector<EventId>& mates = layout_.roommatesOf[event];
    const std::size_t drawn = random_.below(mates.size() + 1 + mates.size() / 4);
    return stage_.keptPlaceOf(drawn < mates.size() ? mates[drawn] : event).room;
}

bool MoveMaker::settle(EventId event, SlotId start, RoomId first, RoomId second) {
    if (layout_.takesAnyRoom[event] == 0)
        for (const RoomId room : {first, second})
            if ((room == first || room.valid()) && stage_.roomIsFree(event, {start, room})) {
                stage_.move(event, {start, room});
                return true;
            }
    return stage_.seat(event, start, random_);
}

bool MoveMaker::rehouse(EventId victim, Place vacated, bool mayStay) {
    const Place old = stage_.keptPlaceOf(victim);
    if (!movesAlone(victim))
        return mayStay && settle(victim, old.slot, vacated.room, RoomId());
    if (random_.chance(fitted::trading))
        return stage_.fits(victim, vacated.slot) && settle(victim, vacated.slot, old.room, vacated.room);
    const std::vector<SlotId>& starts = layout_.bundles[layout_.bundleOf[victim]].starts;
    for (int tries = 0; tries < freeStartsTried; ++tries)
        if (const SlotId start = random_.pick(starts); stage_.fits(victim, start))
            return settle(victim, start, old.room, drawRoom(victim));
    return false;
}

bool MoveMaker::kick(EventId event, Place to) {
    EventId victim;
    bool crowded = false;
    const auto meet = [&](EventId other) {
        crowded = crowded || (victim.valid() && other != victim && other != event);
        victim = other == event ? victim : other;
    };
    stage_.forEachClash(event, to.slot, meet);
    const EventId clashing = victim;
    if (crowded || (clashing.valid() && !movesAlone(clashing)))
        return false;
    // One that takes any room asks for this one only when no room is free, nor about to be.
    const bool claims =
        layout_.takesAnyRoom[event] == 0 || (!clashing.valid() && !stage_.firstFreeRoom(event, to.slot));
    const bool open = claims && stage_.roomIsOpen(event, to);
    if (open)
        stage_.forEachHolder(event, to, meet);
    const bool getsRoom = open && !crowded;
    victim = getsRoom ? victim : clashing;

    const Place from = stage_.placeOf(event);
    stage_.lift(event);
    if (victim.valid())
        stage_.lift(victim);
    if (getsRoom)
        stage_.move(event, to);
    else if (!settle(event, to.slot, from.room, victim.valid() ? stage_.keptPlaceOf(victim).room : RoomId()))
        return false;
    return !victim.valid() || rehouse(victim, from, !clashing.valid());
}

bool MoveMaker::rearrange(const Bundle& bundle) {
    const SlotId* starts = bundle.arrangement(random_.below(bundle.arrangementCount()));
    for (const EventId member : bundle.members) {
        if (!stage_.isPlaced(member))
            return false;
        stage_.lift(member);
    }
    for (const EventId member : bundle.members) {
        const SlotId start = *starts++;
        if (!stage_.fits(member, start) || !settle(member, start, stage_.keptPlaceOf(member).room, RoomId()))
            return false;
    }
    return true;
}

bool MoveMaker::changeRoom(EventId event, RoomId room) {
    const Place from = stage_.placeOf(event);
    const Place to{from.slot, room};
    if (!from.valid() || room == from.room || !stage_.roomIsOpen(event, to))
        return false;
    lifted_.clear();
    stage_.forEachHolder(event, to, [&](EventId holder) {
        lifted_.emplace_back(holder, stage_.placeOf(holder));
        stage_.lift(holder);
    });
    stage_.move(event, to);
    return std::all_of(lifted_.begin(), lifted_.end(), [&](const std::pair<EventId, Place>& holder) {
        return settle(holder.first, holder.second.slot, from.room, RoomId());
    });
}

bool MoveMaker::gather(EventId event) {
    const RoomId room = drawAnyRoom(event);
    const std::vector<EventId>& mates = layout_.roommatesOf[event];
    const auto goes = [&](EventId mate) {
        return stage_.placeOf(mate).room == room || changeRoom(mate, room);
    };
    return changeRoom(event, room) && std::all_of(mates.begin(), mates.end(), goes);
}

bool MoveMaker::moveTo(EventId event, Place to) {
    if (to.slot == stage_.placeOf(event).slot)
        return changeRoom(event, to.room);
    if (!stage_.mayStart(event, to.slot))
        return false;
    if (movesAlone(event) && kick(event, to))
        return true;
    stage_.takeBack();
    return shift_.make(stage_, event, to.slot - stage_.placeOf(event).slot, random_);
}

bool MoveMaker::moveAtRandom(EventId event) {
    const BundleId id = layout_.bundleOf[event];
    double draw = random_.fraction();
    const bool choosesRoom = layout_.roomsOf[event].size() + space_.mayLackRoom[event] > 1;
    if (!id.valid() || (choosesRoom && (draw -= fitted::roomShare) < 0))
        return changeRoom(event, random_.chance(0.5) ? drawAnyRoom(event) : drawRoom(event));
    if (choosesRoom && (draw -= fitted::gatherShare) < 0)
        return gather(event);
    const Bundle& bundle = layout_.bundles[id];
    if (bundle.members.size() > 1) {
        const EventId first = bundle.members.front();
        return random_.chance(0.3) || !stage_.isPlaced(first)
                   ? rearrange(bundle)
                   : shift_.make(stage_, first,
                                 *bundle.arrangement(random_.below(bundle.arrangementCount())) -
                                     stage_.placeOf(first).slot,
                                 random_);
    }
    const SlotId start = random_.pick(bundle.starts);
    if (draw < fitted::shiftShare)
        return shift_.make(stage_, event, start - stage_.placeOf(event).slot, random_,
                           random_.chance(fitted::keepingRooms));
    const Place to{start, drawRoom(event)};
    return to != stage_.placeOf(event) && kick(event, to);
}

} // namespace slotwise::search
