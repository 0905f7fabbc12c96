#pragma once

#include "core/search/general/day_wishes.h"
#include "core/search/general/move_maker.h"
#include "core/search/general/relaxed_musts.h"
#include "core/search/path/annealing_walk.h"
#include "core/search/run/metropolis.h"

namespace slotwise::search {

/// The events that a move can start from: the placed ones that can change their time or their room.
std::vector<EventId> eventsToMove(const GeneralState& state);

/// Annealing under any rules. Its best timetable breaks no must.
class alignas(64) GeneralWalk final : public AnnealingWalk, private MoveFilter {
public:
    /// Events that `start` leaves unplaced stay so.
    GeneralWalk(const GeneralProblem& general, const DayWishes::Shared& dayWishes, const Timetable& start,
                std::uint64_t seed);

    void work(const RoundLimit& round, AnnealingSettings settings) override;
    void follow(const AnnealingWalk& leader) override { assign(leader.timetable()); }
    void returnToBest() override { assign(best_); }
    [[nodiscard]] Timetable timetable() const override { return state_.timetable(); }
    [[nodiscard]] Penalty penalty() const override { return state_.cost().penalty + dayWishes_.penalty(); }

private:
    void assign(const Timetable& timetable);
    void keep();
    EventId drawEvent();
    bool admits(std::span<const Retiming> plan) override;
    [[nodiscard]] float mendable() const;
    bool passes();
    void step();

    GeneralState state_;
    DayWishes dayWishes_;
    Random random_;
    Metropolis metropolis_;
    MoveMaker moves_;
    RelaxedMusts relaxedMusts_;
    std::vector<EventId> movable_;
    /// Of the present step: what it may cost, and what is left of that after the day wishes.
    float drawn_ = 0;
    float allowance_ = 0;
};

/// From the weights of the project's wishes.
struct Temperatures {
    explicit Temperatures(const GeneralProblem& general);

    [[nodiscard]] double at(double cooled) const;

    double hottest = 1;
    /// Where the timetable has taken its shape. Only the last few points are gained below it.
    double set = 1;
    double coldest = 1;
};

class GeneralCooling final : public CoolingSchedule {
public:
    GeneralCooling(const GeneralProblem& general, Timetable start);

    [[nodiscard]] std::unique_ptr<AnnealingWalk> startWalk(std::uint64_t seed) const override {
        return std::make_unique<GeneralWalk>(general_, dayWishes_, start_, seed);
    }
    [[nodiscard]] AnnealingSettings settingsAt(double cooled) const override;
    [[nodiscard]] bool calibrated() const override { return true; }
    void calibrate(const RoundStatistics& /*statistics*/) override {}

private:
    const GeneralProblem& general_;
    Timetable start_;
    DayWishes::Shared dayWishes_;
    Temperatures temperatures_;
};

} // namespace slotwise::search
