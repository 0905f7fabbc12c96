#pragma once

#include "core/search/bitplane/bitplane_path.h"
#include "core/search/general/general_path.h"

namespace slotwise::search {

/// The fast path if it can hold the problem, and otherwise the general one.
inline std::unique_ptr<SearchPath> choosePath(const SearchProblem& problem) {
    std::unique_ptr<SearchPath> fast = makeBitplanePath(problem);
    return fast ? std::move(fast) : std::make_unique<GeneralPath>(problem);
}

} // namespace slotwise::search
