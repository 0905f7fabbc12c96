#include "core/generate/competition_generator.h"
#include "core/score/score.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

TEST(Instance, RefusesTwoEventsOfOneName) {
    InstanceData data = tiny({{0}, {0}}, 1);
    data.events[1].name = "E0";
    try {
        makeInstance(data);
        FAIL();
    } catch (const InvalidInstance& error) {
        EXPECT_EQ(error.fault, InvalidInstance::Fault::DuplicateName);
        EXPECT_EQ(error.item, "E0");
    }
}

TEST(Instance, RefusesUnknownStudentsAndOverlappingPeriods) {
    InstanceData data = tiny({{0}}, 1);
    data.students.clear();
    EXPECT_THROW(makeInstance(data), InvalidInstance);
    data = tiny({{0}}, 1);
    data.week.periods[1].start = data.week.periods[0].end - 1;
    EXPECT_THROW(makeInstance(data), InvalidInstance);
}

TEST(Project, PlacesAndPinsFollowTheirEventsIntoAnotherInstance) {
    Project project(makeInstance(tiny({{0}, {0}, {0}}, 2)));
    project.timetable = {at(0, 0), at(10, 1), at(44, 1)};
    project.pins = {Pin(), Pin::both(), Pin::both()};
    project.snapshots = {{"first", project.timetable}};
    InstanceData data = project.instance->data();
    data.events.erase(data.events.begin());
    data.rooms.erase(data.rooms.begin());
    data.week = Week::regular(4, 6);

    const Project result = replaceInstance(project, data, Match::ByName);
    EXPECT_EQ(result.timetable, (Timetable{at(7, 0), Place()}));
    EXPECT_EQ(result.pins, (Pins{Pin::both(), Pin()}));
    EXPECT_EQ(result.snapshots[0].timetable, result.timetable);
}

TEST(Project, ATimetableFollowsARenamedRoom) {
    InstanceData data = tiny({{0}}, 2);
    const Instance before(data);
    data.rooms[1].name = "Aula";
    EXPECT_EQ(carryOver({at(3, 1)}, before, Instance(data), Match::ByName), Timetable{at(3, 1)});
}

TEST(Generator, PlantsAPerfectTimetableAtAnySize) {
    for (const int events : {1, 2, 7, 40, 400, 3000}) {
        const PlantedCompetition faculty = generateCompetition({.events = events, .seed = 5});
        const Score planted = score(*faculty.project.instance, faculty.planted);
        EXPECT_EQ(faculty.project.instance->eventCount(), events);
        EXPECT_TRUE(planted.feasible()) << events;
        EXPECT_EQ(planted.penalty, 0) << events;
    }
}

TEST(Generator, DependsOnTheSeedAlone) {
    EXPECT_EQ(generateCompetition({.seed = 2}).project, generateCompetition({.seed = 2}).project);
    EXPECT_NE(generateCompetition({.seed = 2}).project, generateCompetition({.seed = 3}).project);
}

} // namespace
} // namespace slotwise::test
