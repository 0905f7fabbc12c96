#pragma once

#include "core/search/general/general_state.h"

namespace slotwise::search {

/// The musts that the annealing has broken for the moment, and what it pays for that. They let it pass
/// between timetables that no single move joins. A must's urgency rises while it is broken, so that the hard
/// ones are mended; one shared price steers how many are.
class RelaxedMusts {
public:
    /// What is broken on the stage now is no lapse.
    explicit RelaxedMusts(GeneralState& state);

    [[nodiscard]] const std::vector<MonitorId>& musts() const { return musts_; }
    /// How far the musts' cost may rise in one move, for that allowance.
    [[nodiscard]] std::int64_t mostFor(float allowance) const;
    /// In points of penalty, for a change in the musts' cost.
    [[nodiscard]] float price(std::int64_t change) const { return price_ * static_cast<float>(change); }
    /// After the stage has kept a move.
    void update();
    /// Once for each batch of steps.
    void steer(double target, float temperature);

private:
    GeneralState& state_;
    std::vector<int> floors_;
    std::vector<MonitorId> musts_;
    std::vector<MonitorId> raised_;
    /// Of a lapse, in temperatures.
    float relativePrice_;
    float price_ = 0;
    int batches_ = 0;
    bool allowed_ = false;
};

} // namespace slotwise::search
