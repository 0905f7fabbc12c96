#pragma once

#include <cstdint>
#include <vector>

namespace slotwise {

/// Where the placing struggled: how many of its steps went to each must and each event. Only the general
/// path keeps count; on the other, both lists are empty.
struct PlacingBlame {
    std::vector<std::int64_t> rules;
    std::vector<std::int64_t> events;
};

} // namespace slotwise
