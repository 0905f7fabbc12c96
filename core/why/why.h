#pragma once

#include "core/analysis/pin_conflicts.h"
#include "core/search/api/run_control.h"
#include "core/why/change.h"

#include <functional>

/// Looks for the smallest changes that let a project be completed.
namespace slotwise::why {

/// The project for which remedies are sought, and the limits on the search.
struct Request {
    /// Its pins hold, and its timetable is the first start.
    Project project;
    /// It ends at whichever limit comes first; at least one must be set. With iterations alone, which count
    /// steps of placing, the same seed gives the same findings.
    std::optional<double> seconds;
    std::optional<std::int64_t> iterations;
    std::uint64_t seed = 1;
};

/// The remedies and the proofs that have been found so far, and the effort that they took.
struct Findings {
    /// The smallest first. If the project can be completed as it is, the only one has no changes.
    std::vector<Remedy> remedies;
    /// Proofs that the project cannot be completed as it is. An empty list does not mean that it can.
    std::vector<Proof> proofs;
    PinConflicts pinConflicts;
    /// The proofs hold even without every must, closed time and pin.
    bool beyondRemedy = false;

    bool finished = false;
    bool stopped = false;
    double seconds = 0;
    /// The used share of the limit.
    double fraction = 0;
    std::int64_t iterations = 0;

    [[nodiscard]] bool completeAsItIs() const {
        return !remedies.empty() && remedies.front().changes.empty();
    }
};

/// Runs on the calling thread, and shows `watch` what it has many times a second. It heeds only the control's
/// stop().
Findings findRemedies(const Request& request, const RunControl& control,
                      const std::function<void(const Findings&)>& watch = {});

} // namespace slotwise::why
