#pragma once

#include "core/search/bitplane/bitplane_state.h"
#include "core/search/bitplane/floating_events.h"
#include "core/search/bitplane/kempe_chain.h"
#include "core/search/path/annealing_walk.h"
#include "core/search/run/metropolis.h"

namespace slotwise::search {

/// How often each kind of step is tried. While events float, the share `landing` of the steps tries to put
/// one back. Of the other steps, `filling` moves an event into a free place, `takeOff` makes one float,
/// `kempeChain` and `slotExchange` trade events between two slots, and the rest move or swap one event.
struct MoveMix {
    double landing = 0;
    double filling = 0;
    double takeOff = 0;
    double kempeChain = 0;
    double slotExchange = 0;
    /// The share of relocations that also look within the event's own day, which is slower to price.
    double sameDay = 1;
    /// Events are drawn in proportion to their size to this power.
    double sizeBias = 0;
};

/// The annealing's walk on the fast path. Its steps allocate nothing.
class alignas(64) BitplaneWalk final : public AnnealingWalk {
public:
    /// Events that `start` leaves unplaced stay so.
    BitplaneWalk(const LegalPlacement& start, const DislikeWeights& weights, const MoveMix& mix,
                 std::uint64_t seed);

    void follow(const AnnealingWalk& leader) override;
    [[nodiscard]] Timetable timetable() const override { return placement_.timetable(); }
    [[nodiscard]] Penalty penalty() const override { return state_.penalty(); }

private:
    void takeSteps(int count, AnnealingSettings settings) override;
    void jumpTo(const Timetable& timetable) override;
    [[nodiscard]] std::size_t floatingCount() const override { return floating_.events().size(); }

    /// Whether the event is placed and worth moving. One without students is best left in a last period.
    [[nodiscard]] bool isInPlay(EventId event) const;

    // Each move returns whether it changed the timetable.
    bool step();
    bool relocate(EventId event);
    bool transfer(EventId event, SlotId to);
    bool swap(EventId event);
    bool fillHole();
    bool kempeChain(EventId event);
    bool exchangeSlots();
    bool takeOff(EventId event);
    bool land(EventId event);
    bool landIn(EventId event, SlotId slot);

    bool passes(float change) { return change <= metropolis_.allowance(); }
    bool makeChain(SlotId a, SlotId b);
    void dropOwnDay(SlotId from);
    void sampleUphill(std::span<const int> changes);
    void keepIfBest();
    void listHoles();

    BitplaneState state_;
    const LegalPlacement& placement_;
    const SearchProblem& problem_;
    MoveMix mix_;
    Random random_;
    Metropolis metropolis_;
    KempeChain chain_;
    FloatingEvents floating_;
    /// The events to draw from, the larger ones several times.
    std::vector<EventId> movable_;
    /// By event: whether it is worth moving out of a last period.
    std::vector<std::uint8_t> attended_;

    /// The slots with a free room. A Kempe chain may leave it out of date until the next batch, which is
    /// harmless.
    SlotList withHoles_;
    bool holesStale_ = true;
    SlotList reachable_;
    ClashIndex::Partners partners_;
    std::array<int, ClashIndex::blockEvents> changes_{};
};

} // namespace slotwise::search
