#include "core/model/settings.h"

#include "core/model/limits.h"

#include <algorithm>

namespace slotwise {

bool TabuParameters::valid() const {
    constexpr int largest = 1'000'000;
    const auto count = [](int value) { return value >= 0 && value <= largest; };
    const auto weight = [](int value) { return value >= 0 && value <= limits::constructionWeight; };
    const auto fraction = [](double value) { return value >= 0 && value <= 1; };
    const std::array counts{constructionRestarts, firstTenure,  lowestTenure, highestTenure,
                            tenureGain,           tenureCap,    tenureJitter, idleMoves,
                            shortestChain,        longestChain, chainTenure};
    return std::all_of(counts.begin(), counts.end(), count) &&
           std::all_of(constructionWeights.begin(), constructionWeights.end(), weight) &&
           lowestTenure <= highestTenure && shortestChain <= longestChain && shortestChain > 0 &&
           idleMoves > 0 && tenureCap > 0 && fraction(frequencyPenalty) && fraction(frequencyGrowth) &&
           fraction(pickProbability) && pickProbability > 0;
}

} // namespace slotwise
