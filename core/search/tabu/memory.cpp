#include "core/search/tabu/memory.h"

#include <algorithm>
#include <limits>
#include <tuple>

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

void Frequency::record(EventId event) {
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

Candidate selectMove(std::vector<Candidate>& candidates, Penalty record, double pickProbability,
                     Random& random) {
    const auto better = [](const Candidate& a, const Candidate& b) {
        return std::tie(a.value, a.frequency, a.event) < std::tie(b.value, b.frequency, b.event);
    };
    const Candidate best = *std::min_element(candidates.begin(), candidates.end(), better);
    std::erase_if(candidates, [](const Candidate& candidate) { return candidate.tabu; });
    if (best.value < record || candidates.empty())
        return best;
    // Tossing the coins first spares sorting more of the list than is walked.
    std::size_t rank = 0;
    while (rank + 1 < candidates.size() && !random.chance(pickProbability))
        ++rank;
    const auto chosen = candidates.begin() + static_cast<std::ptrdiff_t>(rank);
    std::partial_sort(candidates.begin(), chosen + 1, candidates.end(), better);
    return *chosen;
}

} // namespace slotwise::search
