#pragma once

#include "core/search/general/day_wish_cache.h"
#include "core/search/general/move_maker.h"
#include "core/search/general/relaxed_musts.h"
#include "core/search/path/annealing_walk.h"
#include "core/search/run/metropolis.h"

namespace slotwise::search {

/// The annealing's walk on the general path. It may break musts for a while, but its best timetable breaks
/// none.
class alignas(64) GeneralWalk final : public AnnealingWalk, private MoveFilter {
public:
    /// Events that `start` leaves unplaced stay so.
    GeneralWalk(const GeneralProblem& general, const DayWishCache::Shared& dayWishes, const Timetable& start,
                std::uint64_t seed);

    [[nodiscard]] Timetable timetable() const override { return state_.timetable(); }
    [[nodiscard]] Penalty penalty() const override { return state_.cost().penalty + dayWishes_.penalty(); }

private:
    void takeSteps(int count, AnnealingSettings settings) override;
    void jumpTo(const Timetable& timetable) override;
    [[nodiscard]] std::size_t floatingCount() const override { return relaxedMusts_.musts().size(); }

    void keep();
    EventId drawEvent();
    bool admits(std::span<const Retiming> plan) override;
    /// The most that a move can gain by mending musts.
    [[nodiscard]] float mendable() const;
    bool passes();
    void step();

    GeneralState state_;
    DayWishCache dayWishes_;
    Random random_;
    Metropolis metropolis_;
    MoveMaker moves_;
    RelaxedMusts relaxedMusts_;
    std::vector<EventId> movable_;
    /// Of the present step: what it may cost, and what is left of that after the day wishes.
    float drawn_ = 0;
    float allowance_ = 0;
};

} // namespace slotwise::search
