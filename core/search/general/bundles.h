#pragma once

#include "core/search/general/general_state.h"

namespace slotwise::search {

/// Sorts the movable events into bundles, and lists the arrangements that the musts and the pinned events
/// allow. The stage has the musts and those events. Events that have no arrangement together each stand
/// alone.
std::vector<Bundle> findBundles(GeneralState& state);

} // namespace slotwise::search
