#include "core/search/tabu/construction.h"

#include "core/search/run/cheapest_choice.h"

#include <numeric>
#include <utility>

namespace slotwise::search {

Word Construction::freeRooms(EventId event, SlotId start, int word) const {
    Word rooms = problem_.suitable.row(event)[word];
    for (int slot = start; slot < start + problem_.length[event]; ++slot)
        rooms &= free_.row(slot)[word];
    return rooms;
}

template <class Visit>
void Construction::forEachFreeRoom(EventId event, SlotId start, Visit visit) const {
    if (problem_.mayLackRoom[event] != 0)
        visit(RoomId());
    for (int word = 0; word < free_.words(); ++word)
        forEachBit<RoomId>(freeRooms(event, start, word), word * wordBits, visit);
}

Construction::Construction(const SearchProblem& problem, const SearchPath& path, const Timetable& start,
                           const std::array<int, 5>& weights)
    : problem_(problem), state_(path.constructionState(start, weights)), weights_(weights),
      waiting_(state_->unplaced()), possibleStarts_(problem.eventCount, problem.slotCount),
      possiblePlaces_(problem.eventCount), freeLiebhabers_(problem.slotCount * problem.roomCount),
      free_(problem.slotCount, problem.roomCount) {
    for (const SlotId slot : problem.instance.week().slotIds())
        for (int word = 0; word < free_.words(); ++word)
            free_.row(slot)[word] = state_->freeRooms(slot, word);
    for (const SlotId slot : problem.instance.week().slotIds())
        for (const EventId event : waiting_)
            setPossible(event, slot, state_->fits(event, slot));
}

void Construction::setPossible(EventId event, SlotId start, bool possible) {
    if (possibleStarts_.test(event, start) == possible)
        return;
    if (possible)
        possibleStarts_.set(event, start);
    else
        possibleStarts_.reset(event, start);
    const int change = possible ? 1 : -1;
    int* liebhabers = freeLiebhabers_.data() + start * problem_.roomCount;
    int rooms = 0;
    forEachFreeRoom(event, start, [&](RoomId room) {
        if (room.valid())
            liebhabers[room] += change;
        ++rooms;
    });
    possiblePlaces_[event] += change * rooms;
}

void Construction::ruleOut(EventId event, int first, int end) {
    for (int start = std::max(0, first); start < std::min(end, problem_.slotCount); ++start)
        setPossible(event, SlotId(start), false);
}

void Construction::loseRoom(EventId event, Place taken, int periods) {
    for (int start = std::max(0, taken.slot - problem_.length[event] + 1); start < taken.slot + periods;
         ++start)
        if (possibleStarts_.test(event, start) &&
            (freeRooms(event, SlotId(start), taken.room / wordBits) >> taken.room % wordBits & 1) != 0) {
            --possiblePlaces_[event];
            --freeLiebhabers_[start * problem_.roomCount + taken.room];
        }
}

EventId Construction::takeNextEvent(Random& random) {
    CheapestChoice<std::size_t> fewest;
    for (std::size_t index = 0; index < waiting_.size(); ++index)
        fewest.offer(possiblePlaces_[waiting_[index]], index, random);
    const EventId event = std::exchange(waiting_[fewest.item()], waiting_.back());
    waiting_.pop_back();
    return event;
}

std::optional<Penalty> Construction::weighStart(EventId event, SlotId start) const {
    const std::optional<Penalty> price = state_->priceStart(event, start);
    return price ? std::optional(*price + weights_[1] * state_->takenRooms(start)) : std::nullopt;
}

Penalty Construction::weighRoom(EventId event, Place place) const {
    return state_->priceRoom(event, place.room) +
           (place.room.valid() ? weights_[0] * freeLiebhabers_[place.slot * problem_.roomCount + place.room]
                               : 0);
}

std::optional<Penalty> Construction::weigh(EventId event, Place place) const {
    const std::optional<Penalty> ofStart = weighStart(event, place.slot);
    return ofStart && state_->allows(event, place) ? std::optional(*ofStart + weighRoom(event, place))
                                                   : std::nullopt;
}

Place Construction::bestPlace(EventId event, Random& random) const {
    CheapestChoice<Place, Penalty> best;
    forEachInRow<SlotId>(possibleStarts_, event, [&](SlotId start) {
        if (const std::optional<Penalty> ofStart = weighStart(event, start))
            forEachFreeRoom(event, start, [&](RoomId room) {
                const Place place{start, room};
                if (const Penalty weight = *ofStart + weighRoom(event, place);
                    weight <= best.cost() && state_->allows(event, place))
                    best.offer(weight, place, random);
            });
    });
    return best.item();
}

PlacingStep Construction::explain(EventId event, Place chosen, const SearchPath& path) const {
    constexpr std::size_t mostListed = 50;
    PlacingStep step{.event = event, .possiblePlaces = possiblePlaces_[event]};
    if (!chosen.valid())
        return step;
    std::vector<WeighedPlace>& places = step.places;
    forEachInRow<SlotId>(possibleStarts_, event, [&](SlotId start) {
        forEachFreeRoom(event, start, [&](RoomId room) {
            if (const std::optional<Penalty> weight = weigh(event, {start, room}))
                places.push_back({.place = {start, room},
                                  .q = {room.valid() ? freeLiebhabers_[start * problem_.roomCount + room] : 0,
                                        state_->takenRooms(start)},
                                  .weight = *weight});
        });
    });
    std::stable_sort(places.begin(), places.end(), [&](const WeighedPlace& a, const WeighedPlace& b) {
        return std::pair(a.weight, a.place != chosen) < std::pair(b.weight, b.place != chosen);
    });
    step.ties =
        static_cast<int>(std::count_if(places.begin() + 1, places.end(), [&](const WeighedPlace& rival) {
            return rival.weight == places.front().weight;
        }));
    places.resize(std::min(places.size(), mostListed));

    // A draft gives only the sum, so each of q3 to q5 is what one more of its weight adds to that.
    const Timetable timetable = state_->timetable();
    for (std::size_t term = 2; term < weights_.size(); ++term) {
        std::array<int, 5> heavier = weights_;
        ++heavier[term];
        const std::unique_ptr<ConstructionState> other = path.constructionState(timetable, heavier);
        for (WeighedPlace& weighed : places)
            weighed.q[term] = other->priceStart(event, weighed.place.slot).value_or(0) -
                              state_->priceStart(event, weighed.place.slot).value_or(0);
    }
    for (WeighedPlace& weighed : places)
        weighed.otherWishes = weighed.weight - std::inner_product(weighed.q.begin(), weighed.q.end(),
                                                                  weights_.begin(), Penalty{0});
    return step;
}

void Construction::assign(EventId event, Place place) {
    const int periods = problem_.length[event];
    const int end = place.slot + periods;
    ruleOut(event, 0, problem_.slotCount);
    if (place.room.valid()) {
        for (const EventId other : waiting_)
            loseRoom(other, place, periods);
        for (int slot = place.slot; slot < end; ++slot)
            free_.reset(slot, place.room);
    }
    state_->put(event, place);
    const auto overlapFrom = [&](EventId other) { return place.slot - problem_.length[other] + 1; };
    forEachInRow<EventId>(problem_.clashing, event,
                          [&](EventId other) { ruleOut(other, overlapFrom(other), end); });
    for (const EventId other : problem_.orderings.later[event])
        ruleOut(other, 0, end);
    for (const EventId other : problem_.orderings.earlier[event])
        ruleOut(other, overlapFrom(other), problem_.slotCount);
}

Timetable construct(const SearchPath& path, const std::array<int, 5>& weights, int restarts, Random& random,
                    SearchRun& run) {
    // Restarts must leave the repair its time on a large instance.
    constexpr double mostOfTheTime = 0.1;
    run.begin(Phase::Construction);
    const Timetable start = run.best();
    for (int attempt = 0;; ++attempt) {
        const bool last = attempt >= restarts || run.fraction() > mostOfTheTime;
        Construction construction(run.problem(), path, start, weights);
        int waiting = run.problem().neverPlaced + static_cast<int>(construction.state().unplaced().size());
        bool stuck = false;
        while (!construction.done() && !stuck && !run.stopped() && !run.outOfTime()) {
            const EventId event = construction.takeNextEvent(random);
            const Place place = construction.bestPlace(event, random);
            stuck = !place.valid() && !last;
            std::optional<Step> step;
            if (run.stepping())
                run.offTheClock([&] {
                    PlacingStep placing = construction.explain(event, place, path);
                    placing.restarts = stuck;
                    step = std::move(placing);
                });
            if (place.valid()) {
                construction.assign(event, place);
                --waiting;
            }
            run.progress().waiting = waiting;
            run.checkpoint(construction.state(), [&] { return step; });
        }
        run.progress().waiting.reset();
        run.offer(TimetableRank::of(run.problem(), construction.state().unplaced()), construction.state());
        if (!stuck)
            return construction.state().timetable();
    }
}

} // namespace slotwise::search
