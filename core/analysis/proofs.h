#pragma once

#include "core/score/score.h"

namespace slotwise {

/// Reasons why the instance has no complete timetable. Finding none does not prove that it has one.
std::vector<Problem> proveImpossible(const Instance& instance);

/// The violations that no search can repair, because the pins hold them in place.
std::vector<Problem> pinConflicts(const Instance& instance, const Timetable& timetable, const Pins& pins);

} // namespace slotwise
