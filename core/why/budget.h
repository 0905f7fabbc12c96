#pragma once

#include "core/search/api/share.h"
#include "core/why/why.h"

#include <chrono>

namespace slotwise::why {

/// The time and the steps that all the trials of one search for remedies share.
class TrialBudget {
public:
    /// `onSpending` is called whenever steps are spent.
    TrialBudget(const Request& request, const RunControl& control, std::function<void()> onSpending)
        : request_(request), control_(control), onSpending_(std::move(onSpending)) {}

    void spend(std::int64_t steps) {
        steps_ += steps;
        onSpending_();
    }

    [[nodiscard]] std::int64_t steps() const { return steps_; }
    [[nodiscard]] double seconds() const {
        return std::chrono::duration<double>(Clock::now() - began_).count();
    }
    /// The used share of the nearer limit.
    [[nodiscard]] double fraction() const {
        return std::max(shareOf(seconds(), request_.seconds), shareOf(steps_, request_.iterations));
    }
    [[nodiscard]] bool stopped() const { return control_.stops() > 0; }
    [[nodiscard]] bool over() const { return stopped() || fraction() >= 1; }

private:
    using Clock = std::chrono::steady_clock;

    const Request& request_;
    const RunControl& control_;
    std::function<void()> onSpending_;
    Clock::time_point began_ = Clock::now();
    std::int64_t steps_ = 0;
};

} // namespace slotwise::why
