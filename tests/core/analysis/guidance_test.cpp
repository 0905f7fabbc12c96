#include "core/analysis/blockers.h"
#include "core/analysis/drop_map.h"
#include "core/analysis/obstacles.h"
#include "core/analysis/suggestions.h"
#include "core/generate/competition_generator.h"
#include "core/score/score.h"
#include "tests/support/random_faculty.h"

#include <gtest/gtest.h>

#include <utility>

namespace slotwise::test {
namespace {

/// Whether the plain scorer finds more that is broken with the moved events in their new places than without
/// them.
bool breaksARule(const Instance& instance, const Timetable& before, const std::vector<Move>& moves) {
    Timetable without = before;
    for (const Move& move : moves)
        without[move.event] = Place();
    return score(instance, applied(before, moves)).hard.total() > score(instance, without).hard.total();
}

InstanceData anyInstance(int seed, Random& random) {
    return seed % 2 == 0 ? randomInstance(random) : randomFaculty(random, 0.1);
}

TEST(DropMap, EveryPlaceShowsWhatThePlainScorerFindsAfterTheDrop) {
    std::array<int, 4> seen{};
    for (int seed = 0; seed < 70; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Instance instance(anyInstance(seed, random));
        IncrementalEvaluator evaluator(instance, randomTimetable(instance, random));
        const Pins pins(instance.eventCount());
        const Penalty before = score(instance, evaluator.timetable()).penalty;
        const EventId event(random.below(instance.eventCount()));
        const DropMap map(evaluator, pins, event);
        for (int sample = 0; sample < 40; ++sample) {
            Place place = random.pick(evaluator.timetable());
            if (!place.valid() || sample % 2 == 0)
                place = at(random.below(instance.week().slotCount()), random.below(instance.roomCount()));
            const std::vector<Move> moves = dropMoves(evaluator, event, place);
            const Evaluation after = evaluate(instance, applied(evaluator.timetable(), moves), 0);
            const DropOutcome& outcome = map.at(place);
            ++seen[static_cast<int>(outcome.kind)];
            ASSERT_EQ(before + evaluator.priceOf(moves).penalty, after.score.penalty);
            ASSERT_EQ(outcome.change,
                      outcome.kind == DropOutcome::Kind::Blocked ? 0 : after.score.penalty - before);
            ASSERT_EQ(outcome.kind == DropOutcome::Kind::Blocked,
                      breaksARule(instance, evaluator.timetable(), moves));
            ASSERT_EQ(outcome.kind == DropOutcome::Kind::Blocked, !violationsAfter(evaluator, moves).empty());
            if (outcome.rearrangeable) {
                const std::vector<Move> way = rearrangement(evaluator, pins, event, place);
                ASSERT_EQ(way.at(0).to, place);
                ASSERT_FALSE(breaksARule(instance, evaluator.timetable(), way));
            }
        }
    }
    EXPECT_GT(*std::min_element(seen.begin(), seen.end()), 10);
}

TEST(DropMap, RoomsAreRearrangedOnlyAroundUnpinnedEvents) {
    InstanceData data = tiny({{0, 1}, {2}}, 2);
    data.rooms[1].capacity = 1;
    const Instance instance(data);
    IncrementalEvaluator evaluator(instance, {Place(), at(0, 0)});
    Pins pins(2);
    const std::vector<Move> expected{{EventId(0), Place(), at(0, 0)}, {EventId(1), at(0, 0), at(0, 1)}};
    EXPECT_EQ(rearrangement(evaluator, pins, EventId(0), at(0, 0)), expected);
    EXPECT_EQ(rearrangement(evaluator, pins, EventId(0), at(0, 1)), expected);
    pins[1].room = true;
    EXPECT_TRUE(rearrangement(evaluator, pins, EventId(0), at(0, 0)).empty());
}

TEST(DropMap, AnEventFromTheTrayDisplacesNobody) {
    const Instance instance(tiny({{0}, {1}}, 1));
    EXPECT_EQ(dropMoves(IncrementalEvaluator(instance, {Place(), at(0, 0)}), EventId(0), at(0, 0)).size(),
              1U);
}

TEST(Suggestions, AreRankedLegalExactAndRespectPins) {
    std::array<int, 5> ofLength{};
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const PlantedCompetition faculty =
            generateCompetition({.events = 70, .rooms = 2, .seed = random.next()});
        const InstancePtr instance =
            seed % 3 == 0 ? faculty.project.instance : makeInstance(anyInstance(seed, random));
        IncrementalEvaluator evaluator(*instance,
                                       seed % 3 == 0 ? faculty.planted : randomTimetable(*instance, random));
        Pins pins(instance->eventCount());
        for (const EventId event : instance->eventIds())
            if (evaluator.timetable()[event].valid() && random.chance(0.2))
                pins[event] = {random.chance(0.6), random.chance(0.6)};
        const Penalty before = score(*instance, evaluator.timetable()).penalty;
        Penalty previous = std::numeric_limits<Penalty>::min();
        for (const Suggestion& suggestion :
             suggest(evaluator, pins, EventId(random.below(instance->eventCount())))) {
            const Evaluation after = evaluate(*instance, applied(evaluator.timetable(), suggestion.moves), 0);
            ASSERT_EQ(before + suggestion.change, after.score.penalty);
            ASSERT_FALSE(breaksARule(*instance, evaluator.timetable(), suggestion.moves));
            ASSERT_GE(suggestion.change, std::exchange(previous, suggestion.change));
            for (const Move& move : std::span(suggestion.moves).subspan(1)) {
                ASSERT_TRUE(move.to.valid());
                ASSERT_TRUE(!pins[move.event].time || move.from.slot == move.to.slot);
                ASSERT_TRUE(!pins[move.event].room || move.from.room == move.to.room);
            }
            ++ofLength[suggestion.moves.size()];
        }
    }
    EXPECT_GT(*std::min_element(ofLength.begin() + 1, ofLength.end()), 5);
}

TEST(Suggestions, PlaceAnEventThatNeedsAChain) {
    InstanceData data = tiny({{}, {}, {}}, 1, 1, 3);
    data.events[0].closed.set(1).set(2);
    data.events[1].closed.set(2);
    const Instance instance(data);
    IncrementalEvaluator evaluator(instance, {Place(), at(0, 0), at(1, 0)});
    const std::vector<Suggestion> found = suggest(evaluator, Pins(3), EventId(0));
    ASSERT_EQ(found.size(), 1U);
    EXPECT_EQ(applied(evaluator.timetable(), found[0].moves), (Timetable{at(0, 0), at(1, 0), at(2, 0)}));
}

TEST(Blockers, ComeInOrderOfTheSlotsThatTheyBlock) {
    InstanceData data = tiny({{0, 1}, {0}, {0, 1}, {0}}, 2, 1, 4);
    data.events[0].closed.set(3);
    const Instance instance(data);
    IncrementalEvaluator evaluator(instance, {Place(), at(0, 0), at(1, 0), at(2, 0)});
    EXPECT_EQ(
        mainBlockers(evaluator, EventId(0)),
        (std::vector<Blocker>{{Blocker::Cause::StudentsBusy, 3, EventId(2)}, {Blocker::Cause::Closed, 1}}));
}

TEST(Blockers, AMustThatAloneIsInTheWayComesFirst) {
    InstanceData data = tiny({{0}, {0}, {0}, {0}}, 2, 1, 4);
    data.rules = {{.kind = &kinds::withinTimes,
                   .events = {.listed = {EventId(0)}},
                   .times = {SlotId(0), SlotId(1), SlotId(2)}}};
    const Instance instance(data);
    IncrementalEvaluator evaluator(instance, {Place(), at(0, 0), at(1, 0), at(2, 0)});
    EXPECT_EQ(mainBlockers(evaluator, EventId(0), 1),
              (std::vector<Blocker>{{.cause = Blocker::Cause::Must, .starts = 1, .rule = RuleId(0)}}));
}

TEST(Blockers, NameTheMustThatIsInTheWayOfALongEvent) {
    InstanceData data = tiny({{0}, {1}}, 2, 1, 4);
    data.events[0].length = 2;
    data.rules = {{.kind = &kinds::leastDaysApart, .numbers = {1}}};
    const Instance instance(data);
    IncrementalEvaluator evaluator(instance, {Place(), at(0, 0)});
    EXPECT_EQ(mainBlockers(evaluator, EventId(0)).at(0),
              (Blocker{.cause = Blocker::Cause::Must, .starts = 3, .rule = RuleId(0)}));
    EXPECT_EQ(violationsAfter(evaluator, dropMoves(evaluator, EventId(0), at(1, 1))).at(0).rule, 0);
}

} // namespace
} // namespace slotwise::test
