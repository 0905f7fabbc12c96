#include "core/model/trace.h"

#include <algorithm>
#include <set>

namespace slotwise {
namespace {

std::vector<Progress> thinned(const std::vector<Progress>& samples) {
    constexpr double buckets = 400;
    const double width = samples.back().seconds / buckets;
    std::vector<Progress> kept;
    for (auto first = samples.begin(); first != samples.end();) {
        const auto last = std::find_if(first + 1, samples.end(), [&](const Progress& sample) {
            return sample.phase != first->phase || sample.seconds > first->seconds + width;
        });
        std::set chosen{first, last - 1};
        const auto keepExtremes = [&](auto value) {
            const auto [lowest, highest] = std::minmax_element(
                first, last, [&](const Progress& a, const Progress& b) { return value(a) < value(b); });
            chosen.insert({lowest, highest});
        };
        keepExtremes([](const Progress& sample) { return sample.current; });
        keepExtremes([](const Progress& sample) {
            return sample.tenure ? sample.tenure->dynamic : sample.heat ? sample.heat->floating : 0;
        });
        for (const auto sample : chosen)
            kept.push_back(*sample);
        first = last;
    }
    return kept;
}

} // namespace

void Trace::add(const Progress& sample) {
    samples_.push_back(sample);
    if (samples_.size() > mostSamples)
        samples_ = thinned(samples_);
}

void Trace::add(EjectionChain chain) {
    if (chainCount_++ % chainStride_ != 0)
        return;
    chains_.push_back(std::move(chain));
    if (chains_.size() < mostChains)
        return;
    for (std::size_t index = 1; index < mostChains / 2; ++index)
        chains_[index] = std::move(chains_[2 * index]);
    chains_.resize(mostChains / 2);
    chainStride_ *= 2;
}

} // namespace slotwise
