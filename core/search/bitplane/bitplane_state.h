#pragma once

#include "core/search/bitplane/legal_placement.h"

namespace slotwise::search {

/// The fast path's timetable and its penalty. A move is priced through pricer(), and that change is passed
/// along when the move is made. Debug builds check every such change against a recount.
class BitplaneState {
public:
    BitplaneState(const LegalPlacement& placement, const DislikeWeights& weights,
                  PricerKind kind = PricerKind::Automatic);

    [[nodiscard]] const LegalPlacement& placement() const { return placement_; }
    [[nodiscard]] const Pricer& pricer() const { return *pricer_; }
    [[nodiscard]] Penalty penalty() const { return penalty_; }

    /// The change in penalty from moving a placed event to another slot.
    [[nodiscard]] int priceMove(EventId event, SlotId to) const {
        return pricer_->exchange(placement_.slotOf(event), to, {&event, 1}, {});
    }

    /// Moves a placed event to a free place that suits it.
    void move(EventId event, Place to, int change);
    /// In one slot, unplaces `leaving` and places `entering`. Either may be none. A room must be had.
    void replace(SlotId slot, EventId leaving, EventId entering, int change);
    /// As LegalPlacement::exchange(), for one event and at most one partner, whose rooms are known to work
    /// out.
    void swap(EventId event, SlotId to, EventId partner, int change);
    /// As LegalPlacement::exchange().
    bool exchange(SlotId a, SlotId b, EventSpan toB, EventSpan toA, int change);

    /// Becomes a copy of another placement of the same problem.
    void assign(const LegalPlacement& placement);

private:
    void book(int change);

    LegalPlacement placement_;
    std::unique_ptr<Pricer> pricer_;
    Penalty penalty_ = 0;
};

} // namespace slotwise::search
