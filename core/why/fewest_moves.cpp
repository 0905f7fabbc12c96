#include "core/why/fewest_moves.h"

#include "core/score/score.h"
#include "core/search/general/legal_part.h"
#include "core/search/general/room_choice.h"
#include "core/search/gentle/gentle.h"

namespace slotwise::why {

Remedy withFewestMoves(Remedy remedy, TrialRunner& trials) {
    using namespace search;
    constexpr int trialsOfEffort = 3;
    if (!anyPlaced(trials.project.timetable) || trials.budget.over())
        return remedy;
    const Project project = changed(trials.project, remedy.changes);
    if (score(*project.instance, project.timetable).feasible())
        return {std::move(remedy.changes), project.timetable};
    const SearchProblem problem(*project.instance, project.timetable, project.pins);
    const GeneralProblem general(problem);
    GentleRepair tries(general, TimetableRank::of(problem, legalPart(general, problem.start)).unplaced);
    const std::int64_t until = trials.budget.steps() + trialsOfEffort * trials.patience;
    const auto spend = [&](std::int64_t steps) {
        trials.budget.spend(steps);
        return trials.budget.steps() < until && !trials.budget.over();
    };
    for (bool more = true; more; more = spend(1 + problem.eventCount / 4))
        tries.makeOne(trials.random, [&](const Placer& /*placer*/, int steps) { return spend(steps); });
    Timetable repaired = chooseRooms(problem, problem.completed(tries.best().timetable), true);
    if (countMoved(problem, repaired) < countMoved(problem, remedy.timetable) &&
        score(*project.instance, repaired).feasible())
        remedy.timetable = std::move(repaired);
    return remedy;
}

} // namespace slotwise::why
