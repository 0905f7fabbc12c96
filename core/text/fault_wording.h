#pragma once

#include "core/analysis/blockers.h"
#include "core/analysis/pin_conflicts.h"

#include <QStringList>

/// Violations, blockers and proofs in words.
namespace slotwise {

/// What kind of thing is wrong, in a timetabler's words.
QString titleOf(const Violation& violation, const Instance& instance);
/// A sentence that stands alone.
QString describe(const Violation& violation, const Instance& instance);
/// A phrase on why `event` cannot be in the violation's place, such as "seats 30, needs 41".
QString describeFor(EventId event, const Violation& violation, const Instance& instance);
/// A phrase for one of the event's mainBlockers().
QString describeFor(EventId event, const Blocker& blocker, const Instance& instance);
QString describe(const Proof& proof, const Instance& instance);
QStringList describe(const PinConflicts& conflicts, const Instance& instance);

} // namespace slotwise
