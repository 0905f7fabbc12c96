#include "core/search/tabu/tabu_search.h"

#include <algorithm>

namespace slotwise::search {

TabuSearch::TabuSearch(State& state, const TabuParameters& parameters, Random& random)
    : state_(state), placement_(state.placement()), space_(placement_.space()), parameters_(parameters),
      random_(random), tabu_(space_.eventCount), frequency_(space_.eventCount, parameters),
      basicTenure_(parameters.firstTenure), initial_(state.penalty()), best_(initial_) {}

Progress::Tenure TabuSearch::tenure() const {
    return {basicTenure_, dynamicTenure(parameters_, basicTenure_, initial_, state_.penalty(), best_)};
}

std::optional<EjectionChain> TabuSearch::step() {
    if (!chain_ && idleMoves_ >= parameters_.idleMoves)
        beginChain();
    if (!chain_) {
        basicMove();
        return std::nullopt;
    }
    if (chainMove() && static_cast<int>(chain_->record.moves.size()) < chain_->length)
        return std::nullopt;
    return endChain();
}

int TabuSearch::freeRoomCount(EventId event, SlotId slot) const {
    int count = 0;
    for (int word = 0; word < space_.suitable.words(); ++word)
        forEachBit<RoomId>(space_.suitable.row(event)[word] & placement_.rooms().freeRooms().row(slot)[word],
                           0, [&](RoomId) { ++count; });
    return count;
}

RoomId TabuSearch::randomFreeRoom(EventId event, SlotId slot) {
    int skip = random_.below(freeRoomCount(event, slot));
    RoomId chosen;
    forEachInRow<RoomId>(placement_.rooms().freeRooms(), slot, [&](RoomId room) {
        if (space_.suitable.test(event, room) && skip-- == 0)
            chosen = room;
    });
    return chosen;
}

std::vector<Candidate>& TabuSearch::listMoves() {
    SlotList withSpace;
    for (const SlotId slot : space_.instance.week().slotIds())
        if (!placement_.full(slot))
            withSpace.items[withSpace.count++] = slot;
    candidates_.clear();
    const Pricer& pricer = state_.pricer();
    SlotList fitting;
    for (const EventId event : space_.movable) {
        const SlotId from = placement_.slotOf(event);
        if (!from.valid())
            continue;
        fitting.count = 0;
        for (const SlotId slot : withSpace.span()) {
            fitting.items[fitting.count] = slot;
            fitting.count += placement_.clashes().clashes(event, slot) ? 0 : 1;
        }
        Candidate best{.event = event, .value = std::numeric_limits<int>::max()};
        int bestPlaces = 0;
        const int paidNow = pricer.price(event, from);
        for (const SlotId slot : fitting.span()) {
            if (slot == from || !placement_.rooms().hasFreeRoom(event, slot) || !placement_.fits(event, slot))
                continue;
            const int value = space_.dayOf[slot] == space_.dayOf[from] ? state_.priceMove(event, slot)
                                                                       : pricer.price(event, slot) - paidNow;
            if (value > best.value)
                continue;
            // Ties are between places, so a slot counts once for each of its free rooms.
            const int places = freeRoomCount(event, slot);
            bestPlaces = value < best.value ? places : bestPlaces + places;
            if (bestPlaces == places || random_.below(bestPlaces) < places)
                best = {event, slot, value, frequency_.of(event), tabu_.isTabu(event)};
        }
        if (best.slot.valid())
            candidates_.push_back(best);
    }
    return candidates_;
}

void TabuSearch::makeMove(const Candidate& move, RoomId room) {
    state_.move(move.event, {move.slot, room}, move.value);
    frequency_.record(move.event);
    best_ = std::min(best_, state_.penalty());
}

void TabuSearch::basicMove() {
    frozen_ = listMoves().empty();
    if (frozen_)
        return;
    const Penalty record = best_;
    const Candidate move =
        selectMove(candidates_, record - state_.penalty(), parameters_.pickProbability, random_);
    const int fromDay = space_.dayOf[placement_.slotOf(move.event)];
    makeMove(move, randomFreeRoom(move.event, move.slot));
    tabu_.record(move.event, fromDay, space_.dayOf[move.slot],
                 tenure().dynamic + random_.between(0, parameters_.tenureJitter));
    idleMoves_ = state_.penalty() < record ? 0 : idleMoves_ + 1;
}

Place TabuSearch::randomHole() {
    std::vector<Place> holes;
    for (const SlotId slot : space_.instance.week().slotIds())
        forEachInRow<RoomId>(placement_.rooms().freeRooms(), slot, [&](RoomId room) {
            holes.push_back({slot, room});
        });
    random_.shuffle(holes);
    // The last period serves only when no other free place has a liebhaber.
    std::stable_partition(holes.begin(), holes.end(),
                          [&](Place hole) { return !space_.instance.week().isLastOfDay(hole.slot); });
    constexpr std::size_t mostTries = 200;
    holes.resize(std::min(holes.size(), mostTries));
    const auto found =
        std::find_if(holes.begin(), holes.end(), [&](Place hole) { return listLiebhabers(hole); });
    return found == holes.end() ? Place() : *found;
}

void TabuSearch::beginChain() {
    chain_ = Chain{.length = random_.between(parameters_.shortestChain, parameters_.longestChain),
                   .record = {.before = state_.penalty()}};
    chain_->hole = randomHole();
}

bool TabuSearch::tabuInChain(EventId event) const {
    const std::vector<Move>& moves = chain_->record.moves;
    const auto recent = std::min<std::ptrdiff_t>(std::ssize(moves), parameters_.chainTenure);
    return std::any_of(moves.end() - recent, moves.end(),
                       [&](const Move& move) { return move.event == event; });
}

bool TabuSearch::listLiebhabers(Place place) {
    candidates_.clear();
    for (const EventId event : space_.movable) {
        const SlotId from = placement_.slotOf(event);
        if (from.valid() && space_.suitable.test(event, place.room) && placement_.fits(event, place.slot))
            candidates_.push_back({event, place.slot,
                                   from == place.slot ? 0 : state_.priceMove(event, place.slot),
                                   frequency_.of(event), tabuInChain(event)});
    }
    return !candidates_.empty();
}

bool TabuSearch::chainMove() {
    const Place hole = chain_->hole;
    if (!hole.valid() || !listLiebhabers(hole))
        return false;
    const Candidate move =
        selectMove(candidates_, best_ - state_.penalty(), parameters_.pickProbability, random_);
    chain_->hole = placement_.placeOf(move.event);
    chain_->record.moves.push_back({move.event, chain_->hole, hole});
    makeMove(move, hole.room);
    return true;
}

EjectionChain TabuSearch::endChain() {
    EjectionChain record = std::move(chain_->record);
    record.after = state_.penalty();
    chain_.reset();
    tabu_.forget();
    basicTenure_ = random_.between(parameters_.lowestTenure, parameters_.highestTenure);
    idleMoves_ = 0;
    return record;
}

void runTabuSearch(State& state, Random& random, Run& run, const std::function<bool()>& timeIsUp) {
    run.begin(Phase::Tabu);
    TabuSearch search(state, run.request().tabu, random);
    while (!search.frozen()) {
        run.progress().current = state.penalty();
        run.progress().tenure = search.tenure();
        run.checkpoint(state.placement());
        if (run.stopped() || run.unbeatable() || timeIsUp())
            break;
        if (std::optional<EjectionChain> chain = search.step(); chain && !chain->moves.empty())
            run.publish(std::move(*chain));
        run.count(1);
        run.offer(state.placement(), state.penalty());
    }
    run.publish();
}

} // namespace slotwise::search
