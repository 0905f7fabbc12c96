#include "tests/app/cli_fixture.h"

#include <csignal>

namespace slotwise::test {
namespace {

using testing::HasSubstr;

class Cli : public CliFixture {
protected:
    void SetUp() override {
        ASSERT_EQ(run("generate --events 110 --rooms 3 -o a.tim --planted planted.sln"), 0) << errors;
    }
};

TEST_F(Cli, SolvesRepeatablyAndCheckAgrees) {
    ASSERT_EQ(run("solve a.tim --iterations 9000 --threads 2 --seed 010 -o a.sln --trace t.csv --json"), 0)
        << errors;
    const QJsonObject solved = json;
    EXPECT_EQ(solved["seed"], 10);
    EXPECT_EQ(solved["moved"], 0);
    EXPECT_EQ(solved["hard"].toObject().size(), 6);
    EXPECT_TRUE(scratch.read("t.csv").contains(",anneal,"));
    ASSERT_EQ(run("solve a.tim --iterations 9000 --threads 2 --seed 10 -o b.sln"), 0);
    EXPECT_EQ(scratch.read("a.sln"), scratch.read("b.sln"));
    ASSERT_EQ(run("check a.tim a.sln --json"), 0);
    for (const char* key : {"events", "enrolments", "feasible", "penalty", "hard", "soft"})
        EXPECT_EQ(json[key], solved[key]) << key;
}

TEST_F(Cli, ThePlantedTimetableCanBeAPdf) {
    ASSERT_EQ(run("generate --events 20 -o b.tim --planted b.pdf"), 0) << errors;
    EXPECT_TRUE(scratch.read("b.pdf").startsWith("%PDF"));
}

TEST_F(Cli, PinsAndMaxMovesHold) {
    ASSERT_EQ(run("solve a.tim --engine tabu --iterations 0 -o a.sln"), 0);
    ASSERT_EQ(
        run("solve a.tim --start a.sln --pin 0 --pin 1 --max-moves 5 --iterations 9000 -o b.sln --json"), 0)
        << errors;
    EXPECT_THAT(json["moved"].toInt(), testing::AllOf(testing::Ge(1), testing::Le(5)));
    EXPECT_EQ(scratch.read("a.sln").split('\n').first(2), scratch.read("b.sln").split('\n').first(2));
}

TEST_F(Cli, APinIsSavedWithTheProjectAndTheSummarySaysSo) {
    ASSERT_EQ(run("solve a.tim --start planted.sln --pin 7 --iterations 10 -o p.slotwise"), 0) << errors;
    EXPECT_THAT(output, HasSubstr("The pins are saved with the project."));
    EXPECT_TRUE(scratch.read("p.slotwise").contains(R"({"event":7,"keeps":"both"})"));
}

TEST_F(Cli, TheJsonHasEverySeedExactlyAndNamesThePath) {
    for (const std::string seed : {"9223372036854775809", "18446744073709551615"}) {
        ASSERT_EQ(run("solve a.tim --start planted.sln --iterations 10 --json --seed " + toText(seed)), 0)
            << errors;
        EXPECT_THAT(output, testing::ContainsRegex("\"seed\":" + seed + "[,}]"));
        EXPECT_EQ(json["path"], "bitplane");
    }
}

TEST_F(Cli, BadUsageAndInputGiveStatus2AndChangeNothing) {
    scratch.write("old.sln", "old");
    scratch.write("cut.tim", scratch.read("a.tim").left(500));
    for (const auto& [arguments, message] :
         {std::pair("solve cut.tim -o old.sln", "cut.tim, line"),
          {"frobnicate a.tim", R"(found "frobnicate"; expected a command: solve, check,)"},
          {"", "A subcommand is required"},
          {"solve missing.tim -o old.sln", "missing.tim: cannot be read"},
          {"solve a.tim -o nowhere/a.sln", "its folder does not exist"},
          {"solve a.tim -o a.docx", "the extension names no format"},
          {"solve a.tim --time nan -o old.sln", "--time"},
          {"solve a.tim --seed -1 -o old.sln", "--seed"},
          {"solve a.tim --start planted.sln --pin nobody -o old.sln", "no event named “nobody”"},
          {"solve a.tim --max-moves 3 -o old.sln", "needs a timetable"},
          {"export a.tim --only nobody -o a.csv", "nobody"},
          {"generate --events 400 --rooms 2 -o b.tim", "at least 10 rooms"}}) {
        EXPECT_EQ(run(arguments), 2) << arguments;
        EXPECT_THAT(errors, HasSubstr(message));
    }
    EXPECT_EQ(scratch.read("old.sln"), "old");
}

TEST_F(Cli, AnImpossibleInstanceGivesStatus1AndItsBest) {
    scratch.write("no.tim", "2 1 0 2\n1\n1 1\n1 0\n");
    EXPECT_EQ(run("check no.tim"), 1);
    EXPECT_EQ(run("solve no.tim --iterations 100 -o no.sln --json"), 1);
    EXPECT_THAT(errors, HasSubstr("No room suits event 0: it needs 2 seats, and the largest room has 1."));
    EXPECT_EQ(json["unplaced"], 1);
    EXPECT_TRUE(scratch.read("no.sln").startsWith("-1 -1\n"));
}

TEST_F(Cli, ASignalEndsTheSolveAndTheTimetableIsWritten) {
    // Too hard for the tabu search to end by itself.
    ASSERT_EQ(run("generate --events 800 --rooms 20 -o a.tim"), 0);
    start("solve a.tim --engine tabu --time 100000 -o a.sln --json");
    process.setReadChannel(QProcess::StandardError);
    ASSERT_TRUE(process.waitForReadyRead(deadlineMilliseconds));
    kill(static_cast<pid_t>(process.processId()), SIGTERM);
    EXPECT_EQ(finish(), 0);
    EXPECT_EQ(json["ending"], "stopped");
    EXPECT_EQ(run("check a.tim a.sln"), 0);
}

TEST_F(Cli, FromSpreadsheetsToEveryFormatWithoutADisplay) {
    scratch.write("e.csv", "1;Blåbær\n2;Blåbær\n2;B\n");
    scratch.write("r.csv", "Room,How many\nAula,30\n");
    const QString import =
        "import --enrolments e.csv --rooms r.csv --days 6 --periods 4 -o p.slotwise --json";
    ASSERT_EQ(run(import), 2);
    ASSERT_EQ(run(import + " --header-row enrolments:0 --column enrolments:1=student --column "
                           "enrolments:2=event --column \"rooms:How many=capacity\""),
              0)
        << errors;
    EXPECT_EQ(json["enrolments"], 3);
    ASSERT_EQ(run("solve p.slotwise --iterations 1000 -o p.slotwise"), 0) << errors;
    for (const auto& [name, start] : {std::pair("a.pdf", "%PDF"),
                                      {"a.html", "<!DOCTYPE"},
                                      {"a.xlsx", "PK"},
                                      {"a.ics", "BEGIN:VCALENDAR"}}) {
        EXPECT_EQ(run(QString("export p.slotwise --by student --only 2 -o ") + name), 0) << errors;
        EXPECT_TRUE(scratch.read(name).startsWith(start));
    }
}

} // namespace
} // namespace slotwise::test
