#include "core/search/tabu/construction.h"

#include "core/search/run/cheapest_choice.h"

#include <numeric>
#include <utility>

namespace slotwise::search {

Word Construction::freeRooms(EventId event, SlotId start, int word) const {
    return problem_.suitable.row(event)[word] & occupancy_.freeRooms(occupancy_.timeAt(event, start), word);
}

template <class Visit>
void Construction::forEachFreeRoom(EventId event, SlotId start, Visit visit) const {
    if (problem_.mayLackRoom[event] != 0)
        visit(RoomId());
    for (int word = 0; word < problem_.suitable.words(); ++word)
        forEachBit<RoomId>(freeRooms(event, start, word), word * wordBits, visit);
}

Construction::Construction(const SearchProblem& problem, const SearchPath& path, const Timetable& start,
                           const std::array<int, 5>& weights)
    : problem_(problem), state_(path.constructionState(start, weights)), weights_(weights),
      waiting_(state_->unplaced()), possibleStarts_(problem.eventCount, problem.slotCount),
      possiblePlaces_(problem.eventCount), freeLiebhabers_(problem.slotCount * problem.roomCount),
      occupancy_(problem.instance, state_->timetable()) {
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

void Construction::ruleOut(EventId event, StartRange starts) {
    for (int start = starts.first; start < starts.end; ++start)
        setPossible(event, SlotId(start), false);
}

void Construction::loseRoom(EventId event, RoomId room, MeetingTime taken) {
    if (!problem_.suitable.test(event, room))
        return;
    const StartRange starts = problem_.times.startsOverlapping(event, taken);
    for (int start = starts.first; start < starts.end; ++start)
        if (possibleStarts_.test(event, start) &&
            occupancy_.isFree(room, occupancy_.timeAt(event, SlotId(start)))) {
            --possiblePlaces_[event];
            --freeLiebhabers_[start * problem_.roomCount + room];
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
    return price ? std::optional(*price + weights_[1] * occupancy_.takenRoomCount(start)) : std::nullopt;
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
                                        occupancy_.takenRoomCount(start)},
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

    // The state gives only the sum, so each of q3 to q5 is what one more of its weight adds to that.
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
    const MeetingTime time = problem_.times.at(event, place.slot);
    ruleOut(event, {0, problem_.slotCount});
    if (place.room.valid())
        for (const EventId other : waiting_)
            loseRoom(other, place.room, time);
    occupancy_.move(event, place);
    state_->put(event, place);
    const auto overlapping = [&](EventId other) { return problem_.times.startsOverlapping(other, time); };
    problem_.conflicts.of(event).forEach([&](EventId other) { ruleOut(other, overlapping(other)); });
    for (const EventId other : problem_.orderings.later[event])
        ruleOut(other, {0, overlapping(other).end});
    for (const EventId other : problem_.orderings.earlier[event])
        ruleOut(other, {overlapping(other).first, problem_.slotCount});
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
            std::optional<SearchStep> step;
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
