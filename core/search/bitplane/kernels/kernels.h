#pragma once

#include "core/search/bitplane/kernels/clash_index.h"

namespace slotwise::search {

/// For the best instruction set that is allowed now.
ClashIndex::Kernels clashKernels();

} // namespace slotwise::search
