#include "core/analysis/proofs.h"
#include "core/generate/generator.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

using Kind = Problem::Kind;

Problem onlyProof(const InstanceData& data) {
    const std::vector<Problem> proofs = proveImpossible(Instance(data));
    EXPECT_EQ(proofs.size(), 1U);
    return proofs.empty() ? Problem() : proofs.front();
}

TEST(Proofs, NoneForAnInstanceThatHasATimetable) {
    for (const int events : {40, 400})
        EXPECT_TRUE(proveImpossible(
                        *generateFaculty({.events = events, .rooms = fewestRooms(events)}).project.instance)
                        .empty());
}

TEST(Proofs, AnEventThatNoRoomSuits) {
    InstanceData data = tiny({{0, 1, 2}}, 2);
    data.features = {"Projector"};
    data.events[0].needs = {FeatureId(0)};
    EXPECT_EQ(onlyProof(data).kind, Kind::NoRoomWithFeatures);
    data.rooms[1] = {"Small", 2, {FeatureId(0)}};
    EXPECT_EQ(onlyProof(data),
              (Problem{.kind = Kind::NoRoomLargeEnough, .events = {EventId(0)}, .count = 3, .limit = 2}));
}

TEST(Proofs, MoreEventsThanPlacesAmongTheirRooms) {
    InstanceData data = tiny({{0, 1}, {2, 3}, {4}, {5, 6}}, 3, 1, 2);
    data.rooms[0].capacity = data.rooms[2].capacity = 1;
    EXPECT_EQ(onlyProof(data), (Problem{.kind = Kind::TooFewPlaces,
                                        .events = {EventId(0), EventId(1), EventId(3)},
                                        .rooms = {RoomId(1)},
                                        .count = 3,
                                        .limit = 2}));
}

TEST(Proofs, AStudentOrTeacherWithMoreEventsThanSlots) {
    const Problem student = onlyProof(tiny({{0, 1}, {1}, {1}}, 3, 1, 2));
    EXPECT_EQ(std::tuple(student.kind, int{student.student}, student.count, student.limit),
              std::tuple(Kind::StudentOverbooked, 1, 3, 2));
    InstanceData data = tiny({{}, {}}, 3, 1, 2);
    data.teachers = {{"T", SlotSet().set(0)}};
    data.events[0].teachers = data.events[1].teachers = {TeacherId(0)};
    EXPECT_EQ(onlyProof(data).kind, Kind::TeacherOverbooked);
}

TEST(Proofs, AnEventWithNoOpenSlot) {
    InstanceData data = tiny({{}}, 1, 1, 2);
    data.events[0].closed.set(0);
    data.rooms[0].closed.set(1);
    EXPECT_EQ(onlyProof(data).kind, Kind::NoOpenSlot);
}

TEST(Proofs, OrderingsThatCycleOrDoNotFit) {
    InstanceData data = tiny({{}, {}, {}, {}}, 4, 1, 3);
    data.orderings = {{EventId(1), EventId(2)}, {EventId(2), EventId(3)}, {EventId(3), EventId(0)}};
    EXPECT_EQ(onlyProof(data), (Problem{.kind = Kind::OrderTooLong,
                                        .events = {EventId(1), EventId(2), EventId(3), EventId(0)}}));
    data.orderings.push_back({EventId(3), EventId(1)});
    EXPECT_EQ(onlyProof(data),
              (Problem{.kind = Kind::OrderCycle, .events = {EventId(1), EventId(2), EventId(3)}}));
}

TEST(PinConflicts, IncludeAPinThatLeavesNoSlotForAnEarlierEvent) {
    InstanceData data = tiny({{}, {}}, 1);
    data.orderings = {{EventId(0), EventId(1)}};
    EXPECT_EQ(pinConflicts(Instance(data), {at(5, 0), at(0, 0)}, {{}, Pin::both()}).at(0).kind,
              Kind::OrderTooLong);
    EXPECT_TRUE(pinConflicts(Instance(data), {at(5, 0), at(1, 0)}, {{}, Pin::both()}).empty());
}

TEST(PinConflicts, AreTheViolationsThatPinsHoldInPlace) {
    const Instance instance(tiny({{0}, {0}, {1}}, 2));
    const Timetable timetable{at(0, 0), at(0, 1), at(0, 1)};
    const auto kinds = [&](const Pins& pins) {
        std::vector<Kind> found;
        for (const Problem& conflict : pinConflicts(instance, timetable, pins))
            found.push_back(conflict.kind);
        return found;
    };
    constexpr Pin time{.time = true};
    EXPECT_EQ(kinds({Pin::both(), {.room = true}, {}}), std::vector<Kind>());
    EXPECT_EQ(kinds({time, time, {}}), std::vector{Kind::StudentClash});
    EXPECT_EQ(kinds({{}, time, Pin::both()}), std::vector<Kind>());
    EXPECT_EQ(kinds({{}, Pin::both(), Pin::both()}), std::vector{Kind::RoomClash});
    EXPECT_EQ(kinds({time, time, time}), (std::vector{Kind::StudentClash, Kind::TooFewPlaces}));
}

} // namespace
} // namespace slotwise::test
