#pragma once

#include "core/search/bitplane/kernels/pricer.h"
#include "core/search/path/search_path.h"

namespace slotwise::search {

/// Returns the weights of the competitions' three wishes, or none if the fast path cannot hold the project.
/// Every event must last one period and need a room, and every attendee must count as one person. There may
/// be no other wishes, and the pins may not conflict. A must may only limit an event's times or its rooms,
/// keep events apart, or order them.
std::optional<DislikeWeights> bitplaneWeights(const SearchProblem& problem);

/// Null if the kernels cannot hold the project.
std::unique_ptr<SearchPath> makeBitplanePath(const SearchProblem& problem);

} // namespace slotwise::search
