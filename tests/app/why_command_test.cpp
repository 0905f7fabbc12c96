#include "core/io/export/export.h"
#include "tests/app/cli_fixture.h"
#include "tests/support/builders.h"

#include <QJsonArray>

#include <csignal>

namespace slotwise::test {
namespace {

class WhyCommand : public CliFixture {
protected:
    void save(const InstanceData& data) {
        exportProject(Project(makeInstance(data)), scratch.path("in.slotwise"), {});
    }

    /// Three events for one teacher, in a week of two days of two periods.
    static InstanceData teacherWithDays(int most) {
        InstanceData data = tiny({{0}, {1}, {2}}, 1, 2, 2);
        data.teachers = {{"Amelia"}};
        for (Event& event : data.events)
            event.teachers = {TeacherId(0)};
        data.rules = {freshRule(kinds::mostDays)};
        data.rules[0].numbers[0] = most;
        data.rules[0].people.teachers = {TeacherId(0)};
        return data;
    }
};

TEST_F(WhyCommand, SucceedsIfTheProjectCanBeCompletedAsItIs) {
    save(teacherWithDays(2));
    EXPECT_EQ(run("why in.slotwise --iterations 5000 --json"), 0) << errors;
    EXPECT_EQ(json["remedies"], QJsonValue(QJsonArray()));
    EXPECT_EQ(json["events"].toInt(), 3);
}

TEST_F(WhyCommand, ListsTheRulesOfEachRemedyAndWritesTheFirst) {
    save(teacherWithDays(1));
    EXPECT_EQ(run("why in.slotwise --iterations 5000 --json -o out.slotwise"), 1) << errors;
    EXPECT_EQ(json.value("remedies")[0][0].toString().toStdString(),
              "Amelia has classes on at most 1 day a week.");
    EXPECT_EQ(json.value("details")[0]["changes"][0]["value"].toInt(), 2);
    EXPECT_EQ(json["impossible"].toArray().size(), 1);
    EXPECT_EQ(run("check out.slotwise"), 0) << output;
    EXPECT_EQ(run("why in.slotwise --iterations 5000"), 1);
    EXPECT_THAT(output, testing::HasSubstr(
                            "1. Complete if Amelia has classes on at most 2 days a week instead of 1."));
    EXPECT_EQ(run("why in.slotwise -o out.csv"), 2);
    EXPECT_THAT(errors, testing::HasSubstr("out.csv"));
}

TEST_F(WhyCommand, ASignalEndsItWithWhatItHas) {
    // Large enough that it does not run out of things to try.
    InstanceData data = tiny(std::vector<std::vector<int>>(300), 10);
    data.rules = {freshRule(kinds::sameStart), freshRule(kinds::leastDaysApart)};
    for (Rule& rule : data.rules)
        rule.events.listed = {EventId(0), EventId(1)};
    save(data);
    start("why in.slotwise --time 10000 --json");
    process.setReadChannel(QProcess::StandardError);
    while (!process.readAll().contains(" found.") && process.waitForReadyRead(deadlineMilliseconds)) {
    }
    kill(static_cast<pid_t>(process.processId()), SIGINT);
    EXPECT_EQ(finish(), 1);
    EXPECT_TRUE(json["stopped"].toBool());
    EXPECT_FALSE(json["remedies"].toArray().isEmpty());
    EXPECT_FALSE(json.contains("impossible"));
}

} // namespace
} // namespace slotwise::test
