#include "core/evaluator/incremental_evaluator.h"
#include "core/score/score.h"
#include "tests/support/random_faculty.h"

#include <gtest/gtest.h>

#include <set>

namespace slotwise::test {
namespace {

TEST(IncrementalEvaluator, PricesEveryKindOfRuleAsThePlainRecountDoes) {
    std::set<const RuleKind*> broken;
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Instance instance(randomFaculty(random));
        IncrementalEvaluator evaluator(instance, randomTimetable(instance, random));
        for (int step = 0; step < 30; ++step) {
            const Timetable before = evaluator.timetable();
            const Cost kept = evaluator.cost();
            for (int count = random.between(1, 3); count > 0; --count) {
                const EventId event(random.below(instance.eventCount()));
                evaluator.move(event, randomPlace(instance, event, random));
            }
            const Score plain = score(instance, evaluator.timetable());
            const Cost change = evaluator.price();
            ASSERT_EQ(kept.penalty + change.penalty, plain.penalty);
            ASSERT_EQ(kept.musts + change.musts == 0,
                      plain.hard.ruleViolations + plain.hard.orderViolations == 0);
            ASSERT_EQ(evaluator.priceWithin(change), change);
            ASSERT_FALSE(evaluator.priceWithin({change.musts, change.penalty - 1}));
            if (random.chance(0.5)) {
                evaluator.keep();
            } else {
                evaluator.takeBack();
                ASSERT_EQ(evaluator.timetable(), before);
            }
            ASSERT_EQ(evaluator.cost(), IncrementalEvaluator(instance, evaluator.timetable()).cost());
            for (const RuleScore& rule : plain.rules)
                broken.insert(instance.rule(rule.rule).kind);
        }
    }
    EXPECT_EQ(broken.size(), catalogue().size());
}

TEST(IncrementalEvaluator, NoMoveGainsMoreThanThePenaltyAroundItsEvent) {
    int gains = 0;
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const Instance instance(randomFaculty(random, 0));
        IncrementalEvaluator evaluator(instance, randomTimetable(instance, random));
        for (const EventId event : instance.eventIds()) {
            const Penalty most = evaluator.penaltyAround(event);
            evaluator.move(event, randomPlace(instance, event, random));
            const Penalty gain = -evaluator.price().penalty;
            ASSERT_LE(gain, most) << seed;
            gains += gain > 0 ? 1 : 0;
            evaluator.takeBack();
        }
    }
    EXPECT_GT(gains, 100);
}

TEST(Rules, PlacingAnEventNeverBringsAMustCloserToHolding) {
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const Instance instance(randomFaculty(random, 1));
        Timetable timetable(instance.eventCount());
        std::vector<std::int64_t> deviations(instance.ruleCount());
        for (const EventId event : instance.eventIds()) {
            Timetable trial = timetable;
            trial[event] = randomPlace(instance, event, random);
            const Score result = score(instance, trial);
            if (result.hard.studentClashes + result.hard.teacherClashes + result.hard.unavailableSlots > 0)
                continue;
            timetable = trial;
            std::vector<std::int64_t> now(instance.ruleCount());
            for (const RuleScore& rule : result.rules)
                now[rule.rule] = rule.deviation;
            for (const RuleId rule : instance.ruleIds())
                ASSERT_GE(now[rule], deviations[rule]) << instance.rule(rule).kind->key << ", seed " << seed;
            deviations = now;
        }
    }
}

TEST(Rules, TheCulpritsOfTheWishesAddUpToThePenalty) {
    for (int seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const Instance instance(randomFaculty(random));
        const Evaluation evaluation = evaluate(instance, randomTimetable(instance, random));
        Penalty sum = 0;
        for (const Violation& violation : evaluation.violations)
            sum += violation.cost;
        EXPECT_EQ(sum, evaluation.score.penalty) << seed;
    }
}

} // namespace
} // namespace slotwise::test
