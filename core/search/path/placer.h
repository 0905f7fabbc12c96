#pragma once

#include "core/search/run/search_run.h"

/// What the repair needs of a path.
namespace slotwise::search {

/// A timetable that breaks nothing, and its rank.
struct RankedTimetable {
    TimetableRank rank;
    Timetable timetable;
};

/// Completes a timetable, one step at a time, by putting unplaced events in and ejecting those in their way.
class Placer : public TimetableSource {
public:
    /// Everything is placed, and nothing broken.
    [[nodiscard]] virtual bool done() const = 0;
    virtual const RankedTimetable& best() = 0;
    virtual void addBlame(PlacingBlame& /*blame*/) const {}

    /// Takes steps until it is done, has taken `mostSteps`, or `goesOn` says no. That is asked after each
    /// batch, and is told the batch's steps. Returns the steps taken in all.
    std::int64_t place(std::int64_t mostSteps, int batch, const std::function<bool(int steps)>& goesOn);

private:
    /// Called only while it is not done.
    virtual void step() = 0;
};

/// How much placing a run may do, in steps of a path's placer.
struct PlacingEffort {
    /// About 10 ms of work.
    int round;
    /// What a run that counts iterations may take, however few those are, so that it still completes.
    std::int64_t least;
    /// A run that counts iterations may take one more step of placing for every so many iterations in its
    /// limit.
    int iterationsPerStep;
};

} // namespace slotwise::search
