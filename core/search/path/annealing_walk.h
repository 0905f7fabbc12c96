#pragma once

#include "core/search/run/thread_team.h"

#include <cmath>

/// What the annealing needs of a path.
namespace slotwise::search {

/// What happened in a round.
struct RoundStatistics {
    std::int64_t steps = 0;
    std::int64_t accepted = 0;
    std::int64_t relocations = 0;
    /// Relocations that raised the penalty.
    std::int64_t climbs = 0;
    /// Over a sample of the priced moves that would raise it: how many, and their summed chance of passing.
    std::int64_t uphill = 0;
    double uphillChance = 0;
    /// Means over the round.
    double floating = 0;
    double penalty = 0;
};

struct AnnealingSettings {
    double temperature = 1;
    /// On average: how many events should be out of the timetable, or on the general path how many musts
    /// broken.
    double floating = 0;
};

/// One thread's walk through the timetables.
class AnnealingWalk : public TimetableSource {
public:
    virtual void work(const RoundLimit& round, AnnealingSettings settings) = 0;
    /// Continues from where another walk of the same schedule is, with random numbers of its own.
    virtual void follow(const AnnealingWalk& leader) = 0;
    virtual void returnToBest() = 0;
    [[nodiscard]] virtual Penalty penalty() const = 0;

    /// Of the last round.
    [[nodiscard]] const RoundStatistics& statistics() const { return statistics_; }
    /// Among the timetables in which nothing floated.
    [[nodiscard]] Penalty bestPenalty() const { return bestPenalty_; }
    [[nodiscard]] const Timetable& best() const { return best_; }

protected:
    RoundStatistics statistics_;
    Penalty bestPenalty_ = 0;
    Timetable best_;
};

/// What the annealing of one timetable does when. `cooled` runs from 0 to 1.
class CoolingSchedule {
public:
    virtual ~CoolingSchedule() = default;

    [[nodiscard]] virtual std::unique_ptr<AnnealingWalk> startWalk(std::uint64_t seed) const = 0;
    [[nodiscard]] virtual AnnealingSettings settingsAt(double cooled) const = 0;
    [[nodiscard]] virtual bool calibrated() const = 0;
    /// Whether a cooling either falls into a nearly perfect timetable or stays far from one, so that a quick
    /// one that failed says little about the next.
    [[nodiscard]] virtual bool freezesSuddenly() const { return false; }
    /// Corrects the starting temperature by a round at that temperature.
    virtual void calibrate(const RoundStatistics& statistics) = 0;
};

inline double geometric(double from, double to, double fraction) {
    return from * std::pow(to / from, std::clamp(fraction, 0.0, 1.0));
}

/// Most of the time goes to the range in which the timetable takes shape, down to `set`, and the rest to its
/// last points.
inline double coolInTwoStages(double hottest, double set, double coldest, double mainShare, double cooled) {
    return cooled < mainShare ? geometric(hottest, set, cooled / mainShare)
                              : geometric(set, coldest, (cooled - mainShare) / (1 - mainShare));
}

} // namespace slotwise::search
