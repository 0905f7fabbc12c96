#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

namespace slotwise {

/// A SplitMix64 stream. Unlike the distributions of <random>, it gives the same numbers with every
/// standard library, which seeded runs rely on.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) { state_ = next(); }

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15;
        mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
        return mixed ^ (mixed >> 31);
    }

    /// From 0 to bound - 1.
    int below(std::size_t bound) { return static_cast<int>(((next() >> 32) * bound) >> 32); }
    /// Both ends included.
    int between(int low, int high) { return low + below(high - low + 1); }
    /// From 0 up to, but not including, 1.
    double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    bool chance(double probability) { return fraction() < probability; }

    template <class Range>
    auto pick(const Range& range) {
        return range[below(std::size(range))];
    }

    template <class Range>
    void shuffle(Range& range) {
        for (std::size_t count = std::size(range); count > 1; --count)
            std::swap(range[count - 1], range[below(count)]);
    }

private:
    std::uint64_t state_;
};

} // namespace slotwise
