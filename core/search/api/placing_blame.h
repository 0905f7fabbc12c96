#pragma once

#include <cstdint>
#include <vector>

namespace slotwise {

/// Counts how many steps of the placing went to each must and to each event, which shows the hard ones. Only
/// the general path keeps count; on the fast path both lists are empty.
struct PlacingBlame {
    std::vector<std::int64_t> rules;
    std::vector<std::int64_t> events;
};

} // namespace slotwise
