#pragma once

#include "core/model/limits.h"
#include "core/model/random.h"
#include "core/model/settings.h"
#include "core/search/path/neighbourhood.h"

#include <algorithm>

namespace slotwise::search {

/// Returns the dynamic tabu tenure (Td in section 5.2 of the paper), from the basic tenure and the initial,
/// current and best penalties.
int dynamicTenure(const TabuParameters& parameters, int basicTenure, Penalty initial, Penalty current,
                  Penalty best);

/// Section 5.2: an event that moved to a day is tabu until that day has seen a number of further moves.
/// A move counts for the day that it leaves.
class DayTabu {
public:
    explicit DayTabu(int events) : marks_(events) {}

    [[nodiscard]] bool isTabu(EventId event) const { return movesLeft(event) > 0; }
    /// How many more moves must leave the event's day before it is free.
    [[nodiscard]] int movesLeft(EventId event) const {
        return static_cast<int>(std::max<std::int64_t>(0, marks_[event].freeAt - moves_[marks_[event].day]));
    }
    /// Counts the move, then marks its event.
    void record(EventId event, int fromDay, int toDay, int tenure);
    void forget();

private:
    struct Mark {
        int day = 0;
        std::int64_t freeAt = 0;
    };
    std::array<std::int64_t, limits::days> moves_{};
    std::vector<Mark> marks_;
};

/// Section 5.2: the frequency penalty F of each event.
class FrequencyPenalties {
public:
    FrequencyPenalties(int events, const TabuParameters& parameters)
        : penalties_(events), increment_(parameters.frequencyPenalty),
          growth_(1 + parameters.frequencyGrowth) {}

    [[nodiscard]] double of(EventId event) const { return penalties_[event]; }
    void record(EventId event);

private:
    std::vector<double> penalties_;
    double increment_;
    double growth_;
};

/// Section 5.3, steps 3 and 4. A value below `record` would give a new best. Reorders the list, which must
/// not be empty. If the coin passes over every move, the last one is taken; if all are tabu, the best.
CandidateMove selectMove(std::vector<CandidateMove>& candidates, Penalty record, double pickProbability,
                         Random& random);

} // namespace slotwise::search
