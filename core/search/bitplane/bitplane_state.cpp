#include "core/search/bitplane/bitplane_state.h"

#include <cassert>

namespace slotwise::search {
namespace {

EventSpan ifAny(const EventId& event) {
    return {&event, event.valid() ? 1U : 0U};
}

} // namespace

BitplaneState::BitplaneState(const LegalPlacement& placement, const DislikeWeights& weights, PricerKind kind)
    : placement_(placement.problem()), pricer_(makePricer(placement.problem().instance, weights, kind)) {
    assign(placement);
}

void BitplaneState::assign(const LegalPlacement& placement) {
    for (const SlotId slot : placement.problem().instance.week().slotIds())
        pricer_->replace(slot, placement_.eventsIn(slot), placement.eventsIn(slot));
    placement_ = placement;
    penalty_ = pricer_->recount();
}

void BitplaneState::book(int change) {
    penalty_ += change;
    assert(penalty_ == pricer_->recount());
}

void BitplaneState::move(EventId event, Place to, int change) {
    pricer_->replace(placement_.slotOf(event), ifAny(event), {});
    pricer_->replace(to.slot, {}, ifAny(event));
    placement_.lift(event);
    placement_.put(event, to);
    book(change);
}

void BitplaneState::replace(SlotId slot, EventId leaving, EventId entering, int change) {
    if (leaving.valid())
        placement_.lift(leaving);
    if (entering.valid())
        placement_.put(entering, slot);
    pricer_->replace(slot, ifAny(leaving), ifAny(entering));
    book(change);
}

void BitplaneState::swap(EventId event, SlotId to, EventId partner, int change) {
    const SlotId from = placement_.slotOf(event);
    placement_.lift(event);
    if (partner.valid()) {
        placement_.lift(partner);
        placement_.put(partner, from);
    }
    placement_.put(event, to);
    pricer_->replace(from, ifAny(event), ifAny(partner));
    pricer_->replace(to, ifAny(partner), ifAny(event));
    book(change);
}

bool BitplaneState::exchange(SlotId a, SlotId b, EventSpan toB, EventSpan toA, int change) {
    if (!placement_.exchange(a, b, toB, toA))
        return false;
    pricer_->replace(a, toB, toA);
    pricer_->replace(b, toA, toB);
    book(change);
    return true;
}

} // namespace slotwise::search
