#include "core/analysis/pin_conflicts.h"
#include "core/generate/competition_generator.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

using Kind = Proof::Kind;

Proof onlyProof(const InstanceData& data) {
    const std::vector<Proof> proofs = proveImpossible(Instance(data));
    EXPECT_EQ(proofs.size(), 1U);
    return proofs.empty() ? Proof() : proofs.front();
}

TEST(Proofs, NoneForAnInstanceThatHasATimetable) {
    for (const int events : {40, 400})
        EXPECT_TRUE(
            proveImpossible(
                *generateCompetition({.events = events, .rooms = fewestRooms(events)}).project.instance)
                .empty());
}

TEST(Proofs, AnEventThatNoRoomSuits) {
    InstanceData data = tiny({{0, 1, 2}}, 2);
    data.features = {"Projector"};
    data.events[0].needs = {FeatureId(0)};
    EXPECT_EQ(onlyProof(data).kind, Kind::NoRoomWithFeatures);
    data.rooms[1] = {"Small", 2, {FeatureId(0)}};
    EXPECT_EQ(onlyProof(data),
              (Proof{.kind = Kind::NoRoomLargeEnough, .events = {EventId(0)}, .needed = 3, .available = 2}));
}

TEST(Proofs, MoreEventsThanPlacesAmongTheirRooms) {
    InstanceData data = tiny({{0, 1}, {2, 3}, {4}, {5, 6}}, 3, 1, 2);
    data.rooms[0].capacity = data.rooms[2].capacity = 1;
    EXPECT_EQ(onlyProof(data), (Proof{.kind = Kind::TooFewPlaces,
                                      .events = {EventId(0), EventId(1), EventId(3)},
                                      .rooms = {RoomId(1)},
                                      .needed = 3,
                                      .available = 2}));
}

TEST(Proofs, AStudentOrTeacherWithMoreEventsThanSlots) {
    const Proof student = onlyProof(tiny({{0, 1}, {1}, {1}}, 3, 1, 2));
    EXPECT_EQ(std::tuple(student.kind, int{student.person.attendee}, student.needed, student.available),
              std::tuple(Kind::Overbooked, 1, 3, 2));
    InstanceData data = tiny({{}, {}}, 3, 1, 2);
    data.teachers = {{"T", SlotSet().set(0)}};
    data.events[0].teachers = data.events[1].teachers = {TeacherId(0)};
    EXPECT_EQ(onlyProof(data).person, Person(TeacherId(0)));
}

TEST(Proofs, AnOddLimitADayHoldsOnlyWholeDoublePeriods) {
    InstanceData data = tiny({{0}, {0}, {0}}, 1, 2, 4);
    for (Event& event : data.events)
        event.length = 2;
    data.rules = {{.kind = &kinds::mostPeriodsADay, .numbers = {3}, .people = {.allStudents = true}}};
    const Proof proof = onlyProof(data);
    EXPECT_EQ(std::tuple(proof.kind, proof.needed, proof.available), std::tuple(Kind::Overbooked, 6, 4));
}

TEST(Proofs, ARuleThatCannotHoldTellsTheDaysThatAreLeft) {
    InstanceData data = tiny({{0}, {0}, {0}}, 1, 2, 3);
    for (Event& event : data.events)
        event.closed.set(0).set(1).set(2);
    data.rules = {{.kind = &kinds::twoADay}};
    EXPECT_EQ(onlyProof(data).days, std::vector{1});
}

TEST(Proofs, AnEventWithNoOpenSlot) {
    InstanceData data = tiny({{}}, 1, 1, 2);
    data.events[0].closed.set(0);
    data.rooms[0].closed.set(1);
    EXPECT_EQ(onlyProof(data).kind, Kind::NoOpenSlot);
}

TEST(Proofs, OrderingsThatCycleOrDoNotFit) {
    InstanceData data = tiny({{}, {}, {}, {}}, 4, 1, 3);
    data.rules = {ordering(EventId(1), EventId(2)), ordering(EventId(2), EventId(3)),
                  ordering(EventId(3), EventId(0))};
    EXPECT_EQ(onlyProof(data), (Proof{.kind = Kind::OrderTooLong,
                                      .events = {EventId(1), EventId(2), EventId(3), EventId(0)}}));
    data.rules.push_back(ordering(EventId(3), EventId(1)));
    EXPECT_EQ(onlyProof(data),
              (Proof{.kind = Kind::OrderCycle, .events = {EventId(1), EventId(2), EventId(3)}}));
}

TEST(Proofs, LongEventsCountAllTheirPeriods) {
    InstanceData data = tiny({{}, {}}, 2, 1, 4);
    data.groups = {{"Year 1", 30}};
    for (Event& event : data.events)
        event.groups = {GroupId(0)};
    data.events[0].length = 4;
    EXPECT_EQ(std::pair(onlyProof(data).needed, onlyProof(data).available), std::pair(5, 4));
    data.events.pop_back();
    data.week.breaks.set(1);
    EXPECT_EQ(onlyProof(data).kind, Kind::NoOpenSlot);
}

TEST(Proofs, NameTheMustThatCannotHold) {
    InstanceData data = tiny({{0}, {0}, {0}}, 1, 2, 2);
    data.rules.push_back({.kind = &kinds::leastDaysApart, .numbers = {1}});
    EXPECT_EQ(onlyProof(data).rules, std::vector{RuleId(3)});
    data.rules.back() = {.kind = &kinds::mostDays, .numbers = {1}, .people = {.allStudents = true}};
    EXPECT_EQ(std::pair(onlyProof(data).rules, onlyProof(data).available),
              std::pair(std::vector{RuleId(3)}, 2));
}

TEST(PinConflicts, IncludeAPinToARoomThatIsNeverOpen) {
    InstanceData data = tiny({{}}, 2);
    data.rooms[0].closed.set();
    EXPECT_EQ(pinConflicts(Instance(data), {at(0, 0)}, {{.room = true}}).violations.at(0).kind,
              Violation::Kind::ClosedRoom);
}

TEST(PinConflicts, IncludeAPinThatLeavesNoSlotForAnEarlierEvent) {
    InstanceData data = tiny({{}, {}}, 1);
    data.rules = {ordering(EventId(0), EventId(1))};
    EXPECT_EQ(pinConflicts(Instance(data), {at(5, 0), at(0, 0)}, {{}, Pin::both()}).proofs.at(0).kind,
              Kind::OrderTooLong);
    EXPECT_TRUE(pinConflicts(Instance(data), {at(5, 0), at(1, 0)}, {{}, Pin::both()}).empty());
}

TEST(PinConflicts, AreTheViolationsThatPinsHoldInPlace) {
    const Instance instance(tiny({{0}, {0}, {1}}, 2));
    const Timetable timetable{at(0, 0), at(0, 1), at(0, 1)};
    const auto kinds = [&](const Pins& pins) {
        std::vector<Violation::Kind> found;
        for (const Violation& conflict : pinConflicts(instance, timetable, pins).violations)
            found.push_back(conflict.kind);
        return found;
    };
    constexpr Pin time{.time = true};
    EXPECT_EQ(kinds({Pin::both(), {.room = true}, {}}), std::vector<Violation::Kind>());
    EXPECT_EQ(kinds({time, time, {}}), std::vector{Violation::Kind::StudentClash});
    EXPECT_EQ(kinds({{}, time, Pin::both()}), std::vector<Violation::Kind>());
    EXPECT_EQ(kinds({{}, Pin::both(), Pin::both()}), std::vector{Violation::Kind::RoomClash});
    EXPECT_EQ(pinConflicts(instance, timetable, {time, time, time}).proofs.at(0).kind, Kind::TooFewPlaces);
}

} // namespace
} // namespace slotwise::test
