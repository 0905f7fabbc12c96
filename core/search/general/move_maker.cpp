#include "core/search/general/move_maker.h"

#include "core/model/lists.h"
#include "core/search/fitted/general.h"

namespace slotwise::search {

std::vector<EventId> eventsToMove(const SearchProblem& problem, const Timetable& timetable) {
    std::vector<EventId> events = problem.events;
    std::erase_if(events, [&](EventId event) {
        return !timetable[event].valid() || problem.pins[event] == Pin::both();
    });
    return events;
}

MoveMaker::MoveMaker(GeneralState& state, Random& random, MoveFilter* filter)
    : state_(state), general_(state.general()), problem_(state.problem()), random_(random), filter_(filter),
      shift_(state) {}

RoomId MoveMaker::drawAnyRoom(EventId event) {
    const std::span<const RoomId> rooms = general_.roomsOf[event];
    const std::size_t drawn = random_.below(rooms.size() + problem_.mayLackRoom[event]);
    return drawn < rooms.size() ? rooms[drawn] : RoomId();
}

RoomId MoveMaker::drawRoom(EventId event) {
    if (!random_.chance(fitted::familiarRoom))
        return drawAnyRoom(event);
    const std::vector<EventId>& mates = general_.roommatesOf[event];
    const std::size_t drawn = random_.below(mates.size() + 1 + mates.size() / 4);
    return state_.keptPlaceOf(drawn < mates.size() ? mates[drawn] : event).room;
}

bool MoveMaker::settle(EventId event, SlotId start, RoomId first, RoomId second) {
    if (general_.takesAnyRoom[event] == 0)
        for (const RoomId room : {first, second})
            if ((room == first || room.valid()) && state_.roomIsFree(event, {start, room})) {
                state_.move(event, {start, room});
                return true;
            }
    return state_.seat(event, start, random_);
}

SlotId MoveMaker::findNewStart(EventId victim, const Retiming& kicker) {
    const auto fits = [&](SlotId start) {
        return state_.mayStart(victim, start) &&
               !state_.occupancy().anyConflictBesides(kicker.event, problem_.conflicts.of(victim),
                                                      state_.timeAt(victim, start)) &&
               !problem_.conflicts.conflict(victim, {start}, kicker.event, {kicker.to});
    };
    if (random_.chance(fitted::trading))
        return fits(kicker.from) ? kicker.from : SlotId();
    const std::vector<SlotId>& starts = general_.bundles[general_.bundleOf[victim]].starts;
    for (int tries = 0; tries < fitted::freeStartsTried; ++tries)
        if (const SlotId start = random_.pick(starts); fits(start))
            return start;
    return {};
}

bool MoveMaker::kick(EventId event, Place to) {
    EventId victim;
    bool crowded = false;
    const auto meet = [&](EventId other) {
        crowded = crowded || (victim.valid() && other != victim && other != event);
        victim = other == event ? victim : other;
    };
    state_.forEachConflict(event, to.slot, meet);
    const EventId conflicting = victim;
    if (crowded || (conflicting.valid() && !movesAlone(conflicting)))
        return false;
    // One that takes any room asks for this one only when no room is free, nor about to be.
    const bool claims =
        general_.takesAnyRoom[event] == 0 || (!conflicting.valid() && !state_.hasFreeRoom(event, to.slot));
    const bool open = claims && state_.roomIsOpen(event, to);
    if (open)
        state_.occupancy().forEachHolder(event, to, meet);
    const bool getsRoom = open && !crowded;
    victim = getsRoom ? victim : conflicting;

    const Place from = state_.placeOf(event);
    const Place old = victim.valid() ? state_.placeOf(victim) : Place();
    std::array<Retiming, 2> plan{{{event, from.slot, to.slot}, {victim, old.slot, old.slot}}};
    const bool evicts = victim.valid() && movesAlone(victim);
    if (evicts)
        plan[1].to = findNewStart(victim, plan[0]);
    const SlotId newStart = plan[1].to;
    if ((evicts && !newStart.valid()) || !admitted(std::span(plan).first(evicts ? 2 : 1)))
        return false;

    state_.lift(event);
    if (victim.valid())
        state_.lift(victim);
    if (getsRoom)
        state_.move(event, to);
    else if (!settle(event, to.slot, from.room, old.room))
        return false;
    if (!evicts)
        return !victim.valid() || settle(victim, old.slot, from.room, RoomId());
    return settle(victim, newStart, old.room, newStart == from.slot ? from.room : drawRoom(victim));
}

bool MoveMaker::finishShift(bool keepingRooms) {
    return shift_.close(keepingRooms) && admitted(shift_.plan()) && shift_.make(random_);
}

bool MoveMaker::shift(EventId event, SlotId start, bool keepingRooms) {
    return shift_.begin(event, start,
                        random_.chance(fitted::longShifts) ? fitted::longShift : fitted::shortShift) &&
           finishShift(keepingRooms);
}

bool MoveMaker::shiftWithNeighbours(EventId event, SlotId start) {
    const SlotId from = state_.placeOf(event).slot;
    const int length = problem_.times.lengthOf(event);
    const bool areLater = random_.chance(0.5);
    const bool goLater = random_.chance(0.5);
    const int beside = areLater ? from + length : from - 1;
    const auto sameDay = [&](int slot, SlotId other) {
        return slot >= 0 && slot < problem_.slotCount && problem_.dayOf[slot] == problem_.dayOf[other];
    };
    if (!sameDay(beside, from) || !sameDay(goLater ? start + length : start - 1, start) ||
        !shift_.begin(event, start, fitted::shortShift))
        return false;
    int neighbours = 0;
    bool possible = true;
    state_.occupancy().forEachConflict(
        problem_.conflicts.of(event), MeetingTime::ofSlot(beside), [&](EventId other) {
            possible = possible && ++neighbours <= fitted::mostNeighbours &&
                       shift_.add(other, goLater ? start + length : start - problem_.times.lengthOf(other));
        });
    return possible && neighbours > 0 && finishShift(random_.chance(fitted::keepingRooms));
}

bool MoveMaker::meetsTwin(EventId event, SlotId start) const {
    bool met = false;
    for (const EventId twin : general_.twinsOf[event])
        met |= state_.placeOf(twin).slot == start;
    return met;
}

bool MoveMaker::rearrange(const Bundle& bundle) {
    const SlotId* starts = bundle.arrangement(random_.below(bundle.arrangementCount()));
    plan_.clear();
    for (const EventId member : bundle.members) {
        if (!state_.isPlaced(member))
            return false;
        plan_.push_back({member, state_.placeOf(member).slot, *starts++});
        state_.lift(member);
    }
    return allOf(plan_,
                 [&](const Retiming& part) {
                     return state_.fits(part.event, part.to) &&
                            settle(part.event, part.to, state_.keptPlaceOf(part.event).room, RoomId());
                 }) &&
           admitted(plan_);
}

bool MoveMaker::changeRoom(EventId event, RoomId room) {
    const Place from = state_.placeOf(event);
    const Place to{from.slot, room};
    if (!from.valid() || room == from.room || !state_.roomIsOpen(event, to))
        return false;
    lifted_.clear();
    state_.occupancy().forEachHolder(event, to, [&](EventId holder) {
        lifted_.emplace_back(holder, state_.placeOf(holder));
        state_.lift(holder);
    });
    state_.move(event, to);
    return std::all_of(lifted_.begin(), lifted_.end(), [&](const std::pair<EventId, Place>& holder) {
        return settle(holder.first, holder.second.slot, from.room, RoomId());
    });
}

bool MoveMaker::gather(EventId event) {
    const RoomId room = drawAnyRoom(event);
    const std::vector<EventId>& mates = general_.roommatesOf[event];
    const auto goes = [&](EventId mate) {
        return state_.placeOf(mate).room == room || changeRoom(mate, room);
    };
    return changeRoom(event, room) && std::all_of(mates.begin(), mates.end(), goes);
}

bool MoveMaker::moveTo(EventId event, Place to) {
    if (to.slot == state_.placeOf(event).slot)
        return changeRoom(event, to.room);
    if (!state_.mayStart(event, to.slot))
        return false;
    if (movesAlone(event) && kick(event, to))
        return true;
    state_.takeBack();
    return shift(event, to.slot, false);
}

bool MoveMaker::moveAtRandom(EventId event) {
    const BundleId id = general_.bundleOf[event];
    double draw = random_.fraction();
    const bool choosesRoom = general_.roomsOf[event].size() + problem_.mayLackRoom[event] > 1;
    if (!id.valid() || (choosesRoom && (draw -= fitted::roomShare) < 0))
        return changeRoom(event, random_.chance(0.5) ? drawAnyRoom(event) : drawRoom(event));
    if (choosesRoom && (draw -= fitted::gatherShare) < 0)
        return gather(event);
    const Bundle& bundle = general_.bundles[id];
    if (bundle.members.size() > 1) {
        const EventId first = bundle.members.front();
        return random_.chance(fitted::rearranging) || !state_.isPlaced(first)
                   ? rearrange(bundle)
                   : shift(first, *bundle.arrangement(random_.below(bundle.arrangementCount())), false);
    }
    const SlotId start = random_.pick(bundle.starts);
    if ((draw -= fitted::pairShare) < 0)
        return shiftWithNeighbours(event, start);
    if (meetsTwin(event, start) && !random_.chance(fitted::twinTrading))
        return false;
    if (draw < fitted::shiftShare)
        return shift(event, start, random_.chance(fitted::keepingRooms));
    const Place to{start, drawRoom(event)};
    return to != state_.placeOf(event) && kick(event, to);
}

} // namespace slotwise::search
