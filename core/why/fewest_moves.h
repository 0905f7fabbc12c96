#pragma once

#include "core/why/shrink.h"

namespace slotwise::why {

/// The same changes, with a timetable that moves fewer of the project's events if a short repair finds one.
Remedy withFewestMoves(Remedy remedy, TrialRunner& trials);

} // namespace slotwise::why
