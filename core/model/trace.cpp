#include "core/model/trace.h"

#include "core/model/step.h"

#include <algorithm>
#include <cmath>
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
            return sample.tenure ? sample.tenure->dynamic : sample.annealing ? sample.annealing->floating : 0;
        });
        for (const auto sample : chosen)
            kept.push_back(*sample);
        first = last;
    }
    return kept;
}

std::size_t recordedBytes(const EjectionChain& chain) {
    if (!chain.recording)
        return 0;
    std::size_t bytes = chain.recording->start.size() * sizeof(Place);
    for (const MoveChoice& step : chain.recording->steps)
        bytes += sizeof(step) + step.list.size() * sizeof(ListedMove);
    return bytes;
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
    recordedBytes_ += recordedBytes(chain);
    chains_.push_back(std::move(chain));
    if (recordedBytes_ > mostRecordedBytes)
        limitRecordings();
    if (chains_.size() < mostChains)
        return;
    for (std::size_t index = 1; index < mostChains / 2; ++index)
        chains_[index] = std::move(chains_[2 * index]);
    chains_.resize(mostChains / 2);
    chainStride_ *= 2;
}

void Trace::forgetRecordings() {
    for (EjectionChain& chain : chains_)
        chain.recording.reset();
    recordedBytes_ = 0;
}

/// Counts afresh, since thinning drops recordings too.
void Trace::limitRecordings() {
    recordedBytes_ = recordedBytes(chains_.back());
    for (auto chain = chains_.rbegin() + 1; chain != chains_.rend(); ++chain)
        if (const std::size_t bytes = recordedBytes(*chain); recordedBytes_ + bytes <= mostRecordedBytes)
            recordedBytes_ += bytes;
        else
            chain->recording.reset();
}

void Trace::add(PenaltyShares shares) {
    shares_.push_back(std::move(shares));
    if (shares_.size() <= mostShares)
        return;
    // Evenly over the square root of the time, as the charts stretch it.
    const double width = 2 * std::sqrt(shares_.back().seconds) / mostShares;
    const auto together = [&](const PenaltyShares& a, const PenaltyShares& b) {
        return std::sqrt(b.seconds) - std::sqrt(a.seconds) <= width;
    };
    shares_.erase(std::unique(shares_.begin(), shares_.end() - 1, together), shares_.end() - 1);
}

} // namespace slotwise
