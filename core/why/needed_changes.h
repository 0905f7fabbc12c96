#pragma once

#include "core/why/change.h"

namespace slotwise::why {

/// The least that the project must give up to allow this very timetable, which places every event. None if
/// the plain recount would reject it even then.
std::optional<Remedy> remedyFrom(const Project& project, const Timetable& timetable);

} // namespace slotwise::why
