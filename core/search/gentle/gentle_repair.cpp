#include "core/search/gentle/gentle.h"

#include "core/model/lists.h"
#include "core/score/score.h"
#include "core/search/fitted/gentle.h"
#include "core/search/general/legal_part.h"

#include <algorithm>
#include <utility>

namespace slotwise::search {
namespace {

/// The events in the order in which they may keep their places: those in the most violations last.
std::vector<EventId> keepingOrder(const SearchProblem& problem, const std::vector<int>& violations,
                                  Random& random) {
    std::vector<std::pair<double, EventId>> keyed;
    std::vector<EventId> order;
    for (const EventId event : problem.movable)
        if (violations[event] == 0)
            order.push_back(event);
        else
            keyed.emplace_back(violations[event] + 1.5 * random.fraction(), event);
    std::sort(keyed.begin(), keyed.end());
    for (const auto& [key, event] : keyed)
        order.push_back(event);
    return order;
}

/// Whether one of the moves may need the other.
bool dependent(const GeneralProblem& general, const Move& a, const Move& b) {
    const SearchProblem& problem = general.problem;
    const Monitors::OfEvent& ofA = general.musts->of(a.event);
    const Monitors::OfEvent& ofB = general.musts->of(b.event);
    return problem.conflicts.conflict(a.event, a.to, b.event, b.from) ||
           problem.conflicts.conflict(a.event, a.from, b.event, b.to) || intersect(ofA.sets, ofB.sets) ||
           intersect(ofA.cohorts, ofB.cohorts);
}

/// Puts events back in their start places wherever that breaks nothing.
Timetable sentHome(const GeneralProblem& general, const Timetable& timetable) {
    const SearchProblem& problem = general.problem;
    GeneralState state(general, general.musts, timetable);
    for (bool again = true; std::exchange(again, false);)
        for (const EventId event : problem.events)
            if (state.isPlaced(event) && state.placeOf(event) != problem.start[event])
                again = state.tryToKeep(event, problem.start[event]) || again;
    return state.timetable();
}

} // namespace

int countMoved(const SearchProblem& problem, const Timetable& timetable) {
    return static_cast<int>(std::count_if(problem.events.begin(), problem.events.end(), [&](EventId event) {
        return timetable[event] != problem.start[event];
    }));
}

GentleRepair::GentleRepair(const GeneralProblem& general, int unplaced)
    : general_(general), violations_(general.problem.eventCount),
      stepsAllowed_(30 + 10 * std::int64_t{unplaced}) {
    for (const Violation& violation : evaluate(general.problem.instance, general.problem.start).violations)
        for (const EventId event : violation.events)
            violations_[event] += violation.isHard() ? 1 : 0;
}

std::int64_t GentleRepair::makeTry(Random& random, const std::function<bool(const Placer&, int)>& goesOn) {
    constexpr int batch = 64;
    const SearchProblem& problem = general_.problem;
    const std::vector<EventId> order = keepingOrder(problem, violations_, random);
    GeneralPlacer placer(general_, legalPart(general_, problem.start, order), random.next());
    placer.preferStart();
    const std::int64_t steps =
        placer.place(stepsAllowed_, batch, [&](int taken) { return goesOn(placer, taken); });
    const RankedTimetable& found = placer.best();
    Timetable result = sentHome(general_, found.timetable);
    const int moved = countMoved(problem, result);
    improved_ = !fewestMoved_ || std::pair(found.rank, moved) < std::pair(best_.rank, *fewestMoved_);
    if (improved_) {
        best_.rank = found.rank;
        best_.timetable = std::move(result);
        fewestMoved_ = moved;
    }
    if (best_.rank.unplaced > 0)
        stepsAllowed_ = std::min<std::int64_t>(stepsAllowed_ * 3 / 2, fitted::longestTry);
    return steps;
}

void repairGently(const GeneralProblem& general, Random& random, SearchRun& run) {
    const std::int64_t events = general.problem.eventCount;
    run.begin(Phase::Repair);
    GentleRepair repair(general, run.bestRank().unplaced);
    std::int64_t idleWork = 0;
    const std::int64_t patience =
        std::min<std::int64_t>(fitted::mostIdleSteps, fitted::leastIdleSteps + events * events);
    const auto mustEnd = [&] { return run.stopped() || run.outOfTime(); };
    const auto goesOn = [&](const Placer& placer, int /*steps*/) {
        run.checkpoint(placer);
        return !mustEnd();
    };
    for (int idleTries = 0; idleTries < fitted::mostIdleTries && idleWork < patience && !mustEnd();
         ++idleTries) {
        idleWork += repair.makeTry(random, goesOn) + events / 4;
        if (repair.improved()) {
            run.adopt(repair.best().rank, repair.best().timetable);
            idleTries = 0;
            idleWork = 0;
        }
    }
}

Timetable withinMoves(const GeneralProblem& general, const Timetable& target, int mostMoved) {
    const SearchProblem& problem = general.problem;
    std::vector<Move> left = differences(problem.start, target);
    std::vector<std::vector<Move>> groups;
    while (!left.empty()) {
        std::vector<Move> group{left.back()};
        left.pop_back();
        for (std::size_t next = 0; next < group.size(); ++next) {
            const auto joining = std::stable_partition(left.begin(), left.end(), [&](const Move& move) {
                return !dependent(general, group[next], move);
            });
            group.insert(group.end(), joining, left.end());
            left.erase(joining, left.end());
        }
        groups.push_back(std::move(group));
    }
    std::stable_sort(groups.begin(), groups.end(),
                     [](const auto& a, const auto& b) { return a.size() < b.size(); });
    Timetable result = problem.start;
    for (const std::vector<Move>& group : groups)
        if ((mostMoved -= static_cast<int>(group.size())) >= 0)
            result = applied(std::move(result), group);
    return result;
}

} // namespace slotwise::search
