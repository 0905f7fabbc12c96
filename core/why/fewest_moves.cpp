#include "core/why/fewest_moves.h"

#include "core/score/score.h"
#include "core/search/completion.h"

namespace slotwise::why {

Remedy withFewestMoves(Remedy remedy, TrialRunner& trials) {
    constexpr int trialsOfEffort = 3;
    if (!anyPlaced(trials.project.timetable) || trials.budget.over())
        return remedy;
    const Project project = changed(trials.project, remedy.changes);
    if (score(*project.instance, project.timetable).feasible())
        return {std::move(remedy.changes), project.timetable};
    const std::int64_t until = trials.budget.steps() + trialsOfEffort * trials.patience;
    const auto spend = [&](std::int64_t steps) {
        trials.budget.spend(steps);
        return trials.budget.steps() < until && !trials.budget.over();
    };
    const auto moves = [&](const Timetable& timetable) {
        return differences(project.timetable, timetable).size();
    };
    Timetable repaired = repairWithFewMoves(project, trials.random, spend);
    if (moves(repaired) < moves(remedy.timetable) && score(*project.instance, repaired).feasible())
        remedy.timetable = std::move(repaired);
    return remedy;
}

} // namespace slotwise::why
