#pragma once

#include "core/analysis/proofs.h"

namespace slotwise {

/// What no search can repair, because the pins hold it in place.
struct PinConflicts {
    std::vector<Violation> violations;
    std::vector<Proof> proofs;

    [[nodiscard]] bool empty() const { return violations.empty() && proofs.empty(); }
    /// The events that take part.
    [[nodiscard]] std::vector<EventId> events() const;
};
PinConflicts pinConflicts(const Instance& instance, const Timetable& timetable, const Pins& pins);

} // namespace slotwise
