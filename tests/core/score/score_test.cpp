#include "core/score/score.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

using Dislikes = std::array<std::int64_t, 3>;

Dislikes dislikesIn(const Instance& instance, const Timetable& timetable) {
    const Score result = score(instance, timetable);
    return {result.deviationOf(kinds::lastSlot, instance), result.deviationOf(kinds::serial, instance),
            result.deviationOf(kinds::singleDay, instance)};
}

TEST(Score, FiveInARowCountThree) {
    const Instance instance(tiny({{0}, {0}, {0}, {0}, {0}}, 1));
    const Evaluation result = evaluate(instance, {at(0, 0), at(1, 0), at(2, 0), at(3, 0), at(4, 0)});
    EXPECT_EQ(result.score.penalty, 3);
    EXPECT_EQ(result.eventPenalty, (std::vector<Penalty>{3, 3, 3, 3, 3}));
    EXPECT_EQ(result.violations.size(), 1U);
}

TEST(Score, ARunDoesNotCrossTheNight) {
    const Instance instance(tiny({{0}, {0}, {0}}, 1));
    EXPECT_EQ(dislikesIn(instance, {at(7, 0), at(8, 0), at(9, 0)}), (Dislikes{1, 0, 1}));
}

TEST(Score, ClashingEventsAreOneBusyPeriod) {
    const Instance instance(tiny({{0, 1}, {0, 1}, {0}}, 2));
    const Score result = score(instance, {at(0, 0), at(0, 0), at(0, 1)});
    EXPECT_EQ(result.hard.studentClashes, 4);
    EXPECT_EQ(result.hard.roomClashes, 1);
    EXPECT_EQ(result.penalty, 2);
}

TEST(Score, TeachersClashButPayNothing) {
    InstanceData data = tiny({{}, {}}, 2);
    data.teachers = {{"T"}};
    data.teachers[0].closed[8] = true;
    data.events[0].teachers = data.events[1].teachers = {TeacherId(0)};
    const Score result = score(Instance(data), {at(8, 0), at(8, 1)});
    EXPECT_EQ(result.hard, (HardCounts{.teacherClashes = 1, .unavailableSlots = 2}));
    EXPECT_EQ(result.penalty, 0);
}

TEST(Score, WeightsScaleThePenaltyAndNotTheCounts) {
    InstanceData data = tiny({{0}, {1, 2}}, 1);
    data.rules = competitionDislikes(5, 1, 3);
    const Score result = score(Instance(data), {at(8, 0), Place()});
    EXPECT_EQ(dislikesIn(Instance(data), {at(8, 0), Place()}), (Dislikes{1, 0, 1}));
    EXPECT_EQ(result.penalty, 8);
    EXPECT_EQ(result.distance, 2);
    EXPECT_FALSE(result.feasible());
}

TEST(Score, OrderNeedsStrictlyRisingSlots) {
    InstanceData data = tiny({{}, {}}, 2);
    data.rules = {ordering(EventId(0), EventId(1))};
    const Instance instance(data);
    EXPECT_EQ(score(instance, {at(3, 0), at(3, 1)}).hard.orderViolations, 1);
    EXPECT_EQ(score(instance, {at(3, 0), at(4, 1)}).hard.orderViolations, 0);
    EXPECT_EQ(score(instance, {at(3, 0), Place()}).hard.orderViolations, 0);
}

TEST(Score, ListingFewerProblemsLeavesTheNumbersWhole) {
    Random random(1);
    for (int round = 0; round < 30; ++round) {
        const Instance instance(randomInstance(random));
        const Timetable timetable = randomTimetable(instance, random);
        const Evaluation all = evaluate(instance, timetable);
        const Evaluation few = evaluate(instance, timetable, 2);
        EXPECT_EQ(few.score, all.score);
        EXPECT_EQ(few.broken, all.broken);
        EXPECT_LE(few.violations.size(), 4U);
    }
}

} // namespace
} // namespace slotwise::test
