#pragma once

#include "core/search/general/stage.h"
#include "core/search/run/run.h"

/// Re-optimising that stays close to the start timetable. Here a change of room counts as a move too, so it
/// runs on the general path whatever the project.
namespace slotwise::search {

int countMoved(const Space& space, const Timetable& timetable);

/// Fixes the start's violations and places its unplaced events, with the fewest moves that many short tries
/// find. Offers its best to the run.
void repairGently(const Layout& layout, Random& random, Run& run);

/// Lowers the penalty of the run's best timetable, keeping within `mostMoved` moves of the start, for
/// `steps` steps or else for the rest of the run.
void improveGently(const Layout& layout, int mostMoved, std::optional<std::int64_t> steps, Random& random,
                   Run& run);

/// As many of the moves from the start to `target` as `mostMoved` allows, in groups that need no other move.
Timetable withinMoves(const Layout& layout, const Timetable& target, int mostMoved);

} // namespace slotwise::search
