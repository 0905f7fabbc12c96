#include "core/search/general/single_moves.h"

#include "core/model/lists.h"
#include "core/search/run/cheapest_choice.h"

namespace slotwise::search {
namespace {

/// A move is chosen among the best moves of this many events, drawn afresh each time.
constexpr std::size_t eventsListed = 60;

} // namespace

SingleMoves::SingleMoves(const Layout& layout, const Timetable& start)
    : stage_(layout, layout.allRules, start) {
    for (const Bundle& bundle : layout.bundles)
        if (bundle.members.size() == 1 && start[bundle.members.front()].valid())
            events_.push_back(bundle.members.front());
}

int SingleMoves::dearness() const {
    return 20;
}

std::optional<RoomId> SingleMoves::bestRoom(EventId event, SlotId start, Random& random) const {
    const RoomId old = stage_.keptPlaceOf(event).room;
    CheapestChoice<RoomId, Penalty> best;
    const auto offer = [&](RoomId room) {
        best.offer(2 * stage_.monitors().roomCost(event, room).penalty + (room == old ? 0 : 1), room, random);
    };
    if (stage_.problem().mayLackRoom[event] != 0)
        offer(RoomId());
    for (int word = 0; word < stage_.problem().suitable.words(); ++word)
        forEachBit<RoomId>(stage_.freeRooms(event, start, word), word * wordBits, offer);
    return best.found() ? std::optional(best.item()) : std::nullopt;
}

std::optional<Penalty> SingleMoves::price(EventId event, Place to, Penalty limit) {
    const std::size_t mark = stage_.mark();
    stage_.move(event, to);
    const std::optional<Cost> change =
        stage_.priceWithin({0, std::min(limit, IncrementalEvaluator::unlimited.penalty)});
    stage_.takeBack(mark);
    return change ? std::optional(change->penalty) : std::nullopt;
}

void SingleMoves::listBestMoves(std::vector<Candidate>& candidates, Random& random) {
    for (std::size_t index = 0; index < events_.size() && candidates.size() < eventsListed; ++index) {
        std::swap(events_[index], events_[index + random.below(events_.size() - index)]);
        const EventId event = events_[index];
        const SlotId from = stage_.placeOf(event).slot;
        CheapestChoice<Place, Penalty> best;
        stage_.lift(event);
        forEachInRow<SlotId>(stage_.problem().starts, event, [&](SlotId start) {
            if (start == from || !stage_.fits(event, start))
                return;
            if (const std::optional<RoomId> room = bestRoom(event, start, random))
                if (const std::optional<Penalty> value = price(event, {start, *room}, best.cost()))
                    best.offer(*value, {start, *room}, random);
        });
        stage_.takeBack();
        if (best.found())
            candidates.push_back({event, best.item(), best.cost()});
    }
}

std::vector<Place> SingleMoves::holes() const {
    const SearchProblem& problem = stage_.problem();
    const bool anyRoomless =
        anyOf(events_, [&](EventId event) { return !stage_.placeOf(event).room.valid(); });
    std::vector<Place> holes;
    for (const SlotId slot : problem.instance.week().slotIds()) {
        if (problem.instance.week().breaks[slot])
            continue;
        if (anyRoomless)
            holes.push_back({slot, RoomId()});
        forEachInRow<RoomId>(problem.openRooms, slot, [&](RoomId room) {
            if (stage_.occupancy().countIn(slot, room) == 0)
                holes.push_back({slot, room});
        });
    }
    return holes;
}

void SingleMoves::listLiebhabers(Place hole, std::vector<Candidate>& candidates) {
    for (const EventId event : events_) {
        if (stage_.placeOf(event) == hole || !stage_.fits(event, hole.slot) ||
            !stage_.roomIsOpen(event, hole))
            continue;
        stage_.lift(event);
        if (stage_.roomIsFree(event, hole))
            if (const std::optional<Penalty> value =
                    price(event, hole, IncrementalEvaluator::unlimited.penalty))
                candidates.push_back({event, hole, *value});
        stage_.takeBack();
    }
}

void SingleMoves::make(const Candidate& move, Random& /*random*/) {
    stage_.move(move.event, move.to);
    stage_.keep();
}

} // namespace slotwise::search
