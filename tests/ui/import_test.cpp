#include "tests/ui/window_fixture.h"
#include "ui/dialogs/import_wizard.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QTableView>

namespace slotwise::test {
namespace {

TEST_F(Window, TheWizardImportsOnceAColumnIsCorrected) {
    expectDialog([&](QWidget& dialog) {
        auto& wizard = dynamic_cast<QWizard&>(dialog);
        find<QLineEdit>("enrolments", &wizard)
            .setText(scratch.write("e.csv", "Who,Course,Status\n1,A,Enrolled\n2,A,Dropped\n"));
        find<QLineEdit>("rooms", &wizard).setText(scratch.write("r.csv", "Room,Capacity\nAula,30\n"));
        press(wizard, "Next >");
        EXPECT_FALSE(wizard.button(QWizard::NextButton)->isEnabled());
        auto& preview = find<QTableView>(nullptr, &wizard);
        auto& role = dynamic_cast<QComboBox&>(*preview.indexWidget(preview.model()->index(0, 0)));
        QTest::keyClick(&role, Qt::Key_Down);
        press(wizard, "Next >");
        EXPECT_TRUE(find<QPlainTextEdit>("importReport", &wizard).toPlainText().contains("marked “Dropped”"));
        press(wizard, "Import");
    });
    trigger("import");
    EXPECT_EQ(workbench.project().instance->enrolmentCount(), 1);
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Window, TheWizardAsksHowToSplitHoursAndItsWishesCanBeLeftOut) {
    expectDialog([&](QWidget& dialog) {
        auto& wizard = dynamic_cast<QWizard&>(dialog);
        find<QLineEdit>("events", &wizard)
            .setText(scratch.write("c.csv",
                                   "Course,Group,Teacher,Weekly hours,Colour\n<b>Art</b>,Y1,Moe,3,red\n"));
        EXPECT_FALSE(wizard.button(QWizard::NextButton)->isEnabled());
        find<QLineEdit>("rooms", &wizard).setText(scratch.write("r.csv", "Room,Capacity\nAula,30\n"));
        find<QLineEdit>("availability", &wizard)
            .setText(scratch.write("a.csv", "Teacher,Cannot\nMoe,Friday\n"));
        press(wizard, "Next >");
        press(wizard, "Next >");
        const auto report = [&] {
            return find<QPlainTextEdit>("importReport", &wizard).toPlainText().toStdString();
        };
        EXPECT_THAT(report(), testing::HasSubstr("“<b>Art</b>” has 3 periods a week"));
        EXPECT_FALSE(wizard.button(QWizard::FinishButton)->isEnabled());
        QTest::keyClick(&find<QComboBox>("meetingLength", &wizard), Qt::Key_Down);
        EXPECT_THAT(report(), testing::StartsWith("Warnings:"));
        EXPECT_THAT(report(), testing::HasSubstr("at least 1 day apart"));
        EXPECT_THAT(report(), testing::HasSubstr(
                                  "The first is 08:00–08:45.\n  • Every student is free in the last period"));
        find<QCheckBox>("importWishes", &wizard).click();
        EXPECT_THAT(report(), testing::Not(testing::HasSubstr("at least 1 day apart")));
        press(wizard, "Import");
    });
    trigger("import");
    const Instance& instance = *workbench.project().instance;
    EXPECT_EQ(instance.eventCount(), 3);
    EXPECT_EQ(instance.ruleCount(), 3);
    EXPECT_EQ(instance.teacher(TeacherId(0)).closed.count(), 9U);
}

TEST_F(Window, NewerEnrolmentsShowWhatNowClashesReadyForRepair) {
    Project project(makeInstance(tiny({{0}, {1}}, 2)));
    project.timetable = {at(0, 0), at(0, 1)};
    project.pins[0] = Pin::both();
    open(project);
    expectDialog([&](QWidget& wizard) {
        find<QLineEdit>("enrolments", &wizard)
            .setText(scratch.write("e.csv", "Student,Course\n1,E0\n1,E1\n"));
        find<QCheckBox>(nullptr, &wizard).setChecked(true);
        for (const char* button : {"Next >", "Next >", "Import"})
            press(wizard, button);
    });
    trigger("import");
    EXPECT_EQ(find<QLabel>("notice").text(), "With the new tables: 1 student double-booked.");
    press(window, "Repair");
    ASSERT_TRUE(finishes());
    EXPECT_TRUE(currentScore().feasible());
    EXPECT_EQ(timetable()[0], at(0, 0));
}

} // namespace
} // namespace slotwise::test
