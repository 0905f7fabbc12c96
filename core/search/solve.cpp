#include "core/search/solve.h"

#include "core/search/anneal/anneal.h"
#include "core/search/choose_path.h"
#include "core/search/fitted/gentle.h"
#include "core/search/fitted/phases.h"
#include "core/search/general/room_choice.h"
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
double shareOfTabuOpening(const SearchRun& run, double began) {
    const bool shown = run.chains() >= fitted::enoughChains;
    const double shareOfTime = fitted::openingShare / (shown ? 2 : 1);
    const double mostSeconds = fitted::openingSeconds / (shown ? 4 : 1);
    const SolveRequest& request = run.request();
    return std::max(
        {request.seconds
             ? shareOf(run.seconds() - began, std::min(mostSeconds, shareOfTime * (*request.seconds - began)))
             : 0,
         request.iterations
             ? shareOf(run.iterations(),
                       std::min<std::int64_t>(*request.iterations / fitted::iterationsPerOpeningMove,
                                              fitted::mostOpeningMoves))
             : 0,
         run.fraction()});
}

int threadCount(const SolveRequest& request) {
    return std::clamp(request.threads > 0 ? request.threads
                                          : static_cast<int>(std::thread::hardware_concurrency()),
                      1, limits::threads);
}

/// A search that may move any number of events: the construction, the repair, and then the engine.
class FreeSearch {
public:
    FreeSearch(const SearchPath& path, Penalty lowest, Random& random, SearchRun& run)
        : path_(path), request_(run.request()), random_(random), run_(run), team_(threadCount(request_)),
          lowest_(lowest) {}

    [[nodiscard]] int threads() const { return team_.size(); }

    void operator()() {
        // While events are left over, the engine runs in this many stretches, with another repair after each.
        constexpr int stretches = 4;
        // The rest of the time goes to the penalty of the best partial timetable.
        constexpr double repairUntil = 0.95;
        if (!complete()) {
            const int restarts = request_.engine == Engine::Tabu ? request_.tabu.constructionRestarts : 0;
            const Timetable built =
                constructs() ? construct(path_, request_.tabu.constructionWeights, restarts, random_, run_)
                             : run_.best();
            if (!complete())
                runRepair(path_, built, repairUntil, random_, run_, team_);
        }
        // A timetable that is still being built has nothing worth cooling.
        if (run_.stopped() && run_.progress().phase == Phase::Construction && !complete())
            return;
        for (int left = stretches; !(request_.untilComplete && complete()); --left) {
            const double share = (1 - run_.fraction()) / left;
            const bool last = complete() || left == 1 || run_.stopped();
            improve(last ? 1 : run_.fraction() + share / 2, left == stretches);
            if (last || run_.stopped())
                break;
            runRepair(path_, Timetable(run_.best()), run_.fraction() + share / 2, random_, run_, team_);
        }
    }

private:
    [[nodiscard]] bool complete() const { return run_.bestRank().unplaced == 0; }

    /// The paper's construction weighs every event against every place. Where that would take seconds, the
    /// other engines leave the placing to the repair.
    [[nodiscard]] bool constructs() const {
        const SearchProblem& problem = run_.problem();
        return request_.engine == Engine::Tabu ||
               static_cast<double>(problem.unplacedIn(run_.best()).size()) * problem.slotCount *
                       problem.roomCount <=
                   fitted::mostWeighings;
    }

    void improve(double until, bool first) {
        const double began = run_.seconds();
        const double from = run_.fraction();
        if (request_.engine == Engine::Tabu)
            runTabuSearch(path_, random_, run_,
                          [&] { return shareOf(run_.fraction() - from, until - from); });
        if (request_.engine == Engine::Auto && first)
            runTabuSearch(path_, random_, run_, [&] { return shareOfTabuOpening(run_, began); });
        if (request_.engine != Engine::Tabu && !(first && complete() && endsInASprint()))
            runAnnealing(path_, until, random_, run_, team_);
    }

    /// A long run first cools quickly, in a sprint, so that an easy project need not wait for the slow
    /// cooling. A second, longer sprint follows if the first came close to the lowest penalty, or if
    /// timetables freeze so suddenly that closeness tells nothing. Returns whether the run can end there.
    bool endsInASprint() {
        const double share = std::max(
            fitted::sprintSeconds / request_.seconds.value_or(HUGE_VAL),
            request_.iterations ? fitted::sprintSteps / static_cast<double>(*request_.iterations) : 0);
        if (share > fitted::mostSprintShare || run_.stopped())
            return false;
        const bool sudden = path_.coolingSchedule(run_.best())->freezesSuddenly();
        const auto excess = [&] { return static_cast<double>(run_.bestRank().penalty - lowest_); };
        const auto before = static_cast<double>(score(*request_.instance, run_.best()).penalty - lowest_);
        runAnnealing(path_, std::min(1.0, run_.fraction() + share), random_, run_, team_);
        if (!run_.stopped() && (sudden || excess() <= fitted::closeShare * before))
            runAnnealing(
                path_,
                std::min(1.0, run_.fraction() +
                                  (sudden ? fitted::sprintIfSudden : fitted::sprintAfterClose) * share),
                random_, run_, team_);
        return run_.stopped() || run_.unbeatable();
    }

    const SearchPath& path_;
    const SolveRequest& request_;
    Random& random_;
    SearchRun& run_;
    ThreadTeam team_;
    Penalty lowest_;
};

void searchGently(const GeneralPath& path, Random& random, SearchRun& run) {
    const GeneralProblem& general = path.general();
    const SearchProblem& problem = general.problem;
    const SolveRequest& request = run.request();
    if (run.bestRank().unplaced > 0)
        repairGently(general, random, run);
    const int moved = countMoved(problem, run.best());
    if (request.maxMoves && moved > *request.maxMoves) {
        // Part of the repair must do. If that breaks no rule, the moves that are left can still improve it.
        const Timetable part = withinMoves(general, problem.withPinsRestored(run.best()), *request.maxMoves);
        if (request.repairOnly || path.legalPart(part) != part)
            return;
        run.adopt(TimetableRank::of(problem, part), part);
    }
    if (request.repairOnly)
        improveGently(general, moved, fitted::stepsAfterRepair, random, run);
    else if (!request.untilComplete || run.bestRank().unplaced > 0)
        improveGently(general, request.maxMoves.value_or(moved), std::nullopt, random, run);
}

Ending endingOf(const SearchProblem& problem, const SearchRun& run, const Score& result) {
    if (run.stopped())
        return Ending::Stopped;
    if (run.request().repairOnly && result.feasible())
        return Ending::Repaired;
    if (run.request().untilComplete && result.feasible())
        return Ending::Completed;
    if (problem.movable.empty())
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
    const SearchProblem problem(instance, request.start, request.pins, request.only);
    const bool gentle = request.repairOnly || (request.maxMoves && *request.maxMoves < problem.eventCount);
    const std::unique_ptr<GeneralPath> gentlePath = gentle ? std::make_unique<GeneralPath>(problem) : nullptr;
    const std::unique_ptr<SearchPath> freePath = gentle ? nullptr : choosePath(problem);
    const SearchPath& path = gentle ? *gentlePath : *freePath;

    SearchRun run(request, problem, path.legalPart(problem.start), control, observer, began);
    const Penalty lowest = path.lowestPenalty();
    run.setLowestPenalty(lowest);
    Random random(request.seed);
    SolveResult result{.threads = gentle ? 1 : threadCount(request), .path = path.name()};
    if (gentle) {
        searchGently(*gentlePath, random, run);
    } else if (!problem.movable.empty()) {
        FreeSearch search(path, lowest, random, run);
        result.threads = search.threads();
        search();
    }
    run.publish();

    result.iterations = run.iterations();
    result.blame = run.blame();
    result.timetable = problem.withPinsRestored(run.best());
    if (gentle && request.maxMoves &&
        std::ssize(differences(problem.start, result.timetable)) > *request.maxMoves)
        result.timetable = withinMoves(gentlePath->general(), result.timetable, *request.maxMoves);
    result.timetable = chooseRooms(problem, result.timetable, gentle);
    result.score = score(instance, result.timetable);
    if (anyPlaced(problem.start)) {
        if (const Score before = score(instance, problem.start); !result.score.betterThan(before)) {
            result.timetable = problem.start;
            result.score = before;
        }
        result.moved = static_cast<int>(differences(problem.start, result.timetable).size());
    }
    result.ending = endingOf(problem, run, result.score);
    result.seconds = run.seconds();
    return result;
}

SolveResult solve(const SolveRequest& request) {
    RunControl control;
    Observer nobody;
    return solve(request, control, nobody);
}

} // namespace slotwise
