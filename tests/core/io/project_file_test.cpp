#include "core/io/open.h"
#include "core/io/project_format.h"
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
    Task task;
    task.cancel();
    EXPECT_THROW(openProject(dataPath("version-1.slotwise"), &task), Cancelled);
}

} // namespace
} // namespace slotwise::test
