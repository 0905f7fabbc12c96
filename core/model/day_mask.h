#pragma once

#include <bit>
#include <cstdint>

namespace slotwise {

/// A bit for each period of one day, the first period lowest.
using DayMask = std::uint32_t;

/// From `first` up to, but not including, `end`.
constexpr DayMask periodsBetween(int first, int end) {
    return first < end ? (DayMask{1} << end) - (DayMask{1} << first) : 0;
}

/// std::popcount is a library call unless the build may assume a processor that has the instruction.
constexpr int countOf(DayMask periods) {
    periods -= periods >> 1 & 0x55555555;
    periods = (periods & 0x33333333) + (periods >> 2 & 0x33333333);
    return static_cast<int>(((periods + (periods >> 4)) & 0x0f0f0f0f) * 0x01010101 >> 24);
}

/// Of a mask that is not empty.
constexpr int firstOf(DayMask periods) {
    return std::countr_zero(periods);
}
/// One past the last period, or 0 for none.
constexpr int endOf(DayMask periods) {
    return static_cast<int>(std::bit_width(periods));
}
/// From the first period to the last, with those between.
constexpr DayMask spanOf(DayMask periods) {
    return periods == 0 ? 0 : periodsBetween(firstOf(periods), endOf(periods));
}

} // namespace slotwise
