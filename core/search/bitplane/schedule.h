#pragma once

#include "core/search/bitplane/annealer.h"

namespace slotwise::search {

/// What the annealing does when, worked out from the instance and from what the first rounds accept.
/// `cooled` runs from 0 to 1. docs/method.md tells how the constants were chosen.
class Schedule {
public:
    explicit Schedule(const Placement& start);

    [[nodiscard]] const MoveMix& mix() const { return mix_; }
    [[nodiscard]] double temperature(double cooled) const;
    [[nodiscard]] double floatingTarget(double cooled) const;

    [[nodiscard]] bool calibrated() const { return probes_ >= probeCount; }
    /// Corrects the starting temperature by a round at that temperature.
    void calibrate(const Annealer::Tally& tally);

private:
    static constexpr int probeCount = 12;

    MoveMix mix_;
    double hottest_ = 1;
    double lowestStart_ = 1;
    /// The start, in multiples of the calibrated temperature.
    double heat_ = 1;
    /// The factor by which the temperature falls in the main part of the run.
    double mainSpan_ = 1;
    double coldest_ = 1;
    double mostFloating_ = 0;
    int probes_ = 0;
};

} // namespace slotwise::search
