#pragma once

#include "core/search/bitplane/legal_placement.h"

namespace slotwise::search {

/// The events that must trade between two slots for one of them to move without a clash.
class KempeChain {
public:
    explicit KempeChain(const SearchProblem& problem);

    /// Returns false if a closed slot, a pin, an ordering or the number of rooms rules the chain out.
    bool grow(const LegalPlacement& placement, EventId event, SlotId to);
    /// The same for every event of both slots.
    bool takeWholeSlots(const LegalPlacement& placement, SlotId a, SlotId b);

    /// From the first slot to the second, and the other way.
    [[nodiscard]] EventSpan forth() const { return EventSpan(sides_[0].events).first(sides_[0].taken); }
    [[nodiscard]] EventSpan back() const { return EventSpan(sides_[1].events).first(sides_[1].taken); }

private:
    /// A slot's events, with those in the chain at the front.
    struct Side {
        SlotId slot;
        std::vector<EventId> events;
        std::size_t taken = 0;
        std::size_t followed = 0;
    };

    void load(const LegalPlacement& placement, SlotId a, SlotId b);
    /// Pulls in what clashes with the events of `side` that were taken since the last call.
    static bool follow(const LegalPlacement& placement, Side& side, Side& other);

    std::array<Side, 2> sides_;
};

} // namespace slotwise::search
