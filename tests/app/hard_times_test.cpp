// The command line short of memory, disk or time, and on hostile files.

#include "core/model/limits.h"
#include "tests/app/cli_fixture.h"

#include <QDeadlineTimer>
#include <QDir>

#include <csignal>
#include <unistd.h>

namespace slotwise::test {
namespace {

using testing::HasSubstr;

/// The sanitizers reserve terabytes of address space.
#ifdef SLOTWISE_SANITIZED
constexpr bool memoryCanBeCapped = false;
#else
constexpr bool memoryCanBeCapped = true;
#endif

class HardTimes : public CliFixture {
protected:
    /// One that the tabu search cannot end by itself. Returns once it is under way.
    void startEndlessSolve(const QString& target) {
        ASSERT_EQ(run("generate --events 800 --rooms 20 -o a.tim"), 0);
        start("solve a.tim --engine tabu --threads 1 --time 100000 -o " + target);
        process.setReadChannel(QProcess::StandardError);
        ASSERT_TRUE(process.waitForReadyRead(deadlineMilliseconds));
    }

    void send(int signal) { kill(static_cast<pid_t>(process.processId()), signal); }

    void expectRescued() {
        const QFileInfoList kept = QDir(scratch.path("data/slotwise/rescued")).entryInfoList(QDir::Files);
        ASSERT_EQ(kept.size(), 1) << errors;
        EXPECT_THAT(errors, HasSubstr("the timetable is kept in " + kept.first().filePath().toStdString()));
        EXPECT_EQ(run("check --json data/slotwise/rescued/" + kept.first().fileName()), 0);
        EXPECT_EQ(json["unplaced"], 0);
    }
};

TEST_F(HardTimes, ASolveRunsOnTheThreadsThatItGot) {
    if (!memoryCanBeCapped)
        GTEST_SKIP() << "a sanitizer cannot start under ulimit -v";
    ASSERT_EQ(run("generate --events 110 --rooms 3 -o a.tim"), 0);
    for (const QString& file : {QStringLiteral("a.tim"), dataPath("small.ctt")}) {
        ASSERT_EQ(run(filled(R"(solve "%1" --threads 256 --iterations 2000 --json)", file),
                      "ulimit -s 8192 && ulimit -v 600000"),
                  0)
            << errors;
        EXPECT_THAT(json["threads"].toInt(), testing::AllOf(testing::Ge(1), testing::Lt(256)));
    }
}

TEST_F(HardTimes, AResultTooLargeForTheDiskIsKeptAsAProject) {
    ASSERT_EQ(run("generate --events 110 --rooms 3 -o a.tim"), 0);
    scratch.write("a.ics", "old");
    ASSERT_EQ(run("solve a.tim --until-complete --threads 1 -o whole.slotwise"), 0);
    // In blocks of 512 bytes. A calendar takes far more than the project.
    EXPECT_EQ(run("solve a.tim --until-complete --threads 1 -o a.ics",
                  filled("ulimit -f %1", scratch.read("whole.slotwise").size() / 512 + 2)),
              2);
    EXPECT_THAT(errors, HasSubstr("a.ics: cannot be written"));
    EXPECT_EQ(scratch.read("a.ics"), "old");
    expectRescued();
}

TEST_F(HardTimes, AResultWhoseFolderHasGoneIsKeptElsewhere) {
    ASSERT_TRUE(QDir().mkdir(scratch.path("out")));
    ASSERT_NO_FATAL_FAILURE(startEndlessSolve("out/a.sln"));
    EXPECT_TRUE(QDir(scratch.path("out")).removeRecursively());
    send(SIGTERM);
    EXPECT_EQ(finish(), 2);
    EXPECT_THAT(errors, HasSubstr("out/a.sln: cannot be written: its folder does not exist"));
    expectRescued();
}

TEST_F(HardTimes, ALongRunSavesItsBestAsItGoes) {
    ASSERT_NO_FATAL_FAILURE(startEndlessSolve("a.sln"));
    const QDeadlineTimer deadline(deadlineMilliseconds);
    while (!QFile::exists(scratch.path("a.sln")) && !deadline.hasExpired())
        ASSERT_FALSE(process.waitForFinished(50));
    send(SIGKILL);
    EXPECT_EQ(finish(), -1);
    EXPECT_NE(run("check a.tim a.sln --json"), 2) << errors;
    EXPECT_LT(json["unplaced"].toInt(800), 800);
}

TEST_F(HardTimes, SavingKeepsASharedFilesGroup) {
    const QString path = scratch.write("shared.slotwise", readFile(dataPath("version-1.slotwise")));
    std::vector<gid_t> groups(std::max(0, getgroups(0, nullptr)));
    groups.resize(std::max(0, getgroups(static_cast<int>(groups.size()), groups.data())));
    // Root may give any.
    groups.push_back(getegid() + 1);
    const auto other = std::find_if(groups.begin(), groups.end(), [&](gid_t group) {
        return group != getegid() && chown(qPrintable(path), static_cast<uid_t>(-1), group) == 0;
    });
    if (other == groups.end())
        GTEST_SKIP() << "this user has no second group";
    ASSERT_EQ(run("export shared.slotwise -o shared.slotwise"), 0) << errors;
    EXPECT_TRUE(scratch.read("shared.slotwise").contains("\"version\": 2"));
    EXPECT_EQ(QFileInfo(path).groupId(), *other);
}

TEST_F(HardTimes, HostileFilesAreRefusedUnderACapOnMemoryAndProcessorTime) {
    QByteArray entities = "<!DOCTYPE fet [<!ENTITY e0 'lol'>";
    for (int level = 1; level < 12; ++level)
        entities += filled("<!ENTITY e%1 '%2'>", level, filled("&e%1;", level - 1).repeated(10)).toUtf8();
    QByteArray attributes;
    for (int number = 0; number < 300'000; ++number)
        attributes += " a" + QByteArray::number(number) + "='>'";
    QByteArray days;
    for (int number = 0; number <= limits::days; ++number)
        days += "<Name>" + QByteArray::number(number) + "</Name>";
    QByteArray courses =
        "Courses: 40\nRooms: 0\nDays: 1\nPeriods_per_day: 1\nCurricula: 0\nConstraints: 0\nCOURSES:\n";
    for (int number = 0; number < 40; ++number)
        courses += 'c' + QByteArray::number(number) + " t 960 1 1\n";
    for (const auto& [name, contents, message] :
         std::initializer_list<std::tuple<QString, QByteArray, const char*>>{
             {"deep.fet", "<fet>" + QByteArray("<a>").repeated(500'000),
              "nested deeper than the limit of 32"},
             {"laughs.fet", entities + "]><fet>&e11;</fet>", "line 1: the file declares entities"},
             {"wide.fet", "<fet>" + QByteArray("<a/>").repeated(limits::xmlElements),
              "limit of 2000000 elements"},
             {"attributes.fet", "<fet" + attributes + "/>",
              "line 1: an element has more than the limit of 32"},
             {"days.fet", "<fet><Days_List>" + days + "</Days_List></fet>", "too many days: the limit is 40"},
             {"lectures.ctt", courses, "line 39: too many events: the limit is 30000"},
             {"line.ctt", QByteArray("a ").repeated(2'000'000), "the line is longer than the limit"}}) {
        scratch.write(name, contents);
        EXPECT_EQ(run("check " + name, memoryCanBeCapped ? "ulimit -t 20 && ulimit -v 600000" : "true"), 2);
        EXPECT_THAT(errors, testing::AllOf(HasSubstr(name.toStdString()), HasSubstr(message)));
    }
}

TEST_F(HardTimes, AFileThatTheMemoryCannotHoldIsNamed) {
    if (!memoryCanBeCapped)
        GTEST_SKIP() << "a sanitizer cannot start under ulimit -v";
    QFile file(scratch.path("large.slotwise"));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly) && file.resize(limits::fileBytes));
    EXPECT_EQ(run("check large.slotwise", "ulimit -v 400000"), 2);
    EXPECT_THAT(errors, HasSubstr("large.slotwise: there is not enough memory to read this file"));
}

} // namespace
} // namespace slotwise::test
