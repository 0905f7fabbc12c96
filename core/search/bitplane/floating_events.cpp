#include "core/search/bitplane/floating_events.h"

#include "core/search/fitted/bitplane.h"

#include <algorithm>
#include <cmath>

namespace slotwise::search {
namespace {

/// Low enough for a float to keep a price's last point.
constexpr float highestOffset = 1e6F;

} // namespace

FloatingEvents::FloatingEvents(const SearchProblem& problem, const DislikeWeights& weights)
    : prices_(problem.eventCount) {
    const Instance& instance = problem.instance;
    const double meanSize = problem.meanEventSize();
    for (const EventId event : problem.movable) {
        const std::vector<AttendeeId>& students = instance.attending(event);
        const double size = (1.0 + static_cast<double>(students.size())) / meanSize;
        const auto alone = std::count_if(students.begin(), students.end(),
                                         [&](AttendeeId s) { return instance.eventsOf(s).size() == 1; });
        const auto floor = static_cast<float>(alone * weights.singleDay);
        prices_[event] = {static_cast<float>(std::sqrt(size)),
                          static_cast<float>(fitted::floatingPriceRise * std::pow(size, 0.75)), floor, floor};
    }
    offset_ = static_cast<float>(meanSize * weights.heaviest() / 2);
    events_.reserve(problem.movable.size());
}

void FloatingEvents::replace(EventId landed, EventId ejected) {
    if (landed.valid()) {
        *std::find(events_.begin(), events_.end(), landed) = events_.back();
        events_.pop_back();
    }
    if (ejected.valid())
        events_.push_back(ejected);
}

void FloatingEvents::steer(double target, float temperature) {
    const double excess = static_cast<double>(events_.size()) - target;
    if (target > 0)
        offset_ += static_cast<float>(fitted::sharedPriceGain * temperature *
                                      std::clamp(excess / std::max(target, 1.0), -1.0, 3.0));
    else if (excess > 0)
        // The run is about to end, and must land whatever it costs.
        offset_ = std::min(offset_ + temperature + std::abs(offset_) / 8, highestOffset);
    if (++batches_ % (1 + prices_.size() / 32) != 0)
        return;
    // The small addition keeps the prices clear of denormal numbers, which are slow.
    for (EventPrice& price : prices_)
        price.own += fitted::floatingPriceDecay * (price.floor + 1e-6F - price.own);
}

} // namespace slotwise::search
