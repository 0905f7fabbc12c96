#include "core/model/editing.h"
#include "core/model/trace.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

TEST(Editing, RemovingRenumbersWhatRefersToTheRest) {
    InstanceData data = tiny({{0, 2}, {1}, {1, 2}}, 1);
    data.rules = {ordering(EventId(1), EventId(2)),
                  {.kind = &kinds::enoughSeats, .events = {.listed = {EventId(0)}}}};
    removeStudents(data, {1});
    removeEvents(data, {0});
    EXPECT_EQ(data.students, (std::vector<Student>{{"S0"}, {"S2"}}));
    EXPECT_EQ(data.events[1].students, std::vector{StudentId(1)});
    EXPECT_EQ(data.rules, std::vector{ordering(EventId(0), EventId(1))});
}

TEST(Editing, ClosedSlotsKeepTheirWeekdayAndPeriod) {
    InstanceData data = tiny({{0}}, 1);
    data.events[0].closed.set(0).set(10).set(17);
    Week week = Week::regular(3, 4);
    week.days = {{1}, {2}, {5}};
    changeWeek(data, week);
    EXPECT_EQ(data.events[0].closed, SlotSet().set(1));
}

TEST(Editing, AddedPeriodsKeepTheRhythmAndNeverPassMidnight) {
    EXPECT_EQ(withPeriodCount({{Day{0}}, {{480, 570}, {600, 690}}}, 3).periods.back(), (Period{720, 810}));
    EXPECT_EQ(withPeriodCount(Week::standard(), 24), Week::regular(5, 24));
}

TEST(Trace, HoursOfSamplesStayBoundedAndKeepTheirExtremes) {
    Trace trace;
    Random random(1);
    for (int index = 0; index < 200'000; ++index) {
        const Penalty value = index == 777 ? 5000 : index == 150'001 ? 3 : random.between(100, 200);
        trace.add(Progress{
            .phase = index < 50 ? Phase::Tabu : Phase::Anneal, .seconds = index * 0.02, .current = value});
        if (index % 20 == 0)
            trace.add(EjectionChain{.seconds = index * 0.02});
    }
    const auto holds = [&](Penalty value) {
        return std::any_of(trace.samples().begin(), trace.samples().end(),
                           [&](const Progress& sample) { return sample.current == value; });
    };
    EXPECT_LE(trace.samples().size(), Trace::mostSamples);
    EXPECT_TRUE(holds(5000));
    EXPECT_TRUE(holds(3));
    EXPECT_EQ(trace.samples().front().phase, Phase::Tabu);
    EXPECT_LE(trace.chains().size(), Trace::mostChains);
    EXPECT_EQ(trace.chainCount(), 10'000);
    EXPECT_GT(trace.chains().back().seconds, 3900);
}

} // namespace
} // namespace slotwise::test
