#include "core/search/tabu/memory.h"

#include <algorithm>
#include <limits>

namespace slotwise::search {

int dynamicTenure(const TabuParameters& parameters, int basicTenure, Penalty initial, Penalty current,
                  Penalty best) {
    const Penalty distance = parameters.tenureGain * (current - best) / (initial - best + 1);
    constexpr Penalty longest = std::numeric_limits<int>::max() / 2;
    return static_cast<int>(
        std::min({Penalty{parameters.tenureCap} * basicTenure, basicTenure + distance, longest}));
}

void DayTabu::record(EventId event, int fromDay, int toDay, int tenure) {
    ++moves_[fromDay];
    marks_[event] = {toDay, moves_[toDay] + tenure};
}

void DayTabu::forget() {
    std::fill(marks_.begin(), marks_.end(), Mark());
}

void FrequencyPenalties::record(EventId event) {
    penalties_[event] += increment_;
    increment_ *= growth_;
    // The increment would overflow within seconds. Only the order matters, and a power of two keeps it.
    constexpr double scale = 0x1p256;
    if (increment_ > scale) {
        increment_ /= scale;
        for (double& penalty : penalties_)
            penalty = penalty < 1 / scale ? 0 : penalty / scale;
    }
}

CandidateMove selectMove(std::vector<CandidateMove>& candidates, Penalty record, double pickProbability,
                         Random& random) {
    const CandidateMove best = *std::min_element(candidates.begin(), candidates.end());
    // The tabu moves stay at the end, for those who watch.
    const auto freeEnd =
        std::partition(candidates.begin(), candidates.end(),
                       [](const CandidateMove& candidate) { return candidate.tabuFor == 0; });
    if (best.value < record || freeEnd == candidates.begin())
        return best;
    // Tossing the coins first spares sorting more of the list than is walked.
    auto chosen = candidates.begin();
    while (chosen + 1 != freeEnd && !random.chance(pickProbability))
        ++chosen;
    std::partial_sort(candidates.begin(), chosen + 1, freeEnd);
    return *chosen;
}

} // namespace slotwise::search
