// Holds core/conflict to the model's own bookings and to the plain recount, on timetables that break
// anything.

#include "core/conflict/allowed_places.h"
#include "core/conflict/occupancy.h"
#include "core/model/lists.h"
#include "core/score/place_violations.h"
#include "core/score/score.h"
#include "tests/support/random_faculty.h"

#include <gtest/gtest.h>

#include <set>

namespace slotwise::test {
namespace {

using EventPairs = std::set<std::pair<EventId, EventId>>;

EventPairs pairsWith(const Evaluation& evaluation, std::initializer_list<Violation::Kind> kinds) {
    EventPairs pairs;
    for (const Violation& violation : evaluation.violations)
        if (contains(kinds, violation.kind)) {
            pairs.emplace(violation.events[0], violation.events[1]);
            pairs.emplace(violation.events[1], violation.events[0]);
        }
    return pairs;
}

/// It has held another timetable before, so that stale entries would show.
Occupancy usedOccupancy(const Instance& instance, Random& random) {
    Occupancy occupancy(instance, randomTimetable(instance, random));
    const Timetable timetable = randomTimetable(instance, random);
    for (const EventId event : instance.eventIds())
        occupancy.move(event, timetable[event]);
    return occupancy;
}

TEST(Occupancy, FindsTheClashesThatTheRecountFinds) {
    std::size_t clashes = 0;
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Instance instance(randomFaculty(random));
        const Occupancy occupancy = usedOccupancy(instance, random);
        LazyConflictGraph conflicts(instance);
        EventPairs ofPeople;
        EventPairs ofRooms;
        for (const EventId event : instance.eventIds()) {
            const Place place = occupancy.placeOf(event);
            if (!place.valid())
                continue;
            const MeetingTime time = occupancy.timeAt(event, place.slot);
            std::vector<EventId> met;
            occupancy.forEachConflict(conflicts.of(event), time,
                                      [&](EventId other) { met.push_back(other); });
            ASSERT_EQ(occupancy.anyConflict(conflicts.of(event), time), !met.empty());
            for (const EventId other : met) {
                ofPeople.emplace(event, other);
                ASSERT_EQ(occupancy.anyConflictBesides(other, conflicts.of(event), time), met.size() > 1);
            }
            for (const EventId other : occupancy.holdersOf(event, place))
                ofRooms.emplace(event, other);
        }
        using enum Violation::Kind;
        const Evaluation recount = evaluate(instance, occupancy.timetable());
        ASSERT_EQ(ofPeople, pairsWith(recount, {StudentClash, TeacherClash}));
        ASSERT_EQ(ofRooms, pairsWith(recount, {RoomClash}));
        clashes += std::min(ofPeople.size(), ofRooms.size());
    }
    EXPECT_GT(clashes, 100U);
}

TEST(Occupancy, APlaceIsOpenAndFreeWhenTheRecountHasNothingAgainstIt) {
    std::array<int, 2> seen{};
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Instance instance(randomFaculty(random));
        const Occupancy occupancy = usedOccupancy(instance, random);
        const std::vector<Booking> bookings = instance.bookings(occupancy.timetable());
        for (const EventId event : instance.eventIds()) {
            const Place place = randomPlace(instance, event, random);
            if (!place.valid() || !place.room.valid())
                continue;
            const auto breaks = [&](std::initializer_list<Violation::Kind> kinds) {
                return anyOf(placeViolations(instance, event, place),
                             [&](const Violation& violation) { return contains(kinds, violation.kind); });
            };
            const bool taken = anyOf(bookings, [&](const Booking& other) {
                return other.room == place.room && other.overlaps(instance.booking(event, place));
            });
            using enum Violation::Kind;
            const bool free = occupancy.isFree(place.room, occupancy.timeAt(event, place.slot));
            ASSERT_EQ(free, !taken && !breaks({ClosedRoom}));
            ASSERT_EQ(timeOpenTo(instance, event, place.slot),
                      !breaks({PastEndOfDay, InBreak, ClosedToEvent, ClosedToPerson}));
            ++seen[free ? 1 : 0];
        }
    }
    EXPECT_GT(std::min(seen[0], seen[1]), 20);
}

TEST(ConflictGraph, JoinsEventsThatSharePeopleOrThatAMustKeepsApart) {
    InstanceData data = tiny({{0}, {0}, {1}, {2}, {3}}, 2, 2, 3);
    data.events[0].length = 2;
    data.rules = {{.kind = &kinds::noOverlap, .events = {.listed = {EventId(2), EventId(3)}}}};
    const Instance instance(data);
    const ConflictGraph graph(instance);
    const auto conflict = [&](int a, Place placeOfA, int b, Place placeOfB) {
        return graph.conflict(EventId(a), placeOfA, EventId(b), placeOfB);
    };
    EXPECT_TRUE(conflict(0, at(0, 0), 1, at(1, 1)));
    EXPECT_FALSE(conflict(0, at(0, 0), 1, at(2, 0)));
    EXPECT_FALSE(conflict(0, at(2, 0), 1, at(3, 0))) << "an event does not run on into the next day";
    EXPECT_TRUE(conflict(2, at(0, 0), 3, at(0, 1)));
    EXPECT_FALSE(conflict(3, at(0, 0), 4, at(0, 1)));
    EXPECT_TRUE(conflict(3, at(0, 0), 4, at(0, 0)));
    EXPECT_FALSE(conflict(0, at(0, 0), 1, Place()));
    EXPECT_FALSE(graph.joins(EventId(2), EventId(2)));
}

} // namespace
} // namespace slotwise::test
