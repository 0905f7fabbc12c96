#pragma once

#include "core/model/random.h"
#include "core/search/path/annealing_walk.h"

#include <cmath>

namespace slotwise::search {

/// Sets up the walks that anneal one timetable, and gives their settings as `cooled` runs from 0 to 1.
class CoolingSchedule {
public:
    virtual ~CoolingSchedule() = default;

    [[nodiscard]] virtual std::unique_ptr<AnnealingWalk> startWalk(Random& random) const = 0;
    [[nodiscard]] virtual AnnealingSettings settingsAt(double cooled) const = 0;
    /// Whether the starting temperature is settled. Until it is, each round runs at that temperature.
    [[nodiscard]] virtual bool calibrated() const { return true; }
    /// Corrects the starting temperature by what such a round accepted.
    virtual void calibrate(const RoundStatistics& /*statistics*/) {}
    /// Whether a cooling tends to end either nearly perfect or far from it. A quick cooling that failed then
    /// says little about the next one.
    [[nodiscard]] virtual bool freezesSuddenly() const { return false; }
};

/// The value that lies that fraction of the way between the two, on a logarithmic scale.
inline double geometric(double from, double to, double fraction) {
    return from * std::pow(to / from, std::clamp(fraction, 0.0, 1.0));
}

/// Spends `mainShare` of the time above `freezing`, where the timetable takes its shape. The rest of the time
/// gains its last few points.
inline double coolInTwoStages(double hottest, double freezing, double coldest, double mainShare,
                              double cooled) {
    return cooled < mainShare ? geometric(hottest, freezing, cooled / mainShare)
                              : geometric(freezing, coldest, (cooled - mainShare) / (1 - mainShare));
}

} // namespace slotwise::search
