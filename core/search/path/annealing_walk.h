#pragma once

#include "core/search/run/thread_team.h"

namespace slotwise::search {

/// What a walk did in one round of the annealing.
struct RoundStatistics {
    std::int64_t steps = 0;
    std::int64_t accepted = 0;
    /// Means over the round.
    double floating = 0;
    double penalty = 0;

    // The fast path calibrates its temperature by the rest.
    std::int64_t relocations = 0;
    /// Relocations that raised the penalty.
    std::int64_t climbs = 0;
    /// Of a sample of the priced moves that would raise the penalty: their number, and their summed chance of
    /// being accepted.
    std::int64_t uphill = 0;
    double uphillChance = 0;
};

/// What the cooling schedule asks of a walk in one round.
struct AnnealingSettings {
    double temperature = 1;
    /// How many events should be out of the timetable on average. On the general path, how many musts should
    /// be broken.
    double floating = 0;
};

/// One thread's random walk from timetable to timetable, and the best one that it has passed.
class AnnealingWalk : public TimetableSource {
public:
    /// Takes batches of steps until the round ends.
    void work(const RoundLimit& round, AnnealingSettings settings);
    /// Continues from where another walk of the same schedule is, with random numbers of its own.
    virtual void follow(const AnnealingWalk& leader) { jumpTo(leader.timetable()); }
    void returnToBest() { jumpTo(best_); }
    [[nodiscard]] virtual Penalty penalty() const = 0;

    /// Of the last round.
    [[nodiscard]] const RoundStatistics& statistics() const { return statistics_; }
    /// Only a timetable that the search could end with counts as the best.
    [[nodiscard]] Penalty bestPenalty() const { return bestPenalty_; }
    [[nodiscard]] const Timetable& best() const { return best_; }

protected:
    /// A walk adjusts its prices, and the clock is read, once in so many steps.
    explicit AnnealingWalk(int batchSteps) : batchSteps_(batchSteps) {}

    RoundStatistics statistics_;
    Penalty bestPenalty_ = 0;
    Timetable best_;

private:
    /// Takes that many steps. It counts those that it accepts, and keeps the best timetable up to date.
    virtual void takeSteps(int count, AnnealingSettings settings) = 0;
    virtual void jumpTo(const Timetable& timetable) = 0;
    /// The present value of what AnnealingSettings::floating steers.
    [[nodiscard]] virtual std::size_t floatingCount() const { return 0; }

    int batchSteps_;
};

} // namespace slotwise::search
