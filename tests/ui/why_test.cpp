#include "tests/ui/window_fixture.h"

#include <QProgressBar>

namespace slotwise::test {
namespace {

class WhyNot : public Window {
protected:
    /// Two events that must be on the same day and on different ones, which no proof sees.
    static Project contradiction(InstanceData data) {
        for (const RuleKind* kind : {&kinds::sameStart, &kinds::leastDaysApart}) {
            Rule& rule = data.rules.emplace_back(freshRule(*kind));
            rule.numbers[0] = 1;
            rule.events.listed = {EventId(0), EventId(1)};
        }
        return Project(makeInstance(data));
    }

    bool ends(QWidget& dialog) {
        return eventually([&] { return dialog.findChild<QProgressBar*>()->isHidden(); });
    }
    std::string verdict(QWidget& dialog) { return find<QLabel>("verdict", &dialog).text().toStdString(); }
};

TEST_F(WhyNot, AnIncompleteSearchOffersRemediesAndOneClickIsOneUndoStep) {
    open(contradiction(tiny({{0}, {1}, {0, 1}}, 2)));
    workbench.iterationLimit = 3000;
    trigger("solve");
    ASSERT_TRUE(finishes());
    const Project before = workbench.project();
    const int steps = undoSteps();
    expectDialog([this](QWidget& dialog) {
        EXPECT_TRUE(ends(dialog));
        EXPECT_THAT(verdict(dialog), testing::StartsWith("No complete timetable was found"));
        EXPECT_THAT(find<QLabel>("remedy", &dialog).text().toStdString(),
                    testing::StartsWith("Complete if the must"));
        press(dialog, "Apply");
    });
    press(window, "Why not?");
    EXPECT_TRUE(currentScore().feasible());
    EXPECT_NE(workbench.project().instance->data().rules, before.instance->data().rules);
    EXPECT_EQ(undoSteps(), steps + 1);
    EXPECT_EQ(workbench.scene().changes().moves, differences(before.timetable, timetable()));
    workbench.undo();
    EXPECT_TRUE(workbench.project() == before);
}

TEST_F(WhyNot, AProofOffersThemToo) {
    InstanceData data = tiny({{0}, {0}}, 1, 1, 2);
    data.rooms[0].closed.set(1);
    open(Project(makeInstance(data)));
    ASSERT_TRUE(eventually([this] { return !workbench.proofs().empty(); }));
    expectDialog([this](QWidget& dialog) {
        EXPECT_TRUE(ends(dialog));
        EXPECT_THAT(verdict(dialog), testing::StartsWith("No complete timetable exists."));
        EXPECT_EQ(find<QLabel>("remedy", &dialog).text().toStdString(),
                  "Complete if R0 may be used at 09:00–09:45.");
        press(dialog, "Apply");
    });
    press(window, "Why not?");
    EXPECT_TRUE(workbench.project().instance->room(RoomId(0)).closed.none());
    EXPECT_TRUE(currentScore().feasible());
}

TEST_F(WhyNot, StoppingOrClosingChangesNothing) {
    open(contradiction(solvedFaculty().instance->data()));
    workbench.iterationLimit = std::numeric_limits<std::int64_t>::max();
    expectDialog([this](QWidget& dialog) {
        press(dialog, "Stop");
        EXPECT_TRUE(ends(dialog));
        press(dialog, "Close");
    });
    trigger("why");
    expectDialog([](QWidget& dialog) { press(dialog, "Close"); });
    trigger("why");
    EXPECT_EQ(undoSteps(), 0);
}

} // namespace
} // namespace slotwise::test
