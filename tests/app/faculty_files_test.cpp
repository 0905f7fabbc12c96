// The command line on FET's and the curriculum files.

#include "tests/app/cli_fixture.h"

#include <QJsonArray>

namespace slotwise::test {
namespace {

using testing::HasSubstr;

class FacultyFiles : public CliFixture {
protected:
    void SetUp() override {
        for (const char* name : {"small.fet", "small.ctt", "small.sol"})
            scratch.write(name, readFile(dataPath(name)));
    }

    void addConstraint(const QByteArray& name, const QByteArray& fields) {
        const QByteArray end = "</Time_Constraints_List>";
        const QByteArray constraint = "<Constraint" + name + "><Weight_Percentage>100</Weight_Percentage>" +
                                      fields + "</Constraint" + name + '>';
        scratch.write("small.fet", scratch.read("small.fet").replace(end, constraint + end));
    }
};

TEST_F(FacultyFiles, CheckSaysWhatEachBrokenRuleCosts) {
    ASSERT_EQ(run("check small.ctt small.sol --json"), 0) << errors;
    EXPECT_EQ(json["groups"], 2);
    EXPECT_EQ(json["penalty"], 25);
    std::map<std::string, int> costs;
    for (const auto& rule : json["rules"].toArray())
        costs[rule.toObject()["kind"].toString().toStdString()] = rule.toObject()["cost"].toInt();
    EXPECT_EQ(
        costs,
        (std::map<std::string, int>{
            {"enough_seats", 15}, {"least_days_used", 5}, {"no_isolated_class", 4}, {"most_rooms", 1}}));
    EXPECT_EQ(json["rules"].toArray().first().toObject()["rule"],
              "Give all events a seat for every student.");
}

TEST_F(FacultyFiles, UntilCompleteEndsAtTheFirstCompleteTimetable) {
    // Økologi fits no room, so no timetable is perfect and only this option ends the run.
    ASSERT_EQ(run("solve small.ctt --until-complete --time 100000 -o a.sol --json"), 0) << errors;
    EXPECT_EQ(json["ending"], "completed");
    EXPECT_EQ(json["path"], "general");
    const QJsonObject solved = json;
    ASSERT_EQ(run("check small.ctt a.sol --json"), 0) << errors;
    EXPECT_EQ(json["penalty"], solved["penalty"]);
}

TEST_F(FacultyFiles, ATimetableThatMovesALockedActivityIsReported) {
    addConstraint("ActivityPreferredStartingTime",
                  "<Activity_Id>4</Activity_Id><Day>Tue</Day><Hour>h3</Hour>");
    ASSERT_EQ(run("solve small.fet --until-complete -o a.xml"), 0) << errors;
    ASSERT_EQ(run("check small.fet a.xml --json"), 0) << errors;
    EXPECT_EQ(json["groups"], 6);
    EXPECT_EQ(json["hard"].toObject()["rule_violations"], 0);
    scratch.write("a.xml",
                  scratch.read("a.xml").simplified().replace("<Id>4</Id> <Day>Tue", "<Id>4</Id> <Day>Mon"));
    EXPECT_EQ(run("check small.fet a.xml --json"), 1);
    EXPECT_EQ(json["hard"].toObject()["rule_violations"], 1);
    EXPECT_THAT(output, HasSubstr("Start Økologi (4) only at Tue h3."));
}

TEST_F(FacultyFiles, ALossNeedsConsentOnceAndStaysOnRecord) {
    addConstraint("Novel", "");
    for (const char* command :
         {"check small.fet", "solve small.fet -o a.slotwise", "export small.fet -o a.slotwise"}) {
        EXPECT_EQ(run(command), 2) << command;
        EXPECT_THAT(errors, HasSubstr("ConstraintNovel (1) (--allow-loss)"));
    }
    EXPECT_FALSE(QFile::exists(scratch.path("a.slotwise")));
    ASSERT_EQ(run("solve small.fet --allow-loss --until-complete -o a.slotwise"), 0) << errors;
    EXPECT_EQ(run("check a.slotwise"), 0);
    EXPECT_THAT(errors, HasSubstr("Left out of the FET file: ConstraintNovel (1)."));
}

TEST_F(FacultyFiles, TheContentsDecideWhereTheExtensionSaysNothing) {
    for (const auto& [name, events] : {std::pair("small.fet", 5), {"small.ctt", 6}}) {
        scratch.write("unnamed.txt", scratch.read(name));
        EXPECT_EQ(run("check unnamed.txt --json"), 0) << errors;
        EXPECT_EQ(json["events"], events);
    }
    for (const auto& [name, contents] :
         {std::pair("a.pdf", "%PDF-1.4"), {"a.xml", "<timetable/>"}, {"a.tim", "PK\3\4"}}) {
        scratch.write(name, contents);
        EXPECT_EQ(run(QString("check ") + name), 2);
        EXPECT_THAT(errors,
                    HasSubstr("formats that open: a .slotwise project, or a .fet, .ctt, .ectt or .tim"));
    }
    EXPECT_EQ(run("check small.sol"), 2);
    EXPECT_THAT(errors, HasSubstr("this is a timetable; open its instance first"));
}

} // namespace
} // namespace slotwise::test
