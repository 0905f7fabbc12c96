#pragma once

#include "core/analysis/proofs.h"

namespace slotwise {

/// The cycles among the musts that order events, and the chains of them that outrun the week. `starts` is by
/// event.
std::vector<Proof> proveByOrder(const Instance& instance, const std::vector<SlotSet>& starts);

} // namespace slotwise
