#include "core/generate/competition_generator.h"
#include "core/model/lists.h"
#include "core/search/api/instruction_sets.h"
#include "core/search/solve.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

#include <set>
#include <thread>

namespace slotwise::test {
namespace {

constexpr std::array engines{Engine::Auto, Engine::Tabu, Engine::Anneal};

InstancePtr smallFaculty() {
    return generateCompetition({.events = 110, .rooms = 3}).project.instance;
}

/// A request that takes a moment with any engine.
SolveRequest quick(InstancePtr instance, Engine engine, std::uint64_t seed = 1) {
    return {.instance = std::move(instance),
            .engine = engine,
            .iterations = engine == Engine::Tabu ? 300 : 8000,
            .seed = seed};
}

TEST(Solve, NoEngineBreaksAHardConstraintOnAnyShapeOfInstance) {
    int complete = 0;
    for (int seed = 0; seed < 30; ++seed) {
        Random random(seed);
        const SolveResult result =
            solve(quick(makeInstance(randomInstance(random)), engines[seed % 3], seed));
        EXPECT_EQ(result.score.hard.total(), 0) << seed;
        complete += result.score.feasible() ? 1 : 0;
    }
    EXPECT_GT(complete, 5);
}

TEST(Solve, PinnedEventsNeverMoveEvenWhenThePinsContradict) {
    for (int seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        SolveRequest request = quick(makeInstance(randomInstance(random)), engines[seed % 3], seed);
        request.start = randomTimetable(*request.instance, random);
        request.pins = randomPins(request.start, random);
        request.repairOnly = seed % 5 == 4;
        const SolveResult result = solve(request);
        EXPECT_TRUE(keepsPins(request.start, request.pins, result.timetable));
        // Whatever is still broken, a pin has a part in.
        for (const Violation& violation : evaluate(*request.instance, result.timetable).violations)
            EXPECT_TRUE(!violation.isHard() ||
                        anyOf(violation.events, [&](EventId event) { return request.pins[event].any(); }));
    }
}

TEST(Solve, MaxMovesIsNeverExceeded) {
    int improved = 0;
    for (int seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        SolveRequest request = quick(seed % 2 == 0 ? smallFaculty() : makeInstance(randomInstance(random)),
                                     Engine::Anneal, seed);
        request.start = seed % 2 == 0 ? solve(quick(request.instance, Engine::Tabu)).timetable
                                      : randomTimetable(*request.instance, random);
        request.pins = randomPins(request.start, random);
        request.maxMoves = random.below(15);
        const SolveResult result = solve(request);
        EXPECT_LE(result.moved, request.maxMoves);
        EXPECT_EQ(result.moved, std::ssize(differences(request.start, result.timetable)));
        EXPECT_TRUE(keepsPins(request.start, request.pins, result.timetable));
        improved += result.score.betterThan(score(*request.instance, request.start)) ? 1 : 0;
    }
    EXPECT_GT(improved, 12);
}

TEST(Solve, TooFewMovesRepairWhatTheyCan) {
    SolveRequest request = quick(makeInstance(tiny({{0}, {0}, {1}, {1}, {2}, {2}}, 2)), Engine::Auto);
    request.start = {at(0, 0), at(0, 1), at(10, 0), at(10, 1), at(20, 0), at(20, 1)};
    request.maxMoves = 2;
    const SolveResult result = solve(request);
    EXPECT_EQ(result.moved, 2);
    EXPECT_EQ(result.score.hard.studentClashes, 1);
    EXPECT_EQ(result.score.unplaced, 0);
}

TEST(Solve, RepairMovesTheOneEventThatMust) {
    const auto [project, planted] = generateCompetition({.events = 110, .rooms = 4});
    SolveRequest request = quick(project.instance, Engine::Auto);
    request.start = planted;
    request.start[5] = planted[6];
    request.repairOnly = true;
    const SolveResult result = solve(request);
    EXPECT_TRUE(result.score.feasible());
    EXPECT_EQ(result.moved, 1);
    EXPECT_EQ(result.ending, Ending::Repaired);
}

TEST(Solve, OnlyTheSelectionMoves) {
    SolveRequest request = quick(smallFaculty(), Engine::Anneal);
    request.start = solve({.instance = request.instance, .engine = Engine::Tabu, .iterations = 0}).timetable;
    request.start[100] = Place();
    for (int event = 0; event < 50; ++event)
        request.only.emplace_back(event);
    const std::vector<Move> moves = differences(request.start, solve(request).timetable);
    ASSERT_FALSE(moves.empty());
    EXPECT_LT(moves.back().event, 50);
}

TEST(Solve, WithEverythingPinnedItEndsAtOnce) {
    for (const Engine engine : engines) {
        SolveRequest request = quick(smallFaculty(), engine);
        request.start = solve(request).timetable;
        request.pins.assign(request.start.size(), Pin::both());
        const SolveResult result = solve(request);
        EXPECT_EQ(result.ending, Ending::NothingToMove);
        EXPECT_EQ(result.iterations, 0);
    }
}

TEST(Solve, EndsByItselfAtWhatStudentsWithOneEventMustPay) {
    for (const Engine engine : engines) {
        const SolveResult result = solve({.instance = makeInstance(tiny({{0, 1}, {0, 2}, {0}}, 2)),
                                          .engine = engine,
                                          .iterations = 1'000'000'000});
        EXPECT_EQ(result.score.penalty, 2);
        EXPECT_EQ(result.ending, Ending::Unbeatable);
    }
}

TEST(Solve, AnImpossibleInstanceYieldsTheBestPartialTimetable) {
    for (const Engine engine : engines) {
        const SolveResult result =
            solve(quick(makeInstance(tiny({{0, 1, 2}, {0}, {0, 1}}, 2, 1, 2)), engine));
        EXPECT_EQ(result.score.unplaced, 1);
        EXPECT_EQ(result.score.distance, 1);
    }
}

TEST(Solve, TheRepairGivesUpOnASmallImpossibleInstance) {
    // The one event that fits cannot move, so the run ends as soon as the repair does.
    const SolveResult result = solve({.instance = makeInstance(tiny({{}, {}}, 1, 1, 1)),
                                      .engine = Engine::Tabu,
                                      .iterations = std::int64_t{1} << 60});
    EXPECT_EQ(result.ending, Ending::NoWayOn);
}

TEST(Solve, InstancesWithoutEventsOrRoomsAreNoTrouble) {
    for (const Engine engine : engines) {
        EXPECT_TRUE(solve(quick(makeInstance(tiny({}, 0)), engine)).score.feasible());
        EXPECT_EQ(solve(quick(makeInstance(tiny({{0}}, 0)), engine)).score.unplaced, 1);
    }
}

TEST(Solve, TheAnnealingFindsAPlantedPerfectTimetable) {
    const SolveResult result =
        solve({.instance = generateCompetition({.events = 60, .rooms = 2}).project.instance,
               .engine = Engine::Anneal,
               .iterations = 1'000'000});
    EXPECT_EQ(result.score.penalty, 0);
    EXPECT_GT(result.iterations, 1000);
}

TEST(Solve, AnEasyInstanceEndsInTheFirstSprintOfALongRun) {
    const SolveResult result =
        solve({.instance = generateCompetition({.events = 60, .rooms = 2}).project.instance,
               .engine = Engine::Anneal,
               .iterations = 10'000'000'000});
    EXPECT_EQ(result.ending, Ending::Unbeatable);
    EXPECT_LT(result.iterations, 16'000'000);
}

TEST(Solve, EveryInstructionSetGivesTheSameTimetable) {
    const Timetable expected = solve(quick(smallFaculty(), Engine::Auto)).timetable;
    for (const std::string& set : instructionSets()) {
        useInstructionSet(set);
        EXPECT_EQ(solve(quick(smallFaculty(), Engine::Auto)).timetable, expected) << set;
    }
    useInstructionSet({});
}

TEST(Threads, TheSameSeedAndCountGiveTheSameTimetable) {
    SolveRequest request =
        quick(generateCompetition({.events = 240, .rooms = 6}).project.instance, Engine::Auto);
    request.threads = 3;
    const SolveResult first = solve(request);
    EXPECT_EQ(first.iterations, request.iterations);
    EXPECT_EQ(solve(request).timetable, first.timetable);
    request.seed = 2;
    EXPECT_NE(solve(request).timetable, first.timetable);
}

/// The limit only ends a test that would hang.
bool waitUntil(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(5);
    while (!condition() && std::chrono::steady_clock::now() < deadline)
        std::this_thread::yield();
    return condition();
}

struct PhaseCounter : Observer {
    void onProgress(const Progress& progress) override {
        iterations = progress.iterations;
        phase = progress.phase;
        seen.insert(progress.phase);
    }

    std::atomic<std::int64_t> iterations = 0;
    std::atomic<Phase> phase = Phase::Construction;
    std::set<Phase> seen;
};

TEST(Threads, AnotherThreadPausesStepsAndStops) {
    // Nine events of one student in a day of nine periods: no timetable is perfect, so it runs until stopped.
    const SolveRequest request{.instance =
                                   makeInstance(tiny(std::vector<std::vector<int>>(9, {0}), 2, 1, 10)),
                               .engine = Engine::Tabu,
                               .iterations = std::int64_t{1} << 60,
                               .threads = 2};
    RunControl control;
    PhaseCounter counter;
    SolveResult result;
    control.pause();
    std::thread thread([&] { result = solve(request, control, counter); });
    for (int step = 0; step < 9 + 3; ++step)
        control.step();
    EXPECT_TRUE(waitUntil([&] { return counter.iterations >= 3; }));
    control.stop();
    thread.join();
    EXPECT_EQ(result.iterations, 3);
    EXPECT_EQ(result.ending, Ending::Stopped);
    EXPECT_TRUE(result.score.feasible());
}

TEST(Threads, AStopCoolsTheAnnealing) {
    const SolveRequest request{.instance = sampleCompetition().instance,
                               .engine = Engine::Anneal,
                               .iterations = std::int64_t{1} << 60,
                               .threads = 2};
    RunControl control;
    PhaseCounter counter;
    std::thread thread([&] { solve(request, control, counter); });
    EXPECT_TRUE(waitUntil([&] { return counter.phase == Phase::Anneal; }));
    control.stop();
    thread.join();
    EXPECT_TRUE(counter.seen.contains(Phase::Cooling));
}

} // namespace
} // namespace slotwise::test
