#include "core/search/bitplane/kempe_chain.h"

#include <algorithm>

namespace slotwise::search {
namespace {

bool mayEnter(const LegalPlacement& placement, EventId event, SlotId slot) {
    return placement.problem().starts.test(event, slot) && placement.inOrder(event, slot);
}

} // namespace

KempeChain::KempeChain(const SearchProblem& problem) {
    for (Side& side : sides_)
        side.events.reserve(problem.roomCount);
}

void KempeChain::load(const LegalPlacement& placement, SlotId a, SlotId b) {
    sides_[0].slot = a;
    sides_[1].slot = b;
    for (Side& side : sides_) {
        const EventSpan events = placement.eventsIn(side.slot);
        side.events.assign(events.begin(), events.end());
        side.taken = side.followed = 0;
    }
}

bool KempeChain::follow(const LegalPlacement& placement, Side& side, Side& other) {
    const SearchProblem& problem = placement.problem();
    for (; side.followed < side.taken; ++side.followed) {
        const EventId event = side.events[side.followed];
        if (!mayEnter(placement, event, other.slot))
            return false;
        for (std::size_t index = other.taken; index < other.events.size(); ++index) {
            const bool clash = problem.conflicts.joins(event, other.events[index]);
            std::swap(other.events[index], other.events[other.taken]);
            other.taken += clash ? 1 : 0;
        }
    }
    return true;
}

bool KempeChain::grow(const LegalPlacement& placement, EventId event, SlotId to) {
    load(placement, placement.slotOf(event), to);
    auto& [near, far] = sides_;
    std::iter_swap(near.events.begin(), std::find(near.events.begin(), near.events.end(), event));
    near.taken = 1;
    while (near.followed < near.taken)
        if (!follow(placement, near, far) || !follow(placement, far, near))
            return false;
    const std::size_t rooms = placement.problem().roomCount;
    return near.events.size() - near.taken + far.taken <= rooms &&
           far.events.size() - far.taken + near.taken <= rooms;
}

bool KempeChain::takeWholeSlots(const LegalPlacement& placement, SlotId a, SlotId b) {
    load(placement, a, b);
    for (Side& side : sides_) {
        side.taken = side.events.size();
        for (const EventId event : side.events)
            if (!mayEnter(placement, event, side.slot == a ? b : a))
                return false;
    }
    return true;
}

} // namespace slotwise::search
