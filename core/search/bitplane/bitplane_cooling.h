#pragma once

#include "core/search/bitplane/bitplane_walk.h"
#include "core/search/fitted/bitplane.h"
#include "core/search/path/cooling_schedule.h"

namespace slotwise::search {

/// The fast path's cooling schedule and mix of moves. They follow from the instance, and from what the first
/// rounds accept.
class BitplaneCooling final : public CoolingSchedule {
public:
    BitplaneCooling(LegalPlacement start, const DislikeWeights& weights);

    [[nodiscard]] std::unique_ptr<AnnealingWalk> startWalk(Random& random) const override {
        return std::make_unique<BitplaneWalk>(start_, weights_, mix_, random.next());
    }
    [[nodiscard]] AnnealingSettings settingsAt(double cooled) const override {
        return {temperature(cooled), floatingTarget(cooled)};
    }
    [[nodiscard]] bool calibrated() const override { return roundsCalibrated_ >= fitted::calibrationRounds; }
    [[nodiscard]] bool freezesSuddenly() const override { return freezesSuddenly_; }
    void calibrate(const RoundStatistics& statistics) override;

private:
    [[nodiscard]] double temperature(double cooled) const;
    [[nodiscard]] double floatingTarget(double cooled) const;

    LegalPlacement start_;
    DislikeWeights weights_;
    MoveMix mix_;
    double hottest_ = 1;
    double lowestStart_ = 1;
    /// The start, in multiples of the calibrated temperature.
    double startFactor_ = 1;
    /// The factor by which the temperature falls in the main part of the run.
    double mainSpan_ = 1;
    double coldest_ = 1;
    double mostFloating_ = 0;
    bool freezesSuddenly_ = false;
    int roundsCalibrated_ = 0;
};

} // namespace slotwise::search
