#include "core/evaluator/incremental_evaluator.h"
#include "core/model/random.h"
#include "core/search/api/instruction_sets.h"
#include "core/search/bitplane/bitplane_path.h"
#include "core/search/bitplane/bitplane_state.h"
#include "tests/bench/subjects.h"

#include <benchmark/benchmark.h>

namespace slotwise::bench {
namespace {

using namespace search;

/// The clash-free swaps of a sample of the events: the moves that the annealing prices most.
struct SwapSample {
    explicit SwapSample(const Project& project)
        : problem(*project.instance), placement(problem, project.timetable) {
        Random random(1);
        SlotList reachable;
        ClashIndex::Partners found;
        for (int draw = 0; draw < 2000; ++draw) {
            const EventId event = random.pick(problem.events);
            if (!placement.slotOf(event).valid())
                continue;
            placement.clashes().reachableSlots(event, reachable);
            const int size =
                placement.clashes().swapPartners(event, placement.slotOf(event), reachable,
                                                 random.below(placement.clashes().blockCount()), found);
            swaps.emplace_back(event, std::vector(found.begin(), found.begin() + size));
            count += size;
        }
    }

    SearchProblem problem;
    LegalPlacement placement;
    std::vector<std::pair<EventId, std::vector<EventId>>> swaps;
    std::int64_t count = 0;
};

void priceWith(benchmark::State& timer, const Project& project, PricerKind path,
               const std::string& instructionSet) {
    const SwapSample sample(project);
    useInstructionSet(instructionSet);
    const BitplaneState state(sample.placement, bitplaneWeights(sample.problem).value_or(DislikeWeights()),
                              path);
    useInstructionSet({});
    std::array<int, ClashIndex::blockEvents> changes{};
    while (timer.KeepRunning())
        for (const auto& [event, partners] : sample.swaps) {
            state.pricer().swaps(event, partners, sample.placement.slotsByEvent(), changes.data());
            benchmark::DoNotOptimize(changes);
        }
    timer.SetItemsProcessed(timer.iterations() * sample.count);
}

void pricePerStudent(benchmark::State& timer, const Project& project) {
    const SwapSample sample(project);
    IncrementalEvaluator evaluator(*project.instance, project.timetable);
    while (timer.KeepRunning())
        for (const auto& [event, partners] : sample.swaps)
            for (const EventId partner : partners) {
                const Place here = project.timetable[event];
                const Place there = project.timetable[partner];
                benchmark::DoNotOptimize(
                    evaluator.priceOf(std::array{Move{event, here, there}, Move{partner, there, here}}));
            }
    timer.SetItemsProcessed(timer.iterations() * sample.count);
}

} // namespace

void addPricingBenchmarks(const Project& project) {
    if (!bitplaneWeights(SearchProblem(*project.instance)))
        return;
    const std::string prefix = "pricing/" + project.name;
    benchmark::RegisterBenchmark((prefix + "/per-student").c_str(), pricePerStudent, project);
    for (const std::string& set : instructionSets()) {
        benchmark::RegisterBenchmark(std::string(prefix).append("/dense/").append(set).c_str(), priceWith,
                                     project, PricerKind::Dense, set);
        benchmark::RegisterBenchmark(std::string(prefix).append("/sparse/").append(set).c_str(), priceWith,
                                     project, PricerKind::Sparse, set);
    }
}

} // namespace slotwise::bench
