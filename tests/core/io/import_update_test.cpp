#include "core/model/editing.h"
#include "tests/core/io/import_helpers.h"
#include "tests/support/builders.h"

namespace slotwise::test {
namespace {

Project updatedBy(const Project& base, const Tables& tables) {
    ImportRequest request = requestFor(tables);
    request.base = base;
    return importTables(request).project;
}

TEST(ImportUpdate, TheSameTablesChangeNothing) {
    const Tables tables{"Course,Kind,Group,Size,Teacher,Meetings,Preferred "
                        "room,Day\nA,Lecture,Y1,40,Moe,2,Hall,\nA,Lab,Y1-A,20,Moe,1,,Tue\n",
                        "Room,Seats,Type\nHall,90,Lecture\nBench,30,Lab\n",
                        {},
                        "Teacher,Cannot,Rather not\nMoe,Fri,Mon\n"};
    Project project = importTables(requestFor(tables)).project;
    project.timetable = {at(0, 0), at(20, 0), at(9, 1)};
    project.pins[2] = Pin::both();
    EXPECT_EQ(updatedBy(project, tables), project);
}

TEST(ImportUpdate, ANewEventMayUseTheRoomsThatAreKeptForItsLikes) {
    const QByteArray rooms = "Room,Seats,Type\nHall,90,Lecture\nBench,30,Lab\n";
    const Project project = importTables(requestFor({"Course,Kind\nA,Lecture\nB,Lab\n", rooms})).project;
    const Project updated = updatedBy(project, {"Course,Kind\nC,Lab\n", {}});
    EXPECT_EQ(rulesOf(*updated.instance, kinds::roomsKept).at(0).events.listed,
              (std::vector{EventId(1), EventId(2)}));
}

TEST(ImportUpdate, OneTableLeavesWhatTheOtherSaid) {
    const QByteArray courses = "Course,Programme,Size\nArt,Law,2\nTort,Law,2\n";
    const Project project =
        importTables(requestFor({.events = courses,
                                 .enrolments = "Student,Programme,Course\n1,Law,Art\n2,Law,Tort\n"}))
            .project;
    EXPECT_EQ(updatedBy(project, {courses}), project);
    EXPECT_EQ(eventsOf(*updatedBy(project, {.enrolments = "Student,Course\n1,Art\n2,Art\n3,Art\n"}).instance),
              "Art #3 | Tort #2");
}

TEST(ImportUpdate, ADeletedMeetingComesBackUnderItsOwnName) {
    const Tables tables{.events = "Course,Meetings\nArt,2\n", .enrolments = "Student,Course\n1,Art\n"};
    const Project project = importTables(requestFor(tables)).project;
    InstanceData data = project.instance->data();
    removeEvents(data, {0});
    EXPECT_EQ(eventsOf(*updatedBy(replaceInstance(project, data, Match::ByName), tables).instance),
              "Art (2) #1 | Art (1) #1");
}

TEST(ImportUpdate, MeetingsKeepTheirOwnStudents) {
    const Project project = importTables(requestFor({.events = "Course,Meetings\nArt,3\n",
                                                     .enrolments = "Student,Course\n1,Art\n2,Art\n3,Art\n"}))
                                .project;
    InstanceData data = project.instance->data();
    data.events[1].students = {StudentId(0), StudentId(1)};
    data.events[2].students = {StudentId(2)};
    const Project updated = updatedBy(replaceInstance(project, data, Match::ByName),
                                      {.enrolments = "Student,Course\n4,Art\n3,Art\n2,Art\n1,Art\n"});
    EXPECT_EQ(eventsOf(*updated.instance), "Art (1) #4 | Art (2) #2 | Art (3) #2");
    EXPECT_EQ(updated.instance->event(EventId(2)).students, (std::vector{StudentId(0), StudentId(1)}));
}

} // namespace
} // namespace slotwise::test
