#pragma once

#include "core/search/general/general_state.h"

namespace slotwise::search {

/// The musts that the annealing has broken for the moment, and the price of that. Breaking them lets it pass
/// between timetables that no single move joins. A must's urgency rises while it is broken, so that the hard
/// ones get mended. A price that all share steers how many are broken.
class RelaxedMusts {
public:
    /// What is broken in the state now does not count, since the pins force it.
    explicit RelaxedMusts(GeneralState& state);

    [[nodiscard]] const std::vector<MonitorId>& musts() const { return musts_; }
    /// Returns the largest rise in Cost::musts that `allowance` points of penalty pay for, or 0 while no must
    /// may be broken.
    [[nodiscard]] std::int64_t mostFor(float allowance) const;
    /// In points of penalty, for a change in the musts' cost.
    [[nodiscard]] float price(std::int64_t change) const { return price_ * static_cast<float>(change); }
    /// Call it after the state has kept a move.
    void update();
    /// Call it once for each batch of steps, with the number of musts that should be broken.
    void steer(double target, float temperature);

private:
    GeneralState& state_;
    std::vector<int> floors_;
    std::vector<MonitorId> musts_;
    std::vector<MonitorId> raised_;
    /// The price of a broken must, in multiples of the temperature.
    float relativePrice_;
    float price_ = 0;
    int batches_ = 0;
    bool allowed_ = false;
};

} // namespace slotwise::search
