#pragma once

#include "core/search/completion.h"
#include "core/why/budget.h"

namespace slotwise::why {

/// One attempt to complete a project with some changes made: the proofs first, and then the search's placing.
class Trial {
public:
    /// Starts from as much of `hint` as the changed project allows.
    Trial(const Project& project, const Changes& changes, const Timetable& hint, std::uint64_t seed,
          TrialBudget& budget);

    /// Goes on until it has taken that many steps without getting nearer. It can be run again.
    void runUntilStalled(std::int64_t patience);
    void runFor(std::int64_t steps);

    /// No search can complete it, for the reasons below.
    [[nodiscard]] bool refuted() const { return !proofs_.empty() || !pinConflicts_.empty(); }
    [[nodiscard]] const std::vector<Proof>& proofs() const { return proofs_; }
    [[nodiscard]] const PinConflicts& pinConflicts() const { return pinConflicts_; }

    [[nodiscard]] std::int64_t steps() const { return steps_; }
    /// Whether timetable() places every event and breaks nothing, as checked from scratch by score().
    [[nodiscard]] bool complete() const { return complete_; }
    /// The nearest to complete so far.
    [[nodiscard]] const Timetable& timetable() const { return timetable_; }
    /// With an entry for every rule and event.
    [[nodiscard]] PlacingBlame blame() const;

private:
    [[nodiscard]] bool canGoOn() const { return completion_ && !completion_->done() && !budget_.over(); }
    void runRound();
    void takeTimetable();

    Project project_;
    TrialBudget& budget_;
    std::vector<Proof> proofs_;
    PinConflicts pinConflicts_;
    Timetable timetable_;
    bool complete_ = false;
    std::int64_t steps_ = 0;
    /// None if the trial was decided without a search.
    std::unique_ptr<Completion> completion_;
};

} // namespace slotwise::why
