#include "core/generate/competition_generator.h"
#include "core/search/bitplane/bitplane_neighbourhood.h"
#include "core/search/bitplane/bitplane_path.h"
#include "core/search/general/general_path.h"
#include "core/search/solve.h"
#include "core/search/tabu/construction.h"
#include "core/search/tabu/tabu_search.h"
#include "core/text/parameter_wording.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <set>

namespace slotwise::test {
namespace {

using namespace search;

const TabuParameters paper;

/// The construction reads the same on both paths.
class OnBothPaths : public testing::TestWithParam<PathKind> {
protected:
    static std::unique_ptr<SearchPath> pathOf(const SearchProblem& problem) {
        return GetParam() == PathKind::General ? std::make_unique<GeneralPath>(problem)
                                               : makeBitplanePath(problem);
    }
};
INSTANTIATE_TEST_SUITE_P(Paper, OnBothPaths, testing::Values(PathKind::Bitplane, PathKind::General));

TEST(Paper, TheDefaultsAreThePapersValues) {
    EXPECT_EQ(paper,
              (TabuParameters{{1, 1, 10, 20, 1}, 20, 8, 5, 9, 30, 2, 3, 0.01, 0.01, 0.5, 4000, 50, 200, 10}));
}

TEST_P(OnBothPaths, ConstructionTakesTheEventWithFewestPossiblePlacesFirst) {
    InstanceData data = tiny({{0}, {1, 2}, {0}}, 2, 1, 3);
    data.rooms[0].capacity = 1;
    const Instance instance(data);
    const SearchProblem problem(instance);
    const std::unique_ptr<SearchPath> path = pathOf(problem);
    Construction construction(problem, *path, problem.start, paper.constructionWeights);
    Random random(1);
    EXPECT_EQ(construction.possiblePlaces(EventId(0)), 6);
    EXPECT_EQ(construction.possiblePlaces(EventId(1)), 3);
    EXPECT_EQ(construction.takeNextEvent(random), 1);
    construction.assign(EventId(1), at(0, 1));
    EXPECT_EQ(construction.possiblePlaces(EventId(0)), 5);
    const EventId next = construction.takeNextEvent(random);
    construction.assign(next, at(1, 0));
    EXPECT_EQ(construction.possiblePlaces(EventId(2 - next)), 3);
}

TEST_P(OnBothPaths, ConstructionWeighsQ1ToQ5) {
    // One day of four periods. Student 0 is busy in periods 1 and 2; student 1 nowhere; event 3 holds room 1
    // in period 3.
    const Instance instance(tiny({{0}, {0}, {0, 1}, {2}, {3}}, 2, 1, 4));
    const SearchProblem problem(instance);
    const std::unique_ptr<SearchPath> path = pathOf(problem);
    const Timetable start{at(1, 0), at(2, 0), Place(), at(3, 1), Place()};
    const auto term = [&](int index, EventId event, Place place) {
        std::array<int, 5> weights{};
        weights[index] = 1;
        return Construction(problem, *path, start, weights).weigh(event, place);
    };
    EXPECT_EQ(term(0, EventId(2), at(3, 0)), 2);
    EXPECT_EQ(term(0, EventId(4), at(1, 1)), 1);
    EXPECT_EQ(term(1, EventId(2), at(3, 0)), 1);
    EXPECT_EQ(term(2, EventId(2), at(3, 0)), 2);
    EXPECT_EQ(term(3, EventId(2), at(3, 0)), 1);
    EXPECT_EQ(term(4, EventId(2), at(3, 0)), 1);
    const Construction construction(problem, *path, start, paper.constructionWeights);
    EXPECT_EQ(construction.weigh(EventId(2), at(3, 0)), 2 + 1 + 10 * 2 + 20 * 1 + 1);
    Random random(1);
    EXPECT_EQ(construction.bestPlace(EventId(2), random).slot, 0);
}

TEST_P(OnBothPaths, Q5IsNegativeWhenASingleClassGetsCompany) {
    const Instance instance(tiny({{0}, {0}}, 1, 2, 4));
    const SearchProblem problem(instance);
    const std::unique_ptr<SearchPath> path = pathOf(problem);
    EXPECT_EQ(Construction(problem, *path, {at(0, 0), Place()}, {0, 0, 0, 0, 1}).weigh(EventId(1), at(2, 0)),
              -1);
}

TEST_P(OnBothPaths, ConstructionBreaksTiesAtRandom) {
    const Instance instance(tiny({{}, {}}, 2, 1, 2));
    const SearchProblem problem(instance);
    const std::unique_ptr<SearchPath> path = pathOf(problem);
    std::set<int> events;
    std::set<int> places;
    for (int seed = 0; seed < 50; ++seed) {
        Random random(seed);
        Construction construction(problem, *path, problem.start, paper.constructionWeights);
        events.insert(construction.takeNextEvent(random));
        const Place place = construction.bestPlace(EventId(0), random);
        places.insert(2 * place.slot + place.room);
    }
    EXPECT_EQ(events.size(), 2U);
    EXPECT_EQ(places.size(), 4U);
}

TEST_P(OnBothPaths, ConstructionRestartsUntilItSucceeds) {
    // Ordered events in as many slots: a pass fails unless each happens to get its own slot.
    InstanceData data = tiny({{}, {}, {}}, 1, 1, 3);
    data.rules = {ordering(EventId(0), EventId(1)), ordering(EventId(1), EventId(2))};
    const Instance instance(data);
    const SearchProblem problem(instance);
    const std::unique_ptr<SearchPath> path = pathOf(problem);
    const auto successes = [&](int restarts) {
        int complete = 0;
        for (int seed = 0; seed < 20; ++seed) {
            const SolveRequest request{.iterations = 1};
            RunControl control;
            Observer nobody;
            search::SearchRun run(request, problem, problem.start, control, nobody, Clock::now());
            Random random(seed);
            complete +=
                problem.unplacedIn(construct(*path, paper.constructionWeights, restarts, random, run)).empty()
                    ? 1
                    : 0;
        }
        return complete;
    };
    EXPECT_LT(successes(0), 15);
    EXPECT_EQ(successes(200), 20);
}

TEST(Paper, TheDynamicTenureRunsFromTbToTwiceTb) {
    EXPECT_EQ(dynamicTenure(paper, 8, 399, 100, 100), 8);
    EXPECT_EQ(dynamicTenure(paper, 8, 399, 139, 100), 8 + 3);
    EXPECT_EQ(dynamicTenure(paper, 8, 399, 140, 100), 8 + 4);
    EXPECT_EQ(dynamicTenure(paper, 8, 399, 399, 100), 16);
}

TEST(Paper, TabuIsCountedInMovesOfTheEventsDay) {
    DayTabu tabu(2);
    tabu.record(EventId(0), 0, 3, 2);
    for (int move = 0; move < 10; ++move)
        tabu.record(EventId(1), 1, 2, 0);
    tabu.record(EventId(1), 3, 2, 0);
    EXPECT_TRUE(tabu.isTabu(EventId(0)));
    tabu.record(EventId(1), 3, 2, 5);
    EXPECT_FALSE(tabu.isTabu(EventId(0)));
    EXPECT_TRUE(tabu.isTabu(EventId(1)));
    tabu.forget();
    EXPECT_FALSE(tabu.isTabu(EventId(1)));
}

TEST(Paper, TheFrequencyPenaltyGrowsOnePerCentAMoveAndNeverOverflows) {
    FrequencyPenalties frequency(3, paper);
    frequency.record(EventId(0));
    frequency.record(EventId(1));
    frequency.record(EventId(0));
    EXPECT_DOUBLE_EQ(frequency.of(EventId(1)), 0.0101);
    EXPECT_DOUBLE_EQ(frequency.of(EventId(0)), 0.01 + 0.010201);
    for (int move = 0; move < 200'000; ++move)
        frequency.record(EventId(move % 2));
    EXPECT_TRUE(std::isfinite(frequency.of(EventId(1))));
    EXPECT_GT(frequency.of(EventId(1)), frequency.of(EventId(0)));
    EXPECT_GT(frequency.of(EventId(0)), frequency.of(EventId(2)));
}

std::map<int, int> choicesAmong(const std::vector<CandidateMove>& candidates, Penalty record) {
    std::map<int, int> times;
    Random random(1);
    for (int draw = 0; draw < 4000; ++draw) {
        std::vector<CandidateMove> list = candidates;
        ++times[selectMove(list, record, paper.pickProbability, random).event];
    }
    return times;
}

TEST(Paper, TheCoinWalksDownTheListSortedByValueThenFrequency) {
    auto times = choicesAmong({{EventId(0), {}, 5},
                               {EventId(1), {}, 1, 0.9},
                               {EventId(2), {}, 1, 0.2},
                               {EventId(3), {}, 0, 0, true},
                               {EventId(4), {}, 3}},
                              0);
    EXPECT_NEAR(times[2], 2000, 150);
    EXPECT_NEAR(times[1], 1000, 120);
    EXPECT_NEAR(times[4], 500, 100);
    EXPECT_NEAR(times[0], 500, 100);
    EXPECT_EQ(times[3], 0);
}

TEST(Paper, AMoveToANewBestIsTakenEvenIfTabu) {
    const std::vector<CandidateMove> candidates{{EventId(0), {}, -3, 0, true}, {EventId(1), {}, -1}};
    EXPECT_EQ(choicesAmong(candidates, -2)[0], 4000);
    EXPECT_EQ(choicesAmong(candidates, -3)[0], 0);
}

TEST(Paper, WhenEveryMoveIsTabuTheBestIsTaken) {
    EXPECT_EQ(choicesAmong({{EventId(0), {}, 4, 0, true}, {EventId(1), {}, 2, 0, true}}, 0)[1], 4000);
}

TEST_P(OnBothPaths, TheListHoldsEachEventsBestMove) {
    // Two days of two periods, one room. The student comes in on both days for a single class.
    const Instance instance(tiny({{0}, {0}}, 1, 2, 2));
    const SearchProblem problem(instance);
    const std::unique_ptr<SearchPath> path = pathOf(problem);
    const std::unique_ptr<Neighbourhood> state = path->neighbourhood({at(0, 0), at(3, 0)});
    Random random(1);
    TabuSearch tabu(problem, *state, paper, random);
    std::vector<CandidateMove> moves = tabu.listMoves();
    std::sort(moves.begin(), moves.end(),
              [](const CandidateMove& a, const CandidateMove& b) { return a.event < b.event; });
    ASSERT_EQ(moves.size(), 2U);
    EXPECT_EQ(std::pair(int{moves[0].to.slot}, moves[0].value), std::pair(2, Penalty{-2}));
    EXPECT_EQ(std::pair(int{moves[1].to.slot}, moves[1].value), std::pair(1, Penalty{-2}));
}

TEST(Paper, ChainsFollowIdleMovesFillTheHoleAndRedrawTheTenure) {
    const auto [project, planted] = generateCompetition({.events = 120, .rooms = 5});
    const SearchProblem problem(*project.instance);
    BitplaneNeighbourhood state(LegalPlacement(problem, planted), {1, 1, 1});
    TabuParameters parameters;
    parameters.idleMoves = 30;
    Random random(1);
    TabuSearch tabu(problem, state, parameters, random);
    EXPECT_EQ(tabu.tenure().basic, 8);
    std::set<int> tenures;
    int longEnough = 0;
    for (int round = 0; round < 40; ++round) {
        // The start is perfect, so no move improves.
        for (int move = 0; move < parameters.idleMoves; ++move) {
            tabu.step();
            ASSERT_FALSE(tabu.inChain());
        }
        const Penalty before = state.penalty();
        std::optional<EjectionChain> chain;
        while (!chain)
            chain = tabu.step();
        ASSERT_FALSE(chain->moves.empty());
        EXPECT_FALSE(project.instance->week().isLastOfDay(chain->moves[0].to.slot));
        for (std::size_t index = 1; index < chain->moves.size(); ++index)
            ASSERT_EQ(chain->moves[index].to, chain->moves[index - 1].from);
        EXPECT_LE(chain->moves.size(), 200U);
        longEnough += chain->moves.size() >= 50 ? 1 : 0;
        EXPECT_EQ(std::pair(chain->before, chain->after), std::pair(before, state.penalty()));
        tenures.insert(tabu.tenure().basic);
    }
    EXPECT_EQ(longEnough, 40);
    EXPECT_EQ(tenures, (std::set{5, 6, 7, 8, 9}));
}

TEST(Paper, WithinAChainAnEventIsTabuForTenSteps) {
    const Instance instance(tiny(std::vector<std::vector<int>>(11), 1, 2, 9));
    const SearchProblem problem(instance);
    Timetable start;
    for (const EventId event : instance.eventIds())
        start.push_back(at(event, 0));
    BitplaneNeighbourhood state(LegalPlacement(problem, start), {1, 1, 1});
    Random random(1);
    TabuSearch tabu(problem, state, {.idleMoves = 1}, random);
    std::optional<EjectionChain> chain;
    while (!chain)
        chain = tabu.step();
    // Of eleven events, only the one that moved eleven steps ago is ever free.
    for (std::size_t index = 11; index < chain->moves.size(); ++index)
        ASSERT_EQ(chain->moves[index].event, chain->moves[index - 11].event);
    EXPECT_GE(chain->moves.size(), 50U);
}

TEST(Paper, AFullTimetableFreezesTheSearchInsteadOfHangingIt) {
    const SolveResult result = solve({.instance = makeInstance(tiny({{0}, {0}}, 1, 1, 2)),
                                      .engine = Engine::Tabu,
                                      .iterations = 1'000'000'000});
    EXPECT_TRUE(result.score.feasible());
    EXPECT_EQ(result.ending, Ending::NothingToMove);
}

TEST(PaperParameters, TheHighestValuesOnOfferAreValid) {
    TabuParameters tabu;
    for (const PaperParameter& parameter : paperParameters(tabu)) {
        if (const auto* count = std::get_if<int*>(&parameter.value))
            **count = static_cast<int>(parameter.highest);
        else
            *std::get<double*>(parameter.value) = parameter.highest;
    }
    EXPECT_TRUE(tabu.valid());
}

} // namespace
} // namespace slotwise::test
