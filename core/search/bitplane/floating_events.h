#pragma once

#include "core/search/bitplane/kernels/pricer.h"
#include "core/search/run/search_problem.h"

namespace slotwise::search {

/// The events that the annealing has taken out of the timetable for the moment, and the price of keeping each
/// one out. An event's own price rises while it floats, so that the hard ones get back in. An offset that all
/// prices share steers how many float.
class FloatingEvents {
public:
    FloatingEvents(const SearchProblem& problem, const DislikeWeights& weights);

    [[nodiscard]] const std::vector<EventId>& events() const { return events_; }
    [[nodiscard]] float price(EventId event) const {
        return offset_ * prices_[event].scale + prices_[event].own;
    }

    /// `ejected` takes the place of `landed`. Either may be none.
    void replace(EventId landed, EventId ejected);
    void clear() { events_.clear(); }
    void raise(EventId event, float temperature) { prices_[event].own += temperature * prices_[event].rise; }
    /// Once for each batch of steps.
    void steer(double target, float temperature);

private:
    struct EventPrice {
        float scale = 1;
        float rise = 0;
        /// What its students with no other event pay when it is placed, and would be spared by floating.
        float floor = 0;
        float own = 0;
    };

    std::vector<EventId> events_;
    std::vector<EventPrice> prices_;
    float offset_ = 0;
    std::size_t batches_ = 0;
};

} // namespace slotwise::search
