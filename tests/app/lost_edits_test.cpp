// The command line never destroys an edit or an input.

#include "tests/app/cli_fixture.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFile>

#include <csignal>
#include <fcntl.h>
#include <functional>
#include <sys/stat.h>
#include <unistd.h>

namespace slotwise::test {
namespace {

using testing::HasSubstr;

class LostEdits : public CliFixture {
protected:
    void SetUp() override {
        ASSERT_EQ(run("generate --events 20 --rooms 2 -o p.slotwise --planted p.sln"), 0) << errors;
    }

    /// The command must read the pipe `gate`, which holds it up until `meanwhile` is done.
    int runHeldUp(const QString& arguments, const QString& gate, const QByteArray& contents,
                  const std::function<void()>& meanwhile) {
        const QByteArray pipe = QFile::encodeName(scratch.path(gate));
        QFile::remove(scratch.path(gate));
        EXPECT_EQ(mkfifo(pipe.constData(), 0600), 0);
        start(arguments);
        int descriptor = -1;
        while (descriptor < 0 && !process.waitForFinished(5) && process.state() != QProcess::NotRunning)
            descriptor = open(pipe.constData(), O_WRONLY | O_NONBLOCK);
        meanwhile();
        EXPECT_EQ(write(descriptor, contents.constData(), contents.size()), contents.size());
        close(descriptor);
        return finish();
    }

    std::function<void()> editing(const QString& name) {
        return [this, name] { scratch.write(name, "edited"); };
    }

    /// Returns the file that has the result.
    QString expectLeftAlone(const QString& name) {
        EXPECT_EQ(scratch.read(name), "edited");
        EXPECT_THAT(errors, HasSubstr(name.toStdString() + ": the file has changed meanwhile"));
        QString kept = toText(errors).section(" is kept in ", -1).trimmed();
        EXPECT_TRUE(QFile::exists(kept)) << errors;
        return kept;
    }

    void expectRefused(const QString& arguments, const QString& input) {
        SCOPED_TRACE(arguments.toStdString());
        const QByteArray before = scratch.read(input);
        EXPECT_EQ(run(arguments), 2);
        EXPECT_THAT(errors, testing::AnyOf(HasSubstr("this would replace"), HasSubstr("a file of its own")));
        EXPECT_EQ(scratch.read(input), before);
    }

    void softLink(const QString& target, const QString& name) {
        EXPECT_TRUE(QFile::link(scratch.path(target), scratch.path(name)));
    }
};

TEST_F(LostEdits, SolveLeavesAnEditedProjectAloneAndStillWritesItsTrace) {
    EXPECT_EQ(
        runHeldUp(
            "solve p.slotwise --start gate.sln --iterations 1 --threads 1 -o ./p.slotwise --trace t.csv",
            "gate.sln", scratch.read("p.sln"), editing("p.slotwise")),
        2);
    EXPECT_EQ(run("check --json " + expectLeftAlone("p.slotwise")), 0);
    EXPECT_EQ(json["unplaced"], 0);
    EXPECT_TRUE(QFile::exists(scratch.path("t.csv")));
}

TEST_F(LostEdits, ATraceLeavesAFileThatAppearedAlone) {
    EXPECT_EQ(
        runHeldUp("solve p.slotwise --start gate.sln --iterations 1 --threads 1 -o out.sln --trace t.csv",
                  "gate.sln", scratch.read("p.sln"), editing("t.csv")),
        2);
    EXPECT_TRUE(expectLeftAlone("t.csv").endsWith(".csv"));
    EXPECT_EQ(scratch.read("out.sln"), scratch.read("p.sln"));
}

TEST_F(LostEdits, ThePeriodicSavesLeaveAnEditAlone) {
    ASSERT_EQ(run("generate --events 800 --rooms 20 -o a.tim"), 0);
    start("solve a.tim --engine tabu --threads 1 --time 100000 -o a.sln");
    const QDeadlineTimer deadline(deadlineMilliseconds);
    QByteArray said;
    const auto hears = [&](const char* words) {
        while (!said.contains(words) && !deadline.hasExpired() && !process.waitForFinished(20))
            said += process.readAllStandardError();
        return said.contains(words);
    };
    ASSERT_TRUE(hears("%"));
    scratch.write("a.sln", "edited");
    EXPECT_TRUE(hears("is kept in"));
    kill(static_cast<pid_t>(process.processId()), SIGTERM);
    EXPECT_EQ(finish(), 2);
    expectLeftAlone("a.sln");
}

TEST_F(LostEdits, WhyLeavesAChangedOutputAlone) {
    EXPECT_EQ(runHeldUp("why gate.slotwise --iterations 2000 -o out.slotwise", "gate.slotwise",
                        readFile(dataPath("version-1.slotwise")), editing("out.slotwise")),
              2);
    expectLeftAlone("out.slotwise");
}

TEST_F(LostEdits, ImportLeavesAnEditedProjectAlone) {
    EXPECT_EQ(runHeldUp("import --into p.slotwise --rooms gate.csv -o p.slotwise", "gate.csv",
                        "Room,Capacity\nAttic,30\n", editing("p.slotwise")),
              2);
    EXPECT_TRUE(readFile(expectLeftAlone("p.slotwise")).contains("Attic"));
}

TEST_F(LostEdits, ExportLeavesAChangedOutputAlone) {
    scratch.write("out.csv", "old");
    EXPECT_EQ(runHeldUp("export p.slotwise gate.sln -o out.csv", "gate.sln", scratch.read("p.sln"),
                        editing("out.csv")),
              2);
    expectLeftAlone("out.csv");

    ASSERT_EQ(run("export p.slotwise --split -o weeks.csv"), 0) << errors;
    ASSERT_EQ(run("export p.slotwise p.sln --split -o weeks.csv"), 0) << errors;
    const QString week = "weeks/" + QDir(scratch.path("weeks")).entryList(QDir::Files).first();
    EXPECT_EQ(runHeldUp("export p.slotwise gate.sln --split -o weeks.csv", "gate.sln", scratch.read("p.sln"),
                        editing(week)),
              2);
    expectLeftAlone(week);
}

TEST_F(LostEdits, AProjectThatWasOnlyRewrittenOrDeletedIsWritten) {
    for (const bool deleted : {false, true}) {
        const auto meanwhile = [&] {
            scratch.write("p.slotwise", scratch.read("p.slotwise"));
            if (deleted)
                QFile::remove(scratch.path("p.slotwise"));
        };
        EXPECT_EQ(runHeldUp("solve p.slotwise --start gate.sln --iterations 1 --threads 1 -o p.slotwise",
                            "gate.sln", scratch.read("p.sln"), meanwhile),
                  0)
            << errors;
        EXPECT_EQ(run("check p.slotwise"), 0);
    }
}

TEST_F(LostEdits, ALesserOutputNeverReplacesAnInput) {
    scratch.write("school.xml", readFile(dataPath("small.fet")));
    expectRefused("solve school.xml --allow-loss --time 100000 -o school.xml", "school.xml");
    expectRefused("export school.xml --allow-loss -o ./school.xml", "school.xml");
    softLink("school.xml", "school.slotwise");
    expectRefused("why school.xml --allow-loss -o school.slotwise", "school.xml");

    softLink("p.slotwise", "soft.csv");
    ASSERT_EQ(link(qPrintable(scratch.path("p.slotwise")), qPrintable(scratch.path("hard.sln"))), 0);
    for (const char* arguments :
         {"solve p.slotwise -o soft.csv", "solve p.slotwise -o hard.sln", "solve p.slotwise --trace soft.csv",
          "export p.slotwise -o soft.csv", "generate --events 9 -o p.slotwise --planted soft.csv"})
        expectRefused(arguments, "p.slotwise");

    scratch.write("p.tim", scratch.read("p.slotwise"));
    expectRefused("export p.tim --allow-loss -o p.tim", "p.tim");
    scratch.write("start.html", scratch.read("p.sln"));
    expectRefused("solve p.slotwise --start start.html -o start.html", "start.html");
    scratch.write("rooms.slotwise", "Room,Capacity\nAttic,30\n");
    expectRefused("import --into p.slotwise --rooms rooms.slotwise -o rooms.slotwise", "rooms.slotwise");

    ASSERT_EQ(run("export p.slotwise --split -o weeks.csv"), 0);
    const QString week = "weeks/" + QDir(scratch.path("weeks")).entryList(QDir::Files).last();
    scratch.write(week, scratch.read("p.sln"));
    expectRefused(filled(R"(export p.slotwise "%1" --split -o weeks.csv)", week), week);
}

TEST_F(LostEdits, ATimetableNeverReplacesFetsDataThatWasNoInput) {
    scratch.write("school.xml", readFile(dataPath("small.fet")));
    ASSERT_EQ(run("solve school.xml --allow-loss --until-complete -o school.slotwise"), 0);
    expectRefused("export school.slotwise -o school.xml", "school.xml");
    expectRefused("solve school.slotwise --time 100000 -o school.xml", "school.xml");
    EXPECT_EQ(run("export school.slotwise -o timetable.xml"), 0);
    EXPECT_EQ(run("export school.slotwise -o timetable.xml"), 0);
}

TEST_F(LostEdits, AnInputGivesWayToItsOwnKind) {
    ASSERT_EQ(run("generate --events 20 --rooms 2 -o a.tim"), 0);
    for (const char* arguments : {"solve p.slotwise --start p.sln --iterations 1 --threads 1 -o p.sln",
                                  "export p.slotwise p.sln -o p.slotwise", "export a.tim -o a.tim",
                                  "generate --events 20 -o g.slotwise --planted g.slotwise"})
        EXPECT_EQ(run(arguments), 0) << arguments << errors;
}

TEST_F(LostEdits, StandardOutputCanBeAnOutput) {
    ASSERT_TRUE(QFile::link("/dev/stdout", scratch.path("out.sln")));
    EXPECT_EQ(run("solve p.slotwise --start p.sln --iterations 1 --threads 1 -o out.sln --trace /dev/stdout"),
              0)
        << errors;
    EXPECT_THAT(output, testing::StartsWith(scratch.read("p.sln").toStdString()));
}

} // namespace
} // namespace slotwise::test
