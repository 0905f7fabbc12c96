#include "core/why/fewest_moves.h"

#include "core/score/score.h"
#include "core/search/general/legal_part.h"
#include "core/search/general/room_choice.h"
#include "core/search/gentle/gentle.h"

namespace slotwise::why {

Remedy withFewestMoves(Remedy remedy, Bench& bench) {
    using namespace search;
    constexpr int trialsOfEffort = 3;
    if (!anyPlaced(bench.project.timetable) || bench.budget.over())
        return remedy;
    const Project project = changed(bench.project, remedy.changes);
    if (score(*project.instance, project.timetable).feasible())
        return {std::move(remedy.changes), project.timetable};
    const SearchProblem problem(*project.instance, project.timetable, project.pins);
    const GeneralProblem general(problem);
    GentleTries tries(general, TimetableRank::of(problem, legalPart(general, problem.start)).unplaced);
    const std::int64_t until = bench.budget.steps() + trialsOfEffort * bench.patience;
    const auto spend = [&](std::int64_t steps) {
        bench.budget.spend(steps);
        return bench.budget.steps() < until && !bench.budget.over();
    };
    for (bool more = true; more; more = spend(1 + problem.eventCount / 4))
        tries.makeOne(bench.random, [&](const Placer& /*placer*/, int steps) { return spend(steps); });
    Timetable repaired = chooseRooms(problem, problem.completed(tries.best().timetable), true);
    if (countMoved(problem, repaired) < countMoved(problem, remedy.timetable) &&
        score(*project.instance, repaired).feasible())
        remedy.timetable = std::move(repaired);
    return remedy;
}

} // namespace slotwise::why
