#pragma once

#include "core/search/general/general_problem.h"

namespace slotwise::search {

/// Returns the pinned events, and as much else of the timetable as breaks nothing. Events with a pinned room
/// are tried first. Otherwise they are tried in `order`, or by id if that is empty.
Timetable legalPart(const GeneralProblem& general, const Timetable& timetable,
                    std::span<const EventId> order = {});

} // namespace slotwise::search
