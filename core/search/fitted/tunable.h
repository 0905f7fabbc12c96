#pragma once

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <type_traits>

/// Declares a constant of the search that was chosen by measurement. tests/bench/tune.py reads this folder,
/// and tries other values in a build of the `tune` preset, which takes them from the environment.
#ifdef SLOTWISE_TUNABLE
#define SLOTWISE_FITTED(Type, name, value)                                                                   \
    inline const Type name = fromEnvironment<Type>("SLOTWISE_" #name, value)
#else
#define SLOTWISE_FITTED(Type, name, value) inline constexpr Type name = value
#endif

namespace slotwise::search::fitted {

/// A count is rounded, and is at least 1.
template <class Type>
Type fromEnvironment(const char* name, double standard) {
    const char* text = std::getenv(name);
    const double value = text != nullptr ? std::strtod(text, nullptr) : standard;
    return static_cast<Type>(std::is_integral_v<Type> ? std::max(1.0, std::round(value)) : value);
}

} // namespace slotwise::search::fitted
