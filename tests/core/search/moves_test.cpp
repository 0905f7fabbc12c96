#include "core/generate/competition_generator.h"
#include "core/score/score.h"
#include "core/search/general/general_cooling.h"
#include "core/search/general/general_path.h"
#include "core/search/general/lazy_timetable_copy.h"
#include "tests/support/random_faculty.h"

#include <gtest/gtest.h>

#include <cmath>
#include <map>

namespace slotwise::test {
namespace {

struct Listener : search::MoveFilter {
    bool admits(std::span<const search::Retiming> plan) override {
        for (const search::Retiming& part : plan)
            if (part.to != part.from)
                newStarts[part.event] = part.to;
        return true;
    }
    std::map<EventId, SlotId> newStarts;
};

TEST(Moves, EachKeepsToThePlanThatWasFilteredAndDoubleBooksNothing) {
    int chains = 0;
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Instance instance(randomFaculty(random, 0.05));
        const search::SearchProblem problem(instance);
        const search::GeneralPath path(problem);
        search::GeneralState state(path.general(), path.general().allRules,
                                   path.legalPart(randomTimetable(instance, random)));
        const std::vector<EventId> candidates = search::eventsToMove(problem, state.timetable());
        Listener listener;
        search::MoveMaker moves(state, random, &listener);
        for (int step = 0; step < 150 && !candidates.empty(); ++step) {
            const Timetable before = state.timetable();
            listener.newStarts.clear();
            if (!moves.moveAtRandom(random.pick(candidates))) {
                state.takeBack();
                ASSERT_EQ(state.timetable(), before);
                continue;
            }
            state.keep();
            std::map<EventId, SlotId> made;
            for (const EventId event : instance.eventIds())
                if (state.placeOf(event).slot != before[event].slot)
                    made[event] = state.placeOf(event).slot;
            ASSERT_EQ(made, listener.newStarts);
            const auto hard = score(instance, state.timetable()).hard;
            ASSERT_EQ(hard.studentClashes + hard.teacherClashes + hard.roomClashes + hard.unavailableSlots,
                      0);
            chains += made.size() > 2 ? 1 : 0;
        }
    }
    EXPECT_GT(chains, 10);
}

TEST(Moves, AKempeShiftIsPlannedWithoutAMoveAndEndsAtItsLongest) {
    const Instance instance(tiny({{0}, {0, 1}, {1}, {2}}, 4));
    const search::SearchProblem problem(instance);
    const search::GeneralProblem general(problem);
    const Timetable start{at(0, 0), at(5, 1), at(0, 2), at(5, 3)};
    search::GeneralState state(general, general.allRules, start);
    search::KempeShift shift(state);
    EXPECT_FALSE(shift.begin(EventId(0), 5, 2) && shift.close(false));
    ASSERT_TRUE(shift.begin(EventId(0), 5, 3) && shift.close(false));
    EXPECT_EQ(state.timetable(), start);
    Random random(1);
    ASSERT_TRUE(shift.make(random));
    EXPECT_EQ(state.timetable(), (Timetable{at(5, 0), at(0, 1), at(5, 2), at(5, 3)}));
}

TEST(Moves, ClassesThatFollowEachOtherCanChangeTheirDayTogether) {
    const Instance instance(tiny({{0}, {0}}, 1, 2, 4));
    const search::SearchProblem problem(instance);
    const search::GeneralProblem general(problem);
    search::GeneralState state(general, general.allRules, {at(0, 0), at(1, 0)});
    Random random(1);
    search::MoveMaker moves(state, random);
    int together = 0;
    for (int step = 0; step < 500; ++step) {
        const bool moved = moves.moveAtRandom(EventId(0));
        const int first = state.placeOf(EventId(0)).slot;
        const int second = state.placeOf(EventId(1)).slot;
        if (moved && first >= 4 && second >= 4) {
            EXPECT_EQ(std::abs(first - second), 1);
            ++together;
        }
        state.takeBack();
    }
    EXPECT_GT(together, 0);
}

TEST(DayWishCache, SamplesDropMostDearMovesAndHardlyAnyCheapOne) {
    const auto [project, planted] = generateCompetition({.events = 60, .rooms = 2, .students = 400});
    const Instance& instance = *project.instance;
    const search::SearchProblem problem(instance);
    const search::GeneralProblem general(problem);
    const search::DayWishCache::Shared shared(general.allRules, planted);
    search::GeneralState state(general, shared.otherRules(), planted);
    search::DayWishCache wishes(shared, state);
    int moves = 0;
    int dearDropped = 0;
    int cheapDropped = 0;
    for (const EventId event : instance.eventIds())
        for (const SlotId slot : instance.week().slotIds()) {
            if (!state.fits(event, slot))
                continue;
            Timetable after = planted;
            after[event].slot = slot;
            const Penalty recount = score(instance, after).penalty;
            const std::array<search::Retiming, 1> plan{{{event, planted[event].slot, slot}}};
            ASSERT_EQ(wishes.price(plan, HUGE_VALF), recount);
            if (recount < 30)
                continue;
            ++moves;
            dearDropped += wishes.price(plan, static_cast<float>(recount) / 10) ? 0 : 1;
            cheapDropped += wishes.price(plan, static_cast<float>(recount) * 2) ? 0 : 1;
        }
    ASSERT_GT(moves, 100);
    EXPECT_GT(dearDropped, moves * 9 / 10);
    EXPECT_LE(cheapDropped, moves / 100);
}

TEST(Temperatures, OneLargeEventNeedsAHotterStartThanTheSameEnrolmentsSpreadEvenly) {
    const auto hottest = [](bool spread) {
        constexpr int students = 16;
        std::vector<std::vector<int>> events(students + 1);
        for (int student = 0; student < students; ++student) {
            events[student].push_back(student);
            events[spread ? student + 1 : students].push_back(student);
        }
        const Instance instance(tiny(events, 1));
        const search::SearchProblem problem(instance);
        return search::Temperatures(search::GeneralProblem(problem)).hottest;
    };
    EXPECT_GT(hottest(false), 1.5 * hottest(true));
}

TEST(LazyTimetableCopy, CatchesUpOnlyWhenToldAndOnlyOnWhatMoved) {
    search::LazyTimetableCopy copy({at(0, 0), at(1, 0)});
    for (const int slot : {5, 7}) {
        copy.noteMove(EventId(1));
        EXPECT_NE(copy.timetable()[1], at(slot, 0));
        copy.catchUp({at(9, 9), at(slot, 0)});
        EXPECT_EQ(copy.timetable(), (Timetable{at(0, 0), at(slot, 0)}));
    }
}

} // namespace
} // namespace slotwise::test
