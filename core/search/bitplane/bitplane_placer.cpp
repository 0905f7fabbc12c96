#include "core/search/bitplane/bitplane_placer.h"

#include "core/search/fitted/bitplane.h"
#include "core/search/run/cheapest_choice.h"

#include <algorithm>

namespace slotwise::search {
namespace {

constexpr float immovable = 1e20F;

} // namespace

BitplanePlacer::BitplanePlacer(LegalPlacement placement, std::uint64_t seed)
    : problem_(placement.problem()), placement_(std::move(placement)),
      random_(seed), best_{TimetableRank::of(problem_, placement_.unplaced()), placement_.timetable()},
      weights_(problem_.eventCount, immovable), slotCosts_(problem_.slotCount + 1),
      ejectedFrom_(problem_.eventCount), victims_(problem_.roomCount) {
    for (const EventId event : problem_.movable)
        weights_[event] = 1;
}

void BitplanePlacer::weighClashes(EventId event) {
    std::fill(slotCosts_.begin(), slotCosts_.end(), 0);
    float* costs = slotCosts_.data() + 1;
    problem_.conflicts.of(event).forEach(
        [&](EventId other) { costs[placement_.slotOf(other)] += weightOf(other); });
    for (const EventId other : problem_.orderings.earlier[event])
        for (int slot = 0; slot < placement_.slotOf(other); ++slot)
            costs[slot] += weightOf(other);
    for (const EventId other : problem_.orderings.later[event])
        if (placement_.slotOf(other).valid())
            for (int slot = placement_.slotOf(other) + 1; slot < problem_.slotCount; ++slot)
                costs[slot] += weightOf(other);
}

EventId BitplanePlacer::roomVictim(EventId event, SlotId slot) const {
    EventId lightest;
    for (const EventId other : placement_.rooms().inTheWay(event, slot)) {
        if (problem_.conflicts.joins(event, other))
            return {};
        if (!lightest.valid() || weightOf(other) < weightOf(lightest))
            lightest = other;
    }
    return lightest;
}

void BitplanePlacer::force(EventId event, SlotId slot) {
    const auto eject = [&](EventId victim) {
        ejectedFrom_[victim] = placement_.slotOf(victim);
        placement_.lift(victim);
    };
    if (const EventId victim = roomVictim(event, slot); victim.valid())
        eject(victim);
    for (const EventId victim :
         std::span(victims_).first(placement_.clashes().clashingIn(event, slot, victims_.data())))
        eject(victim);
    for (const EventId other : problem_.orderings.earlier[event])
        if (placement_.slotOf(other) > slot)
            eject(other);
    for (const EventId other : problem_.orderings.later[event])
        if (placement_.slotOf(other).valid() && placement_.slotOf(other) < slot)
            eject(other);
    placement_.put(event, slot);
}

void BitplanePlacer::decay() {
    for (const EventId event : problem_.movable)
        weights_[event] = 1 + (weights_[event] - 1) * fitted::weightKept;
}

void BitplanePlacer::step() {
    const EventId event = random_.pick(placement_.unplaced());
    weighClashes(event);
    CheapestChoice<SlotId, float> best;
    float* costs = slotCosts_.data() + 1;
    if (ejectedFrom_[event].valid())
        costs[ejectedFrom_[event]] += fitted::returnSurcharge;
    // Rooms are slow to check, so slots are tried from the cheapest until none can win.
    for (int tries = 0; tries < problem_.slotCount; ++tries) {
        CheapestChoice<SlotId, float> cheapest;
        for (const SlotId slot : problem_.instance.week().slotIds())
            if (costs[slot] <= cheapest.cost() && problem_.starts.test(event, slot))
                cheapest.offer(costs[slot], slot, random_);
        if (cheapest.cost() >= std::min(best.cost(), immovable))
            break;
        const EventId victim = roomVictim(event, cheapest.item());
        best.offer(cheapest.cost() + (victim.valid() ? weightOf(victim) : 0), cheapest.item(), random_);
        costs[cheapest.item()] = immovable;
    }
    weights_[event] += fitted::weightRise;
    if (best.cost() < immovable)
        force(event, best.item());
    if (++steps_ % problem_.eventCount == 0)
        decay();
    if (const TimetableRank now = TimetableRank::of(problem_, placement_.unplaced()); now < best_.rank)
        best_ = {now, placement_.timetable()};
}

} // namespace slotwise::search
