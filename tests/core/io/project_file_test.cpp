#include "core/io/open.h"
#include "core/io/project_format.h"
#include "core/score/score.h"
#include "tests/support/random_faculty.h"
#include "tests/support/scratch.h"

#include <QDir>
#include <gmock/gmock.h>

#include <csignal>
#include <sys/resource.h>

namespace slotwise::test {
namespace {

using testing::HasSubstr;

std::string failureWith(const char* before, const char* after) {
    return failureOf(
        [&] { parseProject(readFile(dataPath("version-1.slotwise")).replace(before, after), "p"); });
}

// Every release must open this file, unchanged, with these values.
TEST(ProjectFile, Version1OpensWhole) {
    using namespace std::chrono;
    const Project project = openProject(dataPath("version-1.slotwise")).project;
    const InstanceData& data = project.instance->data();
    const std::vector everyone{StudentId(0), StudentId(1), StudentId(2)};
    EXPECT_EQ(project.name, "Vår \"2027\"");
    EXPECT_EQ(project.term, (Term{2027y / 3 / 15, 2027y / 4 / 9, "Europe/Oslo"}));
    EXPECT_EQ(project.settings,
              (SolverSettings{Engine::Tabu,
                              12.5,
                              ~std::uint64_t{0},
                              3,
                              {{2, 3, 4, 5, 6}, 3, 7, 4, 12, 25, 3, 1, 0.02, 0.03, 0.75, 500, 40, 60, 11}}));
    EXPECT_EQ(data.week, (Week{{Day{1}, Day{5}}, {{495, 585}, {615, 705}, {1350, 1440}}}));
    std::vector<Rule> rules = competitionDislikes(4, 0, 2);
    rules.push_back(ordering(EventId(0), EventId(1)));
    EXPECT_EQ(data.rules, rules);
    EXPECT_EQ(data.courses, std::vector{Course{"Økonomi"}});
    EXPECT_EQ(data.features, (std::vector<std::string>{"Projector", "Avtrekk"}));
    EXPECT_EQ(data.students, (std::vector<Student>{{"007"}, {"Åse"}, {"=1+1"}}));
    EXPECT_EQ(data.teachers, (std::vector{Teacher{"Lind, K.", SlotSet().set(2).set(5)}}));
    EXPECT_EQ(data.rooms.at(1), (Room{"../Blå sal", 2, {FeatureId(0), FeatureId(1)}, SlotSet().set(3)}));
    EXPECT_EQ(
        data.events.at(1),
        (Event{
            "Økonomi (2)", CourseId(0), everyone, {}, {TeacherId(0)}, {}, {FeatureId(0)}, SlotSet().set(0)}));
    EXPECT_EQ(data.events.at(2).name, "<b>Kjemi</b>, \"lab\"\nB");

    EXPECT_EQ(project.timetable, (Timetable{at(0, 0), at(4, 0), at(5, 1), Place()}));
    EXPECT_EQ(project.pins, (Pins{Pin::both(), {.time = true}, {.room = true}, {}}));
    EXPECT_EQ(project.snapshots,
              (std::vector{Snapshot{"First try", {at(1, 0), Place(), Place(), at(2, 1)}}}));
    EXPECT_EQ(parseProject(formatProject(project), "p").project, project);
}

// And this one.
TEST(ProjectFile, Version2OpensWhole) {
    using namespace std::chrono;
    const auto [project, notes, lossy] = openProject(dataPath("version-2.slotwise"));
    const InstanceData& data = project.instance->data();
    EXPECT_TRUE(notes.isEmpty() && !lossy);
    EXPECT_EQ(project.term.holidays, (std::vector<Holiday>{{"Høstferie", 2027y / 10 / 4, 2027y / 10 / 8},
                                                           {"", 2027y / 11 / 1, 2027y / 11 / 1}}));
    EXPECT_EQ(project.omissions, (std::vector{Omission{"Virtual room", 3}}));
    EXPECT_EQ(data.week, (Week{{{0}, {2, "Lab day"}, {{}, "يوم"}},
                               {{495, 585}, {615, 705, "Second"}, {0, 0, "Late"}},
                               SlotSet().set(1)}));
    EXPECT_EQ(data.students, (std::vector<Student>{{"007"}, {"008", "Åse Lund"}}));
    EXPECT_EQ(data.groups, (std::vector<Group>{{"Year 1", 0, {GroupId(1)}, {StudentId(1)}, SlotSet().set(8)},
                                               {"Lab A", 12}}));
    EXPECT_EQ(data.courses, (std::vector{Course{"KJM1", "Kjemi"}}));
    EXPECT_EQ(data.buildings.at(data.rooms.at(0).building), "North");
    EXPECT_EQ(data.events.at(0).fetId, 17);
    EXPECT_EQ(data.events.at(1), (Event{"KJM1 (2)",
                                        CourseId(0),
                                        {},
                                        {GroupId(1)},
                                        {},
                                        {EventKindId(1)},
                                        {FeatureId(0)},
                                        SlotSet().set(6),
                                        2,
                                        14}));
    EXPECT_FALSE(data.events.at(2).needsRoom);
    EXPECT_EQ(project.timetable, (Timetable{at(0, 0), at(3, 1), at(5, -1), Place()}));

    ASSERT_EQ(data.rules.size(), 36U);
    EXPECT_EQ(data.rules[0],
              (Rule{.kind = &kinds::withinTimes,
                    .events = {{}, {CourseId(0)}, {EventKindId(1)}, {TeacherId(0)}, {GroupId(1)}, 2},
                    .times = {SlotId(3), SlotId(4)}}));
    EXPECT_EQ(data.rules[2],
              (Rule{.kind = &kinds::inRooms, .rooms = {RoomId(0), RoomId(1)}, .enabled = false}));
    EXPECT_EQ(data.rules[8].people, (PeopleScope{false, false, {TeacherId(0)}, {GroupId(0)}, false}));
    EXPECT_EQ(data.rules[19].numbers, (RuleNumbers{2, 1, 0}));
    EXPECT_EQ(data.rules[22].numbers, (RuleNumbers{2, 1, 0}));
    EXPECT_TRUE(data.rules[23].events.eachCourse);
    EXPECT_EQ(data.rules[29].events.listed, (std::vector{EventId(1), EventId(0)}));
    const Score result = score(*project.instance, project.timetable);
    EXPECT_EQ(result.hard.total(), 0);
    EXPECT_EQ(result.penalty, 30 + 2 * 4 + 1 + 100 * 3 + 1000 * 12);
    EXPECT_EQ(parseProject(formatProject(project), "p").project, project);
}

QByteArray version2With(const char* before, const char* after) {
    return readFile(dataPath("version-2.slotwise")).replace(before, after);
}

TEST(ProjectFile, KeysThatSavingWouldDropAreNamed) {
    for (const auto& [before, after, key] :
         {std::tuple(R"("version": 2,)", R"("version": 2, "owner": "Åse",)", "owner"),
          {R"({"name":"Spare")", R"({"colour":1,"name":"Spare")", "events[].colour"},
          {R"("name":"Høstferie")", R"("title":"Høstferie")", "term.holidays[].title"},
          {R"({"kinds":[1]},"kind":"rooms)", R"({"kind":[1]},"kind":"rooms)", "rules[].events.kind"},
          // Other kinds of rule have these two.
          {R"("most_days",)", R"("most_days","per":"day",)", "rules[].per"},
          {R"("no_overlap",)", R"("no_overlap","times":[1],)", "rules[].times"}})
        EXPECT_THAT(parseProject(version2With(before, after), "p").notes.join(' ').toStdString(),
                    testing::EndsWith(std::string("saving leaves them out: ") + key + '.'));
    EXPECT_TRUE(openProject(dataPath("version-1.slotwise")).notes.isEmpty());
}

TEST(ProjectFile, FaultsOfVersion2AreNamedWithTheirPlace) {
    for (const auto& [before, after, message] :
         {std::tuple("no_overlap", "no_moon",
                     "rules[30].kind: this release of Slotwise has no kind of rule “no_moon”"),
          {R"("late_days":2,)", "", "rules[15].late_days: missing; expected a whole number from 0 to 40"},
          {R"("per":"week")", R"("per":"term")", "rules[14].per: expected one of: day, week"},
          {R"("weight":30)", R"("weight":10001)", "rules[1].weight: expected a whole number from 0 to 10000"},
          {R"("times":[8])", R"("times":[9])", "rules[4].times[0]: expected a whole number from 0 to 8"},
          {R"("subgroups":[1])", R"("subgroups":[0])", "the group “Year 1” is a part of itself"},
          {"2027-10-08", "2027-10-03", "term.holidays[0]: the holiday ends before it begins"},
          {R"({"label":"يوم"})", "{}", "each day a weekday or a label"}}) {
        const QByteArray damaged = version2With(before, after);
        EXPECT_THAT(failureOf([&] { parseProject(damaged, "p"); }), HasSubstr(message));
    }
}

TEST(ProjectFile, RandomProjectsRoundTrip) {
    Random random(1);
    for (int round = 0; round < 25; ++round) {
        Project project(makeInstance(round % 2 == 0 ? randomInstance(random) : randomFaculty(random)));
        project.timetable = randomTimetable(*project.instance, random);
        project.snapshots = {{"a", randomTimetable(*project.instance, random)}};
        EXPECT_EQ(parseProject(formatProject(project), "p").project, project);
    }
    EXPECT_EQ(parseProject(formatProject(Project()), "p").project, Project());
}

TEST(ProjectFile, FaultsAreNamedWithTheirPlace) {
    EXPECT_THAT(failureWith("\"version\": 1", "\"version\": 3"),
                HasSubstr("from a newer version of Slotwise"));
    EXPECT_THAT(failureWith("\"students\":[1]", "\"students\":[3]"),
                HasSubstr("p, events[2].students[0]: expected a whole number from 0 to 2"));
    EXPECT_THAT(failureWith("\"capacity\":2,", ""), HasSubstr("rooms[1].capacity: missing"));
    EXPECT_THAT(failureWith("Økonomi (2)", "Økonomi (1)"), HasSubstr("the name “Økonomi (1)” is used twice"));
    EXPECT_THAT(failureWith("\"weights\": {", "\"weights\" {"), HasSubstr("line 8, column"));
    EXPECT_THAT(failureWith("\"lowest_tenure\":4", "\"lowest_tenure\":40"), HasSubstr("settings.tabu"));
    EXPECT_THAT(failureOf([] { parseProject(QByteArray(100'000, '['), "p"); }),
                HasSubstr("nested deeper than the limit of 32"));
    EXPECT_THAT(failureOf([] { parseProject("{}", "p"); }), HasSubstr("not a Slotwise project"));
}

TEST(Files, AFullDiskLeavesTheOldFileWhole) {
    Scratch scratch;
    const QString path = scratch.write("a", "old");
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit small{100, before.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    // One that fails in the last flush, and one that fails in a write.
    for (const int size : {1000, 1'000'000}) {
        setrlimit(RLIMIT_FSIZE, &small);
        const std::string failure = failureOf([&] { writeFile(path, QByteArray(size, 'x')); });
        setrlimit(RLIMIT_FSIZE, &before);
        EXPECT_THAT(failure, HasSubstr("cannot be written"));
        EXPECT_EQ(scratch.read("a"), "old");
    }
    EXPECT_EQ(QDir(scratch.path(".")).entryList(QDir::Files), QStringList("a"));
}

TEST(Files, AFileOverTheLimitIsRefusedUnread) {
    const Scratch scratch;
    QFile file(scratch.path("huge.tim"));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly) && file.resize(limits::fileBytes + 1));
    EXPECT_THAT(failureOf([&] { openProject(file.fileName()); }),
                HasSubstr("larger than the limit of 512 MiB"));
}

TEST(Files, ACancelledTaskStopsTheReader) {
    TaskControl task;
    task.cancel();
    EXPECT_THROW(openProject(dataPath("version-1.slotwise"), &task), Cancelled);
}

} // namespace
} // namespace slotwise::test
