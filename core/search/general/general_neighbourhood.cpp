#include "core/search/general/general_neighbourhood.h"

#include "core/model/lists.h"
#include "core/search/fitted/general.h"
#include "core/search/run/cheapest_choice.h"

namespace slotwise::search {

GeneralNeighbourhood::GeneralNeighbourhood(const GeneralProblem& general, const Timetable& start)
    : state_(general, general.allRules, start) {
    for (const Bundle& bundle : general.bundles)
        if (bundle.members.size() == 1 && start[bundle.members.front()].valid())
            events_.push_back(bundle.members.front());
}

int GeneralNeighbourhood::relativeMoveTime() const {
    return fitted::tabuMoveTime;
}

std::optional<RoomId> GeneralNeighbourhood::bestRoom(EventId event, SlotId start, Random& random) const {
    const RoomId old = state_.keptPlaceOf(event).room;
    CheapestChoice<RoomId, Penalty> best;
    const auto offer = [&](RoomId room) {
        best.offer(2 * state_.monitors().roomCost(event, room).penalty + (room == old ? 0 : 1), room, random);
    };
    if (state_.problem().mayLackRoom[event] != 0)
        offer(RoomId());
    for (int word = 0; word < state_.problem().suitable.words(); ++word)
        forEachBit<RoomId>(state_.freeRooms(event, start, word), word * wordBits, offer);
    return best.found() ? std::optional(best.item()) : std::nullopt;
}

std::optional<Penalty> GeneralNeighbourhood::price(EventId event, Place to, Penalty limit) {
    const std::size_t mark = state_.mark();
    state_.move(event, to);
    const std::optional<Cost> change =
        state_.priceWithin({0, std::min(limit, IncrementalEvaluator::unlimited.penalty)});
    state_.takeBack(mark);
    return change ? std::optional(change->penalty) : std::nullopt;
}

void GeneralNeighbourhood::listBestMoves(std::vector<CandidateMove>& candidates, Random& random) {
    for (std::size_t index = 0; index < events_.size() && std::ssize(candidates) < fitted::eventsListed;
         ++index) {
        std::swap(events_[index], events_[index + random.below(events_.size() - index)]);
        const EventId event = events_[index];
        const SlotId from = state_.placeOf(event).slot;
        CheapestChoice<Place, Penalty> best;
        state_.lift(event);
        forEachInRow<SlotId>(state_.problem().starts, event, [&](SlotId start) {
            if (start == from || !state_.fits(event, start))
                return;
            if (const std::optional<RoomId> room = bestRoom(event, start, random))
                if (const std::optional<Penalty> value = price(event, {start, *room}, best.cost()))
                    best.offer(*value, {start, *room}, random);
        });
        state_.takeBack();
        if (best.found())
            candidates.push_back({event, best.item(), best.cost()});
    }
}

std::vector<Place> GeneralNeighbourhood::holes() const {
    const SearchProblem& problem = state_.problem();
    const bool anyRoomless =
        anyOf(events_, [&](EventId event) { return !state_.placeOf(event).room.valid(); });
    std::vector<Place> holes;
    for (const SlotId slot : problem.instance.week().slotIds()) {
        if (problem.instance.week().breaks[slot])
            continue;
        if (anyRoomless)
            holes.push_back({slot, RoomId()});
        for (const RoomId room : problem.instance.roomIds())
            if (state_.occupancy().isFree(room, MeetingTime::ofSlot(slot)))
                holes.push_back({slot, room});
    }
    return holes;
}

void GeneralNeighbourhood::listLiebhabers(Place hole, std::vector<CandidateMove>& candidates) {
    for (const EventId event : events_) {
        if (state_.placeOf(event) == hole || !state_.fits(event, hole.slot) ||
            !state_.roomIsOpen(event, hole))
            continue;
        state_.lift(event);
        if (state_.roomIsFree(event, hole))
            if (const std::optional<Penalty> value =
                    price(event, hole, IncrementalEvaluator::unlimited.penalty))
                candidates.push_back({event, hole, *value});
        state_.takeBack();
    }
}

void GeneralNeighbourhood::make(const CandidateMove& move, Random& /*random*/) {
    state_.move(move.event, move.to);
    state_.keep();
}

} // namespace slotwise::search
