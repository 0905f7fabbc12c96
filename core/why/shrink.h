#pragma once

#include "core/model/random.h"
#include "core/why/trial.h"

namespace slotwise::why {

/// Runs the trials of one search for remedies, and holds what they share.
struct TrialRunner {
    const Project& project;
    TrialBudget& budget;
    Random random;
    /// The steps without progress after which a trial is given up.
    std::int64_t patience = 0;
    /// The failed trials after which one stage of shrink() gives up. Fewer, more patient trials use the time
    /// better.
    int mostFailures = 0;

    /// Runs a trial until it has stalled for `times` times the patience.
    Trial attempt(const Changes& changes, const Timetable& hint, int times = 1) {
        Trial trial(project, changes, hint, random.next(), budget);
        trial.runUntilStalled(times * patience);
        // What took that long once may well do so again.
        if (trial.complete())
            patience = std::max(patience, trial.steps());
        return trial;
    }
};

/// Takes back as much of the remedy as a timetable can be found for: whole changes, then people and slots,
/// then the steps of numbers. `order` has the likeliest restrictions first. It gives up once more than
/// `mostChanges` seem needed, and returns a proved remedy whenever it ends.
Remedy shrink(Remedy remedy, const std::vector<Restriction>& order, int mostChanges, TrialRunner& trials);

} // namespace slotwise::why
