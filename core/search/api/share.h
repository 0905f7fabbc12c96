#pragma once

#include <optional>

namespace slotwise {

/// How much of the limit is used, from 0 to 1.
template <class Number>
double shareOf(Number used, Number limit) {
    return used < limit ? static_cast<double>(used) / static_cast<double>(limit) : 1;
}

/// A limit that is not set is never used up.
template <class Number>
double shareOf(Number used, std::optional<Number> limit) {
    return limit ? shareOf(used, *limit) : 0;
}

} // namespace slotwise
