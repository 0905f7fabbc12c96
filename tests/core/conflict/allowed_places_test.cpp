#include "core/conflict/allowed_places.h"
#include "tests/support/random_faculty.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

TEST(OwnPlace, TheTableOfRoomsAgreesWithAskingForEach) {
    int barred = 0;
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const Instance instance(randomFaculty(random, 0.7));
        const BitMatrix allowed = allowedRooms(instance);
        for (const EventId event : instance.eventIds())
            for (const RoomId room : instance.roomIds()) {
                ASSERT_EQ(allowed.test(event, room), allowedIn(instance, event, room)) << seed;
                barred += instance.suits(room, event) && !allowed.test(event, room) ? 1 : 0;
            }
    }
    EXPECT_GT(barred, 50);
}

TEST(OwnPlace, AKindThatSpeaksOnlyOfItsRoomsHasNoOtherFaults) {
    int faults = 0;
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const Instance instance(randomFaculty(random));
        for (const EventId event : instance.eventIds())
            for (const RuleId rule : instance.placeRulesOf(event)) {
                if (!instance.rule(rule).kind->onlyInItsRooms)
                    continue;
                std::vector<int> listed(instance.roomCount() + 1);
                forEachRoomFault(instance, rule, event, [&](RoomId room, int deviation) {
                    listed[room + 1] += deviation;
                    ++faults;
                });
                for (int room = -1; room < instance.roomCount(); ++room)
                    ASSERT_EQ(listed[room + 1],
                              instance.placeDeviation(rule, instance.booking(event, at(0, room))))
                        << seed;
            }
    }
    EXPECT_GT(faults, 20);
}

} // namespace
} // namespace slotwise::test
