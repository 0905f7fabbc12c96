#pragma once

#include "core/model/random.h"
#include "core/search/bitplane/legal_placement.h"
#include "core/search/path/placer.h"

namespace slotwise::search {

/// The fast path's placer. An event goes where the events that it ejects weigh least, and then weighs more
/// itself. So the events that are hard to place soon stay put, while the easy ones make way.
class alignas(64) BitplanePlacer final : public Placer {
public:
    BitplanePlacer(LegalPlacement placement, std::uint64_t seed);

    [[nodiscard]] Timetable timetable() const override { return placement_.timetable(); }
    [[nodiscard]] bool done() const override { return placement_.unplaced().empty(); }
    const RankedTimetable& best() override { return best_; }

private:
    void step() override;
    [[nodiscard]] float weightOf(EventId event) const { return weights_[event]; }
    void weighClashes(EventId event);
    /// The lightest event that must also go for the event to get a room, if one must.
    [[nodiscard]] EventId roomVictim(EventId event, SlotId slot) const;
    void force(EventId event, SlotId slot);
    void decay();

    const SearchProblem& problem_;
    LegalPlacement placement_;
    Random random_;
    RankedTimetable best_;
    std::int64_t steps_ = 0;
    std::vector<float> weights_;
    /// By slot, shifted by one so that unplaced events need no test.
    std::vector<float> slotCosts_;
    /// By event: the slot that it was last ejected from.
    std::vector<SlotId> ejectedFrom_;
    std::vector<EventId> victims_;
};

} // namespace slotwise::search
