#pragma once

#include "core/score/violation.h"

namespace slotwise {

/// What is wrong with an event in a place whatever the other events do, with the wishes that it misses there.
std::vector<Violation> placeViolations(const Instance& instance, EventId event, Place place);

} // namespace slotwise
