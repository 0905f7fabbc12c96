#include "core/analysis/drop_map.h"
#include "core/analysis/obstacles.h"
#include "core/analysis/suggestions.h"
#include "core/model/lists.h"
#include "core/model/random.h"
#include "core/score/place_violations.h"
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
    const Instance& instance = *project.instance;
    EventId event(0);
    for (const EventId other : instance.eventIds())
        event = instance.seatsFor(other) > instance.seatsFor(event) ? other : event;
    Random random(1);
    QElapsedTimer clock;
    qint64 worst = 0;
    while (timer.KeepRunning()) {
        clock.start();
        IncrementalEvaluator evaluator(instance, project.timetable);
        ask(evaluator, event);
        worst = std::max(worst, clock.nsecsElapsed());
        event = EventId(random.below(instance.eventCount()));
    }
    timer.counters["worst_ms"] = static_cast<double>(worst) / 1e6;
}

/// Forces a random event into a suitable place where it clashes, pins it, and repairs.
void repairForcedEdits(benchmark::State& timer, const Project& project) {
    const Instance& instance = *project.instance;
    IncrementalEvaluator evaluator(instance, project.timetable);
    Random random(1);
    std::vector<int> moved;
    int feasible = 0;
    while (timer.KeepRunning()) {
        Move move;
        const auto clashes = [&] {
            return anyOf(violationsAfter(evaluator, {&move, 1}), [](const Violation& violation) {
                return violation.kind == Violation::Kind::StudentClash;
            });
        };
        do {
            const EventId event(random.below(instance.eventCount()));
            move = {event,
                    project.timetable[event],
                    {SlotId(random.below(instance.week().slotCount())),
                     RoomId(random.between(-1, instance.roomCount() - 1))}};
        } while (anyOf(placeViolations(instance, move.event, move.to), std::mem_fn(&Violation::isHard)) ||
                 !clashes());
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
        askAboutEvents(timer, subject, [&](IncrementalEvaluator& evaluator, EventId event) {
            benchmark::DoNotOptimize(DropMap(evaluator, subject.pins, event));
        });
    });
    add("suggestions/", 50, [](benchmark::State& timer, const Project& subject) {
        askAboutEvents(timer, subject, [&](IncrementalEvaluator& evaluator, EventId event) {
            benchmark::DoNotOptimize(suggest(evaluator, subject.pins, event));
        });
    });
    add("repair/", 100, repairForcedEdits);
}

} // namespace slotwise::bench
