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
    EXPECT_EQ(find<QLabel>("notice").text(), "With the new enrolments: 1 student double-booked.");
    press(window, "Repair");
    ASSERT_TRUE(finishes());
    EXPECT_TRUE(currentScore().feasible());
    EXPECT_EQ(timetable()[0], at(0, 0));
}

} // namespace
} // namespace slotwise::test
