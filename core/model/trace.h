#pragma once

#include "core/model/progress.h"

namespace slotwise {

/// The course of one run, in bounded memory: as it grows it is thinned, evenly over time, and keeps its
/// extremes and its changes of phase.
class Trace {
public:
    static constexpr std::size_t mostSamples = 4000;
    static constexpr std::size_t mostChains = 1000;
    static constexpr std::size_t mostShares = 400;
    /// The oldest chains lose their recordings beyond this. The latest always keeps its own.
    static constexpr std::size_t mostRecordedBytes = std::size_t{8} << 20;

    void add(const Progress& sample);
    void add(EjectionChain chain);
    void add(PenaltyShares shares);
    void forgetRecordings();

    [[nodiscard]] const std::vector<Progress>& samples() const { return samples_; }
    [[nodiscard]] const std::vector<EjectionChain>& chains() const { return chains_; }
    [[nodiscard]] const std::vector<PenaltyShares>& shares() const { return shares_; }
    /// With those that thinning has dropped.
    [[nodiscard]] std::int64_t chainCount() const { return chainCount_; }

private:
    void limitRecordings();

    std::vector<Progress> samples_;
    std::vector<EjectionChain> chains_;
    std::vector<PenaltyShares> shares_;
    std::size_t recordedBytes_ = 0;
    std::int64_t chainCount_ = 0;
    std::int64_t chainStride_ = 1;
};

} // namespace slotwise
