#pragma once

#include "core/analysis/proofs.h"

namespace slotwise {

/// The musts on people and on sets of events that cannot hold even alone. `starts` is by event.
std::vector<Proof> proveByRules(const Instance& instance, const std::vector<SlotSet>& starts);

} // namespace slotwise
