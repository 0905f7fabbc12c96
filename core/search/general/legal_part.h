#pragma once

#include "core/search/general/general_problem.h"

namespace slotwise::search {

/// The pinned events, and as much else of the timetable as breaks nothing. Events keep their places in
/// `order`, or else in order of id.
Timetable legalPart(const GeneralProblem& general, const Timetable& timetable,
                    std::span<const EventId> order = {});

} // namespace slotwise::search
