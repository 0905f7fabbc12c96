#pragma once

#include "core/search/general/general_placer.h"
#include "core/search/run/search_run.h"

#include <functional>

/// Re-optimising that stays close to the start timetable. Here a change of room counts as a move too, so it
/// runs on the general path whatever the project.
namespace slotwise::search {

int countMoved(const SearchProblem& problem, const Timetable& timetable);

/// Makes short, randomised tries at completing the start with few moves, and keeps the best. The tries grow
/// longer until one succeeds.
class GentleRepair {
public:
    /// `unplaced` is the number of events that the repair has to place. It sets the length of the first try.
    GentleRepair(const GeneralProblem& general, int unplaced);

    /// Returns the steps that the try took. `goesOn` is asked after each batch of steps, and is told their
    /// number.
    std::int64_t makeTry(Random& random, const std::function<bool(const Placer&, int)>& goesOn);

    /// Whether the last try is the best so far.
    [[nodiscard]] bool improved() const { return improved_; }
    /// After a try: the one that places the most, and of those moves the fewest.
    [[nodiscard]] const RankedTimetable& best() const { return best_; }

private:
    const GeneralProblem& general_;
    /// By event, in the start.
    std::vector<int> violations_;
    std::int64_t stepsAllowed_;
    RankedTimetable best_;
    std::optional<int> fewestMoved_;
    bool improved_ = false;
};

/// Fixes the start's violations and places its unplaced events, with the fewest moves that many short tries
/// find. Offers its best to the run.
void repairGently(const GeneralProblem& general, Random& random, SearchRun& run);

/// Lowers the penalty of the run's best timetable, keeping within `mostMoved` moves of the start, for
/// `steps` steps or else for the rest of the run.
void improveGently(const GeneralProblem& general, int mostMoved, std::optional<std::int64_t> steps,
                   Random& random, SearchRun& run);

/// As many of the moves from the start to `target` as `mostMoved` allows, in groups that need no other move.
Timetable withinMoves(const GeneralProblem& general, const Timetable& target, int mostMoved);

} // namespace slotwise::search
