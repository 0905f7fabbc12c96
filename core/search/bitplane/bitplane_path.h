#pragma once

#include "core/search/bitplane/kernels/pricer.h"
#include "core/search/path/search_path.h"

namespace slotwise::search {

/// The one test of whether the kernels can hold a project: single periods, a room each, attendees of one
/// head, the three dislikes, musts that reduce to masks, and pins that agree. If they can, the weights of the
/// dislikes.
std::optional<DislikeWeights> bitplaneWeights(const SearchProblem& problem);

/// Null if the kernels cannot hold the project.
std::unique_ptr<SearchPath> makeBitplanePath(const SearchProblem& problem);

} // namespace slotwise::search
