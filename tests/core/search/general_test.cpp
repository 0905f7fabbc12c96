#include "core/analysis/proofs.h"
#include "core/generate/competition_generator.h"
#include "core/model/lists.h"
#include "core/model/trace.h"
#include "core/search/bitplane/bitplane_path.h"
#include "core/search/general/general_path.h"
#include "core/search/general/general_state.h"
#include "core/search/solve.h"
#include "tests/support/random_faculty.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

constexpr std::array everyEngine{Engine::Auto, Engine::Tabu, Engine::Anneal};

SolveRequest brief(const InstanceData& data, int seed) {
    const Engine engine = everyEngine[seed % 3];
    return {.instance = makeInstance(data),
            .engine = engine,
            .iterations = engine == Engine::Tabu ? 30 : 2000,
            .seed = static_cast<std::uint64_t>(seed)};
}

TEST(General, NoEngineBreaksAMustThatCanHoldAndNoProofDeniesWhatOneFinds) {
    int complete = 0;
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const SolveRequest request = brief(randomFaculty(random, 0.1), seed);
        const SolveResult result = solve(request);
        EXPECT_EQ(result.path, PathKind::General);
        EXPECT_LE(result.score.hard.total(),
                  score(*request.instance, Timetable(result.timetable.size())).hard.total());
        if (result.score.feasible()) {
            EXPECT_TRUE(proveImpossible(*request.instance).empty());
            ++complete;
        }
    }
    EXPECT_GT(complete, 10);
}

TEST(General, PinsAndTheLimitOnMovesHoldFromAnyStart) {
    int improved = 0;
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        SolveRequest request = brief(randomFaculty(random, 0.1), seed);
        request.start = randomTimetable(*request.instance, random);
        request.pins = randomPins(request.start, random);
        request.repairOnly = seed % 4 == 0;
        if (seed % 4 == 1)
            request.maxMoves = random.below(6);
        const SolveResult result = solve(request);
        EXPECT_TRUE(keepsPins(request.start, request.pins, result.timetable));
        EXPECT_LE(result.moved, request.maxMoves.value_or(limits::events));
        improved += result.score.betterThan(score(*request.instance, request.start)) ? 1 : 0;
    }
    EXPECT_GT(improved, 50);
}

TEST(General, BothPathsAllowTheSameMovesAtTheSamePrices) {
    int compared = 0;
    for (int seed = 0; seed < 25; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Instance instance(randomInstance(random));
        const search::SearchProblem problem(instance);
        const std::unique_ptr<search::SearchPath> fast = search::makeBitplanePath(problem);
        ASSERT_NE(fast, nullptr);
        const search::GeneralPath generalPath(problem);
        const Timetable start = fast->legalPart(randomTimetable(instance, random));
        ASSERT_EQ(generalPath.legalPart(start), start);
        const std::array moves{fast->neighbourhood(start), generalPath.neighbourhood(start)};
        ASSERT_EQ(moves[0]->penalty(), moves[1]->penalty());
        const std::vector<Place> holes = moves[0]->holes();
        for (int sample = 0; sample < 10 && !holes.empty(); ++sample) {
            const Place hole = random.pick(holes);
            std::array<std::map<EventId, Penalty>, 2> prices;
            for (const int path : {0, 1}) {
                std::vector<search::CandidateMove> candidates;
                moves[path]->listLiebhabers(hole, candidates);
                for (const search::CandidateMove& candidate : candidates)
                    if (start[candidate.event].slot != hole.slot)
                        prices[path][candidate.event] = candidate.value;
            }
            ASSERT_EQ(prices[0], prices[1]);
            compared += static_cast<int>(prices[0].size());
        }
    }
    EXPECT_GT(compared, 300);
}

TEST(General, TheWalksPenaltyIsTheRecounts) {
    int changed = 0;
    for (int seed = 0; seed < 80; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Instance instance(randomFaculty(random, 0.05));
        const Timetable any = randomTimetable(instance, random);
        // Pins may double-book people.
        const search::SearchProblem problem(instance, any, seed % 2 == 0 ? Pins() : randomPins(any, random));
        const search::GeneralPath path(problem);
        const Timetable start = path.legalPart(any);
        if (!anyOf(problem.movable, [&](EventId event) { return start[event].valid(); }))
            continue;
        const std::unique_ptr<search::CoolingSchedule> schedule = path.coolingSchedule(start);
        const std::unique_ptr<search::AnnealingWalk> walk = schedule->startWalk(random);
        const RunControl control;
        walk->work({500, std::nullopt, control}, schedule->settingsAt(0));
        changed += walk->timetable() != start ? 1 : 0;
        EXPECT_EQ(walk->penalty(), score(instance, walk->timetable()).penalty);
        walk->returnToBest();
        EXPECT_EQ(walk->penalty(), score(instance, walk->best()).penalty);
    }
    EXPECT_GT(changed, 40);
}

TEST(General, AnEventThatTakesAnyRoomMakesWayInAHall) {
    InstanceData data = tiny({{0}, {1, 2}}, 2);
    data.rooms[0].capacity = 1;
    const Instance instance(data);
    const search::SearchProblem problem(instance);
    const search::GeneralProblem general(problem);
    search::GeneralState state(general, general.allRules, {at(0, 1), Place()});
    Random random(1);
    ASSERT_TRUE(state.seat(EventId(1), SlotId(0), random));
    EXPECT_EQ(state.timetable(), (Timetable{at(0, 0), at(0, 1)}));
}

TEST(CoolingSchedule, EventsThatShareManyStudentsAndCanHardlySwapFreezeSuddenly) {
    const auto freezesSuddenly = [](const std::vector<int>& shared) {
        const Instance instance(tiny({shared, shared}, 2));
        const search::SearchProblem problem(instance);
        return search::makeBitplanePath(problem)->coolingSchedule({at(0, 0), at(1, 0)})->freezesSuddenly();
    };
    EXPECT_TRUE(freezesSuddenly({0, 1, 2, 3, 4, 5, 6, 7, 8, 9}));
    EXPECT_FALSE(freezesSuddenly({0}));
}

TEST(General, TheKernelsKeepWhatTheyCanHold) {
    InstanceData data = tiny({{0}, {0}}, 1);
    data.rules.push_back({.kind = &kinds::startingTimes, .times = {SlotId(3), SlotId(4)}});
    EXPECT_EQ(solve(brief(data, 0)).path, PathKind::Bitplane);
    data.rules.back().must = false;
    EXPECT_EQ(solve(brief(data, 0)).path, PathKind::General);
}

TEST(General, ThePapersPhasesAndChainsRunOnLongEvents) {
    struct Recorder : Observer {
        void onProgress(const Progress& progress) override { trace.add(progress); }
        void onChain(const EjectionChain& chain) override { trace.add(chain); }
        Trace trace;
    } recorder;
    InstanceData data = generateCompetition({.events = 60, .rooms = 4}).project.instance->data();
    data.events[0].length = 3;
    RunControl control;
    solve({.instance = makeInstance(data),
           .engine = Engine::Tabu,
           .iterations = 300,
           .tabu = {.idleMoves = 100}},
          control, recorder);
    EXPECT_EQ(recorder.trace.samples().front().phase, Phase::Construction);
    EXPECT_TRUE(recorder.trace.samples().back().tenure);
    ASSERT_FALSE(recorder.trace.chains().empty());
    EXPECT_FALSE(recorder.trace.chains().front().moves.empty());
}

TEST(General, EventsBoundBackToBackMayHaveABreakBetweenThem) {
    InstanceData data = tiny({{0}, {0}}, 1, 1, 4);
    data.events[0].length = 2;
    data.week.breaks.set(2);
    data.rules = {{.kind = &kinds::backToBack, .events = {.listed = {EventId(0), EventId(1)}}}};
    EXPECT_EQ(solve(brief(data, 0)).timetable, (Timetable{at(0, 0), at(3, 0)}));
}

TEST(General, TheAnnealingBreaksAMustForAWhileToGetPastIt) {
    // They share no student and must start in the same period, so neither can go first to the wished one.
    InstanceData data = tiny({{0}, {1}}, 2, 2, 4);
    const EventScope both{.listed = {EventId(0), EventId(1)}};
    data.rules = {
        {.kind = &kinds::sameStart, .numbers = {2}, .events = both},
        {.kind = &kinds::startingTimes, .events = both, .times = {SlotId(2), SlotId(6)}, .must = false}};
    const SolveResult result = solve({.instance = makeInstance(data),
                                      .engine = Engine::Anneal,
                                      .iterations = 200'000,
                                      .start = {at(0, 0), at(4, 0)}});
    EXPECT_TRUE(result.score.feasible());
    EXPECT_EQ(result.score.penalty, 0);
}

TEST(General, UntilCompleteEndsBeforeAnyImprovement) {
    const SolveResult result = solve({.instance = generateCompetition({.events = 110}).project.instance,
                                      .iterations = 1'000'000'000,
                                      .untilComplete = true});
    EXPECT_EQ(result.ending, Ending::Completed);
    EXPECT_EQ(result.iterations, 0);
}

TEST(General, AVeryLargeProjectIsPlacedByTheRepairAlone) {
    struct Recorder : Observer {
        void onProgress(const Progress& progress) override {
            builtSome = builtSome || (progress.phase == Phase::Construction && progress.unplaced < 1200);
        }
        bool builtSome = false;
    } recorder;
    InstanceData data = tiny(std::vector<std::vector<int>>(1200), 500, 7, 24);
    data.events[0].length = 2;
    RunControl control;
    const SolveResult result = solve(
        {.instance = makeInstance(data), .iterations = 1'000'000, .untilComplete = true}, control, recorder);
    EXPECT_EQ(result.ending, Ending::Completed);
    EXPECT_FALSE(recorder.builtSome);
}

TEST(General, TheMustThatCannotHoldGetsTheBlame) {
    InstanceData data = tiny({{0}, {0}, {0}, {1}}, 2, 2, 4);
    data.rules = {{.kind = &kinds::mostDays, .numbers = {2}, .people = {.allStudents = true}},
                  {.kind = &kinds::mostPeriodsADay, .numbers = {1}, .people = {.allStudents = true}}};
    const PlacingBlame blame = solve(brief(data, 0)).blame;
    ASSERT_EQ(blame.rules.size(), 2U);
    EXPECT_GT(blame.rules[1], 10 * blame.rules[0]);
    EXPECT_GT(blame.events[0], 10 * blame.events[3]);
}

TEST(Rooms, ALectureLeavesTheLaboratoryAloneAndStaysWithItsCourse) {
    InstanceData data = tiny({{0, 1}, {0, 1}, {0, 1}}, 4);
    data.features = {"Wet benches"};
    data.courses = {{"Law"}};
    data.rooms[0] = {"Laboratory", 2, {FeatureId(0)}};
    data.rooms[2].capacity = 10;
    for (Event& event : data.events)
        event.course = CourseId(0);
    for (int seed = 0; seed < 6; ++seed)
        for (const Place place : solve(brief(data, seed)).timetable)
            EXPECT_EQ(place.room, 2) << seed;
}

TEST(Pins, APinToARoomThatIsAlwaysClosedCostsNoOtherEventItsPlace) {
    const auto [project, planted] = generateCompetition({.events = 60, .rooms = 3});
    InstanceData data = project.instance->data();
    data.rooms.push_back({"Closed", 1000, {}, data.week.allSlots()});
    for (int seed = 0; seed < 3; ++seed) {
        SolveRequest request = brief(data, seed);
        request.start.resize(60);
        request.pins.resize(60);
        request.start[0] = {planted[0].slot, RoomId(3)};
        request.pins[0] = {.time = seed == 0, .room = true};
        EXPECT_EQ(solve(request).score.unplaced, 0);
    }
}

TEST(Pins, AnEventHeldPastTheEndOfTheDayMeetsNobodyInTheNextOne) {
    InstanceData data = tiny({{0}, {1}}, 2, 2, 3);
    data.events[0].length = 2;
    const Instance instance(data);
    const Timetable start{at(2, 0), at(3, 1)};
    const search::SearchProblem problem(instance, start, {{.time = true}, {}});
    const search::GeneralProblem general(problem);
    const search::GeneralState state(general, general.musts, start);
    state.occupancy().forEachHolder(EventId(0), at(2, 1),
                                    [](EventId holder) { ADD_FAILURE() << "met " << int{holder}; });
}

TEST(Threads, TheGeneralPathRepeatsItselfOnSeveral) {
    Random random(3);
    SolveRequest request = brief(randomFaculty(random, 0), 0);
    request.threads = 3;
    const SolveResult first = solve(request);
    EXPECT_EQ(first.iterations, request.iterations);
    EXPECT_EQ(solve(request).timetable, first.timetable);
}

} // namespace
} // namespace slotwise::test
