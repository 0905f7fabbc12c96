#include "core/analysis/drop_map.h"
#include "core/analysis/suggestions.h"
#include "core/model/random.h"
#include "core/search/solve.h"
#include "tests/bench/subjects.h"

#include <QElapsedTimer>
#include <benchmark/benchmark.h>

namespace slotwise::bench {
namespace {

/// Asks about the largest event first and then about random ones, building the board each time as the window
/// does.
template <class Ask>
void askAboutEvents(benchmark::State& timer, const Project& project, Ask ask) {
    const std::vector<Event>& events = project.instance->data().events;
    EventId event(static_cast<int>(
        std::max_element(events.begin(), events.end(),
                         [](const Event& a, const Event& b) { return a.size() < b.size(); }) -
        events.begin()));
    Random random(1);
    QElapsedTimer clock;
    qint64 worst = 0;
    while (timer.KeepRunning()) {
        clock.start();
        ask(Board(*project.instance, project.timetable), event);
        worst = std::max(worst, clock.nsecsElapsed());
        event = EventId(random.below(events.size()));
    }
    timer.counters["worst_ms"] = static_cast<double>(worst) / 1e6;
}

/// Forces a random event into a suitable place where it clashes, pins it, and repairs.
void repairForcedEdits(benchmark::State& timer, const Project& project) {
    const Instance& instance = *project.instance;
    const Board board(instance, project.timetable);
    Random random(1);
    std::vector<int> moved;
    int feasible = 0;
    while (timer.KeepRunning()) {
        Move move;
        const auto clashes = [&] {
            const std::vector<Problem> problems = board.problemsAfter({&move, 1});
            return std::any_of(problems.begin(), problems.end(),
                               [](const Problem& p) { return p.kind == Problem::Kind::StudentClash; });
        };
        do {
            const EventId event(random.below(instance.eventCount()));
            move = {event,
                    project.timetable[event],
                    {SlotId(random.below(instance.week().slotCount())),
                     RoomId(random.below(instance.roomCount()))}};
        } while (!placeProblems(instance, move.event, move.to).empty() || !clashes());
        Pins pins(instance.eventCount());
        pins[move.event] = Pin::both();
        const SolveResult result = solve({.instance = project.instance,
                                          .seconds = 10,
                                          .start = applied(project.timetable, {move}),
                                          .pins = pins,
                                          .repairOnly = true});
        feasible += result.score.feasible() ? 1 : 0;
        moved.push_back(result.moved);
    }
    std::sort(moved.begin(), moved.end());
    timer.counters["feasible"] = feasible;
    timer.counters["median_moved"] = (moved[moved.size() / 2] + moved[(moved.size() - 1) / 2]) / 2.0;
    timer.counters["most_moved"] = moved.back();
}

} // namespace

void addEditingBenchmarks(const Project& project) {
    const auto add = [&](const char* name, int iterations, auto run) {
        benchmark::RegisterBenchmark((name + project.name).c_str(), run, project)
            ->Iterations(iterations)
            ->Unit(benchmark::kMillisecond);
    };
    add("drag/", 100, [](benchmark::State& timer, const Project& subject) {
        askAboutEvents(timer, subject, [&](const Board& board, EventId event) {
            benchmark::DoNotOptimize(DropMap(board, subject.pins, event));
        });
    });
    add("suggestions/", 50, [](benchmark::State& timer, const Project& subject) {
        askAboutEvents(timer, subject, [&](const Board& board, EventId event) {
            benchmark::DoNotOptimize(suggest(board, subject.pins, event));
        });
    });
    add("repair/", 100, repairForcedEdits);
}

} // namespace slotwise::bench
