#pragma once

#include "core/search/general/kempe_shift.h"
#include "core/search/general/lazy_timetable_copy.h"
#include "core/search/path/placer.h"

namespace slotwise::search {

/// The general path's placer. Each step draws an unplaced bundle or a broken must, and raises its weight. It
/// then puts a bundle where the events that it ejects and the musts that it breaks weigh least. Wishes play
/// no part.
class alignas(64) GeneralPlacer final : public Placer {
public:
    GeneralPlacer(const GeneralProblem& general, const Timetable& start, std::uint64_t seed);

    /// For short tries at a repair with few moves. An event then weighs more while it is where the problem's
    /// start has it, and random weights make each try take another way.
    void preferStart();

    [[nodiscard]] Timetable timetable() const override { return state_.timetable(); }
    [[nodiscard]] bool done() const override { return waiting_.empty() && broken_.empty(); }
    const RankedTimetable& best() override;
    void addBlame(PlacingBlame& blame) const override;

private:
    static constexpr float unmovable = 1e20F;

    struct Option {
        float cost;
        int arrangement;
    };

    void step() override;
    void mend(MonitorId must);
    void liftSeveral(std::span<const EventId> events);
    [[nodiscard]] EventId drawCulprit(MonitorId must);
    void placeBundle(BundleId id);
    void weighConflicts(const Bundle& bundle);
    void listOptions(const Bundle& bundle, SlotId previous);
    Option takeCheapestOption();
    /// These make their moves tentatively, and return the weight of what they disturbed.
    float arrange(const Bundle& bundle, const SlotId* starts);
    float seat(EventId event, SlotId start);
    float takeRoom(EventId event, Place place);
    float eject(EventId event);

    [[nodiscard]] float weightOf(EventId event) const;
    [[nodiscard]] float weighHolders(EventId event, Place place) const;
    [[nodiscard]] bool canRelocate(EventId holder) const;
    [[nodiscard]] RoomId leastHarmfulFreeRoom(EventId event, SlotId start, RoomId first);
    BundleId drawToShift();
    void shiftAtRandom();
    void keep();
    void raise(MonitorId must);
    void fade();

    const GeneralProblem& general_;
    const SearchProblem& problem_;
    GeneralState state_;
    Random random_;
    KempeShift shift_;
    bool gentle_ = false;
    std::int64_t steps_ = 0;

    /// The bundles with an unplaced member, and by bundle its position among them or -1.
    std::vector<BundleId> waiting_;
    std::vector<int> positions_;
    std::int64_t waitingSeats_ = 0;
    /// The musts that are further from holding than the pins force them to be.
    std::vector<MonitorId> broken_;
    std::vector<float> bundleWeights_;
    std::vector<float> mustWeights_;
    std::vector<MonitorId> raised_;
    /// By bundle: where its first member started last.
    std::vector<SlotId> cameFrom_;
    PlacingBlame blame_;

    /// The timetable with the fewest unplaced bundles and broken musts so far, and whether best_ has seen it.
    LazyTimetableCopy leastTroubled_;
    std::pair<std::int64_t, std::int64_t> leastTrouble_;
    bool bestIsStale_ = false;
    RankedTimetable best_;

    // Scratch.
    std::vector<Option> options_;
    /// By start: the weight of the bundles that would clash, and the last of them.
    std::vector<std::pair<float, BundleId>> conflictsAt_;
    std::vector<Move> chosen_;
    std::vector<EventId> culprits_;
    std::vector<BundleId> touched_;
    std::vector<std::uint64_t> countedIn_;
    std::uint64_t count_ = 0;
};

} // namespace slotwise::search
