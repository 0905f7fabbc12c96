#include "core/search/bitplane/bitplane_walk.h"

#include "core/search/fitted/bitplane.h"

#include <algorithm>
#include <utility>

namespace slotwise::search {
namespace {

constexpr int annealingBatch = 256;
constexpr int relocationsPerSample = 32;

} // namespace

BitplaneWalk::BitplaneWalk(const LegalPlacement& start, const DislikeWeights& weights, const MoveMix& mix,
                           std::uint64_t seed)
    : AnnealingWalk(annealingBatch), state_(start, weights), placement_(state_.placement()),
      problem_(start.problem()), mix_(mix), random_(seed), metropolis_(random_), chain_(problem_),
      floating_(problem_, weights) {
    bestPenalty_ = state_.penalty();
    best_ = start.timetable();
    for (const EventId event : problem_.instance.eventIds())
        attended_.push_back(!problem_.instance.attending(event).empty() || !problem_.avoidsLastPeriod ? 1
                                                                                                      : 0);
    const double meanSize = problem_.meanEventSize();
    for (const EventId event : problem_.movable)
        if (start.slotOf(event).valid()) {
            const double share =
                4 * std::pow((1 + static_cast<int>(problem_.instance.attending(event).size())) / meanSize,
                             mix.sizeBias);
            movable_.insert(movable_.end(), mix.sizeBias > 0 ? std::max(1L, std::lround(share)) : 1, event);
        }
}

void BitplaneWalk::follow(const AnnealingWalk& leader) {
    const auto& other = static_cast<const BitplaneWalk&>(leader);
    state_.assign(other.placement_);
    floating_ = other.floating_;
}

void BitplaneWalk::jumpTo(const Timetable& timetable) {
    state_.assign(LegalPlacement(problem_, timetable));
    floating_.clear();
}

void BitplaneWalk::takeSteps(int count, AnnealingSettings settings) {
    metropolis_.setTemperature(settings.temperature);
    holesStale_ = true;
    for (int index = 0; index < count; ++index)
        if (step()) {
            ++statistics_.accepted;
            keepIfBest();
        }
    if (mix_.landing > 0)
        floating_.steer(settings.floating, metropolis_.temperature());
}

void BitplaneWalk::keepIfBest() {
    if (state_.penalty() >= bestPenalty_ || !floating_.events().empty())
        return;
    bestPenalty_ = state_.penalty();
    for (const EventId event : problem_.events)
        best_[event] = placement_.placeOf(event);
}

bool BitplaneWalk::isInPlay(EventId event) const {
    const SlotId slot = placement_.slotOf(event);
    return slot.valid() && (attended_[event] != 0 || !problem_.instance.week().isLastOfDay(slot));
}

bool BitplaneWalk::step() {
    double draw = random_.fraction();
    if (!floating_.events().empty() && random_.chance(mix_.landing))
        return land(random_.pick(floating_.events()));
    if ((draw -= mix_.filling) < 0)
        return fillHole();
    const EventId event = random_.pick(movable_);
    if (!isInPlay(event))
        return false;
    if ((draw -= mix_.takeOff) < 0)
        return takeOff(event);
    if ((draw -= mix_.kempeChain) < 0)
        return kempeChain(event);
    if (draw < mix_.slotExchange)
        return exchangeSlots();
    return relocate(event);
}

bool BitplaneWalk::relocate(EventId event) {
    placement_.clashes().reachableSlots(event, reachable_);
    if (mix_.sameDay < 1 && !random_.chance(mix_.sameDay))
        dropOwnDay(placement_.slotOf(event));
    ++statistics_.relocations;
    const Penalty before = state_.penalty();
    const bool moved =
        reachable_.count > 0 && (transfer(event, random_.pick(reachable_.span())) || swap(event));
    statistics_.climbs += state_.penalty() > before ? 1 : 0;
    return moved;
}

void BitplaneWalk::dropOwnDay(SlotId from) {
    int kept = 0;
    for (const SlotId slot : reachable_.span()) {
        reachable_.items[kept] = slot;
        kept += problem_.dayOf[slot] != problem_.dayOf[from] ? 1 : 0;
    }
    reachable_.count = kept;
}

bool BitplaneWalk::transfer(EventId event, SlotId to) {
    if (placement_.full(to) || to == placement_.slotOf(event) || !placement_.fits(event, to))
        return false;
    const int change = state_.priceMove(event, to);
    if (!passes(change) || !placement_.rooms().canSeat(event, to))
        return false;
    state_.swap(event, to, {}, change);
    holesStale_ = true;
    return true;
}

/// Prices every clash-free partner at once, and takes the first that passes and gets a room.
bool BitplaneWalk::swap(EventId event) {
    const SlotId from = placement_.slotOf(event);
    const ClashIndex& clashes = placement_.clashes();
    const RoomMatching& rooms = placement_.rooms();
    const int count =
        clashes.swapPartners(event, from, reachable_, random_.below(clashes.blockCount()), partners_);
    state_.pricer().swaps(event, std::span(partners_).first(count), placement_.slotsByEvent(),
                          changes_.data());
    if (statistics_.relocations % relocationsPerSample == 0)
        sampleUphill(std::span(changes_).first(count));
    int index = random_.below(count);
    for (int left = count; left > 0; --left, index = index + 1 == count ? 0 : index + 1) {
        if (!passes(changes_[index]))
            continue;
        const EventId partner = partners_[index];
        const SlotId to = placement_.slotOf(partner);
        if (rooms.canSeat(event, to, partner) && rooms.canSeat(partner, from, event) &&
            placement_.inOrder(event, to) && placement_.inOrder(partner, from)) {
            state_.swap(event, to, partner, changes_[index]);
            return true;
        }
    }
    return false;
}

void BitplaneWalk::sampleUphill(std::span<const int> changes) {
    for (const int change : changes)
        if (change > 0) {
            ++statistics_.uphill;
            statistics_.uphillChance +=
                std::exp(std::max(-30.0F, static_cast<float>(-change) / metropolis_.temperature()));
        }
}

/// Where the last periods cost, they are seldom worth filling.
void BitplaneWalk::listHoles() {
    const Week& week = problem_.instance.week();
    const int periods = week.periodCount() - (problem_.avoidsLastPeriod ? 1 : 0);
    int count = 0;
    for (int day = 0; day < week.dayCount(); ++day)
        for (int period = 0; period < periods; ++period) {
            withHoles_.items[count] = week.slot(day, period);
            count += placement_.full(week.slot(day, period)) ? 0 : 1;
        }
    withHoles_.count = count;
}

/// Where few places are free, a relocation would seldom happen to try one. Yet moving a single event into
/// a free place passes far more often than a swap does.
bool BitplaneWalk::fillHole() {
    if (std::exchange(holesStale_, false))
        listHoles();
    if (withHoles_.count == 0)
        return false;
    const SlotId to = random_.pick(withHoles_.span());
    const ClashIndex& clashes = placement_.clashes();
    const int fitting = clashes.entrants(to, random_.below(clashes.blockCount()), partners_);
    const int seatable = placement_.rooms().keepSeatable(std::span(partners_).first(fitting), to);
    std::array<EventId, fitted::eventsTriedPerHole> tried;
    int count = 0;
    for (int left = std::min(seatable, fitted::eventsTriedPerHole), index = random_.below(seatable); left > 0;
         --left) {
        tried[count] = partners_[index];
        count += isInPlay(partners_[index]) ? 1 : 0;
        index = index + 1 == seatable ? 0 : index + 1;
    }
    state_.pricer().transfers(EventSpan(tried).first(count), to, placement_.slotsByEvent(), changes_.data());
    for (int index = 0; index < count; ++index)
        if (passes(changes_[index]) && placement_.inOrder(tried[index], to)) {
            state_.swap(tried[index], to, {}, changes_[index]);
            holesStale_ = true;
            return true;
        }
    return false;
}

bool BitplaneWalk::kempeChain(EventId event) {
    const SlotId from = placement_.slotOf(event);
    const SlotId to(random_.below(problem_.slotCount));
    if (problem_.dayOf[to] == problem_.dayOf[from] && !random_.chance(mix_.sameDay))
        return false;
    return to != from && problem_.starts.test(event, to) && chain_.grow(placement_, event, to) &&
           makeChain(from, to);
}

bool BitplaneWalk::exchangeSlots() {
    const SlotId a(random_.below(problem_.slotCount));
    const SlotId b(random_.below(problem_.slotCount));
    return a != b && chain_.takeWholeSlots(placement_, a, b) && makeChain(a, b);
}

bool BitplaneWalk::makeChain(SlotId a, SlotId b) {
    const int change = state_.pricer().exchange(a, b, chain_.forth(), chain_.back());
    return passes(change) && state_.exchange(a, b, chain_.forth(), chain_.back(), change);
}

bool BitplaneWalk::takeOff(EventId event) {
    const SlotId slot = placement_.slotOf(event);
    const int change = -state_.pricer().price(event, slot);
    if (!passes(change + floating_.price(event)))
        return false;
    state_.replace(slot, event, {}, change);
    floating_.replace({}, event);
    holesStale_ = true;
    return true;
}

bool BitplaneWalk::land(EventId event) {
    floating_.raise(event, metropolis_.temperature());
    placement_.clashes().reachableSlots(event, reachable_);
    for (int tries = 0; tries < fitted::slotsTriedPerLanding && reachable_.count > 0; ++tries) {
        SlotId& drawn = reachable_.items[random_.below(reachable_.count)];
        if (landIn(event, drawn))
            return true;
        drawn = reachable_.items[--reachable_.count];
    }
    return false;
}

/// Ejects at most one event, which floats in turn: the one that clashes, or any if the rooms are taken.
bool BitplaneWalk::landIn(EventId event, SlotId slot) {
    const RoomMatching& rooms = placement_.rooms();
    EventId ejected;
    if (placement_.clashes().clashes(event, slot))
        placement_.clashes().clashingIn(event, slot, &ejected);
    else if (placement_.full(slot) || !rooms.canSeat(event, slot))
        ejected = random_.pick(placement_.eventsIn(slot));
    int change = state_.pricer().price(event, slot);
    float toll = -floating_.price(event);
    if (ejected.valid()) {
        change -= state_.pricer().price(ejected, slot);
        toll += floating_.price(ejected);
    }
    if (!passes(change + toll) || (ejected.valid() && !problem_.canChangeSlot(ejected)) ||
        !rooms.canSeat(event, slot, ejected) || !placement_.inOrder(event, slot, ejected))
        return false;
    state_.replace(slot, ejected, event, change);
    floating_.replace(event, ejected);
    holesStale_ = holesStale_ || !ejected.valid();
    return true;
}

} // namespace slotwise::search
