#pragma once

#include "core/model/progress.h"

namespace slotwise {

/// The course of one run, in bounded memory: as it grows it is thinned, evenly over time, and keeps its
/// extremes and its changes of phase.
class Trace {
public:
    static constexpr std::size_t mostSamples = 4000;
    static constexpr std::size_t mostChains = 1000;

    void add(const Progress& sample);
    void add(EjectionChain chain);

    [[nodiscard]] const std::vector<Progress>& samples() const { return samples_; }
    [[nodiscard]] const std::vector<EjectionChain>& chains() const { return chains_; }
    /// With those that thinning has dropped.
    [[nodiscard]] std::int64_t chainCount() const { return chainCount_; }

private:
    std::vector<Progress> samples_;
    std::vector<EjectionChain> chains_;
    std::int64_t chainCount_ = 0;
    std::int64_t chainStride_ = 1;
};

} // namespace slotwise
