#pragma once

#include "core/model/random.h"

#include <array>
#include <cmath>
#include <numbers>

namespace slotwise::search {

/// The annealing's rule for accepting a move. It draws how much worse the next move may be, so that a move
/// can be dropped on its price before the slower checks. Draws are read in turn from a shuffled table.
class Metropolis {
public:
    explicit Metropolis(Random& random) {
        for (std::size_t index = 0; index < size; ++index)
            exponentials_[index] = -std::log((static_cast<float>(index) + 0.5F) / size);
        random.shuffle(exponentials_);
    }

    void setTemperature(double temperature) { temperature_ = static_cast<float>(temperature); }
    [[nodiscard]] float temperature() const { return temperature_; }

    /// At most nine times the temperature.
    float allowance() { return temperature_ * exponentials_[next_++ % size]; }

    /// The same, with the rare draws beyond that. A long run needs those where the wishes' weights lie far
    /// apart. The table's largest draw stands for the whole tail, which is exponential again.
    float allowanceWithTail() {
        const float drawn = exponentials_[next_++ % size];
        return temperature_ * (drawn < tailBegins ? drawn : tailBegins + exponentials_[next_ / size % size]);
    }

private:
    static constexpr int sizeBits = 12;
    static constexpr std::size_t size = 1 << sizeBits;
    static constexpr float tailBegins = sizeBits * std::numbers::ln2_v<float>;

    std::array<float, size> exponentials_{};
    float temperature_ = 1;
    std::size_t next_ = 0;
};

} // namespace slotwise::search
