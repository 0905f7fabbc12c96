#include "core/search/solve.h"

#include "core/search/anneal/anneal.h"
#include "core/search/gentle/gentle.h"
#include "core/search/repair/repair.h"
#include "core/search/tabu/construction.h"
#include "core/search/tabu/tabu_search.h"

#include <algorithm>

namespace slotwise {
namespace {

using namespace search;

/// The default engine opens with the paper's method: long enough to show a few of its ejection chains, and
/// short enough to cost the annealing little.
bool tabuOpeningIsOver(const Run& run, double began) {
    constexpr int enoughChains = 3;
    const double shareOfTime = run.chains() >= enoughChains ? 0.04 : 0.08;
    const double mostSeconds = run.chains() >= enoughChains ? 2 : 4;
    // A tabu move prices every event, so it is as much work as hundreds of annealing steps.
    constexpr std::int64_t stepsPerMove = 3000;
    constexpr std::int64_t mostMoves = 100'000;
    const SolveRequest& request = run.request();
    return (request.seconds &&
            run.seconds() - began >= std::min(mostSeconds, shareOfTime * (*request.seconds - began))) ||
           (request.iterations &&
            run.iterations() >= std::min(*request.iterations / stepsPerMove, mostMoves)) ||
           run.fraction() >= 1;
}

int threadCount(const SolveRequest& request) {
    return std::clamp(request.threads > 0 ? request.threads
                                          : static_cast<int>(std::thread::hardware_concurrency()),
                      1, limits::threads);
}

void placeEverything(const Space& space, Random& random, Run& run, Team& team) {
    if (run.bestStanding().unplaced == 0)
        return;
    const SolveRequest& request = run.request();
    const int restarts = request.engine == Engine::Tabu ? request.tabu.constructionRestarts : 0;
    const Placement built =
        construct(Placement(space, space.start), request.tabu.constructionWeights, restarts, random, run);
    if (!built.unplaced().empty())
        runRepair(built, random, run, team);
}

void searchFreely(const Space& space, Random& random, Run& run) {
    const Engine engine = run.request().engine;
    Team team(threadCount(run.request()));
    placeEverything(space, random, run, team);
    // A timetable that is still being built has nothing worth cooling.
    if (run.stopped() && run.progress().phase == Phase::Construction && run.bestStanding().unplaced > 0)
        return;
    State state(Placement(space, run.best()));
    run.offer(state.placement(), state.penalty());
    const double began = run.seconds();
    if (engine == Engine::Tabu)
        runTabuSearch(state, random, run, [&] { return run.fraction() >= 1; });
    if (engine == Engine::Auto)
        runTabuSearch(state, random, run, [&] { return tabuOpeningIsOver(run, began); });
    if (engine != Engine::Tabu)
        runAnnealing(Placement(space, run.best()), random, run, team);

    Placement best(space, run.best());
    for (const SlotId slot : space.instance.week().slotIds())
        best.restoreRooms(slot);
    if (anyPlaced(space.start))
        run.adopt(run.bestStanding(), best.timetable());
}

void searchGently(const Space& space, Random& random, Run& run) {
    // Enough to find the cheapest of the repairs that move equally few.
    constexpr std::int64_t stepsAfterRepair = 150'000;
    const SolveRequest& request = run.request();
    if (run.bestStanding().unplaced > 0)
        repairGently(space, random, run);
    const int moved = countMoved(Placement(space, run.best()));
    if (request.maxMoves && moved > *request.maxMoves) {
        // Part of the repair must do. If that breaks no rule, the moves that are left can still improve it.
        const Timetable part = withinMoves(space, space.completed(run.best()), *request.maxMoves);
        const Placement kept(space, part);
        if (request.repairOnly || space.completed(kept.timetable()) != part)
            return;
        run.adopt(Standing::of(kept), kept.timetable());
    }
    if (request.repairOnly)
        improveGently(space, moved, stepsAfterRepair, random, run);
    else
        improveGently(space, request.maxMoves.value_or(moved), std::nullopt, random, run);
}

Ending endingOf(const Space& space, const Run& run, const Score& result) {
    if (run.stopped())
        return Ending::Stopped;
    if (run.request().repairOnly && result.feasible())
        return Ending::Repaired;
    if (space.movable.empty())
        return Ending::NothingToMove;
    if (result.feasible())
        return run.unbeatable()     ? Ending::Unbeatable
               : run.fraction() < 1 ? Ending::NothingToMove
                                    : Ending::LimitReached;
    return run.fraction() < 1 ? Ending::NoWayOn : Ending::LimitReached;
}

} // namespace

SolveResult solve(const SolveRequest& request, RunControl& control, Observer& observer) {
    const Clock::time_point began = Clock::now();
    const Instance& instance = *request.instance;
    const Space space(instance, request.start, request.pins, request.only);
    Run run(request, space, control, observer, began);
    Random random(request.seed);
    const bool gentle = request.repairOnly || (request.maxMoves && *request.maxMoves < space.eventCount);
    if (gentle)
        searchGently(space, random, run);
    else if (!space.movable.empty())
        searchFreely(space, random, run);
    run.publish();

    SolveResult result{.timetable = space.completed(run.best()),
                       .iterations = run.iterations(),
                       .threads = gentle ? 1 : threadCount(request)};
    if (request.maxMoves && std::ssize(differences(space.start, result.timetable)) > *request.maxMoves)
        result.timetable = withinMoves(space, result.timetable, *request.maxMoves);
    result.score = score(instance, result.timetable);
    if (anyPlaced(space.start)) {
        if (const Score before = score(instance, space.start); !result.score.betterThan(before)) {
            result.timetable = space.start;
            result.score = before;
        }
        result.moved = static_cast<int>(differences(space.start, result.timetable).size());
    }
    result.ending = endingOf(space, run, result.score);
    result.seconds = run.seconds();
    return result;
}

SolveResult solve(const SolveRequest& request) {
    RunControl control;
    Observer nobody;
    return solve(request, control, nobody);
}

} // namespace slotwise
