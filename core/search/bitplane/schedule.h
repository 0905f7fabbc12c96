#pragma once

#include "core/search/bitplane/annealer.h"

namespace slotwise::search {

/// What the annealing does when, worked out from the instance and from what the first rounds accept.
/// docs/method.md tells how the constants were chosen.
class BitplaneSchedule final : public Schedule {
public:
    BitplaneSchedule(Placement start, const Weights& weights);

    [[nodiscard]] std::unique_ptr<Walk> startWalk(std::uint64_t seed) const override {
        return std::make_unique<Annealer>(start_, weights_, mix_, seed);
    }
    [[nodiscard]] Heat heat(double cooled) const override {
        return {temperature(cooled), floatingTarget(cooled)};
    }
    [[nodiscard]] bool calibrated() const override { return probes_ >= probeCount; }
    [[nodiscard]] bool setsSuddenly() const override { return setsSuddenly_; }
    void calibrate(const RoundStatistics& statistics) override;

private:
    static constexpr int probeCount = 12;

    [[nodiscard]] double temperature(double cooled) const;
    [[nodiscard]] double floatingTarget(double cooled) const;

    Placement start_;
    Weights weights_;
    MoveMix mix_;
    double hottest_ = 1;
    double lowestStart_ = 1;
    /// The start, in multiples of the calibrated temperature.
    double heat_ = 1;
    /// The factor by which the temperature falls in the main part of the run.
    double mainSpan_ = 1;
    double coldest_ = 1;
    double mostFloating_ = 0;
    bool setsSuddenly_ = false;
    int probes_ = 0;
};

} // namespace slotwise::search
