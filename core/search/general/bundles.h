#pragma once

#include "core/search/general/general_state.h"

namespace slotwise::search {

/// Sorts the movable events into bundles, and lists the arrangements that the musts and the pinned events
/// allow. `state` must watch the musts and hold those events. Events that have no arrangement together each
/// form a bundle alone.
std::vector<Bundle> findBundles(GeneralState& state);

} // namespace slotwise::search
