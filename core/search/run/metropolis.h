#pragma once

#include "core/model/random.h"

#include <array>
#include <cmath>

namespace slotwise::search {

/// The annealing's acceptance rule, turned round: it draws how much worse a move may be, so that the move
/// can be dropped on its price before the dearer checks. Draws are read in turn from a shuffled table.
class Metropolis {
public:
    explicit Metropolis(Random& random) {
        for (std::size_t index = 0; index < exponentials_.size(); ++index)
            exponentials_[index] = -std::log((static_cast<float>(index) + 0.5F) / exponentials_.size());
        random.shuffle(exponentials_);
    }

    void setTemperature(double temperature) { temperature_ = static_cast<float>(temperature); }
    [[nodiscard]] float temperature() const { return temperature_; }

    float allowance() { return temperature_ * exponentials_[next_++ % exponentials_.size()]; }

private:
    std::array<float, 4096> exponentials_{};
    float temperature_ = 1;
    std::size_t next_ = 0;
};

} // namespace slotwise::search
