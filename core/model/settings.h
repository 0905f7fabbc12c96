#pragma once

#include <array>
#include <cstdint>

namespace slotwise {

/// The method that lowers the penalty. `Auto` opens with the tabu search and then anneals.
enum class Engine { Auto, Tabu, Anneal };

/// The constants of Arntzen and Løkketangen's method, with the paper's values and section numbers.
struct TabuParameters {
    /// 4: the weights w1 to w5 of q1 to q5.
    std::array<int, 5> constructionWeights{1, 1, 10, 20, 1};
    /// 4: restarts before the repair takes over. The paper sets no bound.
    int constructionRestarts = 20;
    /// 5.6: the basic tenure Tb at first, and the range that it is redrawn from.
    int firstTenure = 8;
    int lowestTenure = 5;
    int highestTenure = 9;
    /// 5.2: the factor in Tp, the cap on Td in multiples of Tb, and the largest random addition r.
    int tenureGain = 30;
    int tenureCap = 2;
    int tenureJitter = 3;
    /// 5.2: the frequency penalty p at first, and its growth with each move.
    double frequencyPenalty = 0.01;
    double frequencyGrowth = 0.01;
    /// 5.3: the chance of taking each non-tabu move on the way down the list.
    double pickProbability = 0.5;
    /// 5.4: moves without improvement before an ejection chain.
    int idleMoves = 4000;
    /// 5.5 and 5.6: an ejection chain's length, and the tenure within it.
    int shortestChain = 50;
    int longestChain = 200;
    int chainTenure = 10;

    /// Whether the search can run on these values.
    [[nodiscard]] bool valid() const;
    bool operator==(const TabuParameters&) const = default;
};

/// The choices about solving that are saved with a project.
struct SolverSettings {
    static constexpr double longestSeconds = 30 * 24 * 3600;

    Engine engine = Engine::Auto;
    /// Above 0, and at most longestSeconds.
    double seconds = 30;
    std::uint64_t seed = 1;
    /// 0 uses every core.
    int threads = 0;
    TabuParameters tabu;
    bool operator==(const SolverSettings&) const = default;
};

} // namespace slotwise
