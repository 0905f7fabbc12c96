#include "core/io/open.h"
#include "tests/ui/window_fixture.h"
#include "ui/dialogs/import_wizard.h"
#include "ui/editors/project_editor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTableView>

namespace slotwise::test {
namespace {

TEST_F(Window, AProjectIsBuiltFromNothingAndEveryStepUndone) {
    trigger("new");
    testModels();
    QTest::mouseClick(grid().viewport(), Qt::LeftButton, {}, {300, 5});
    auto& editor = find<ui::ProjectEditor>();
    auto& pages = find<QTabWidget>("editorPages");
    const auto add = [&](int page, const QString& name) {
        pages.setCurrentIndex(page);
        press(editor, "Add");
        auto& items = find<QTableView>("items");
        QTest::keyClicks(&find<QLineEdit>(nullptr, items.viewport()), name);
        QTest::keyClick(&find<QLineEdit>(nullptr, items.viewport()), Qt::Key_Return);
        QApplication::processEvents();
    };
    const auto tickFirst = [&] {
        QAbstractItemModel& list =
            *find<QTableView>(nullptr, &find<QTabWidget>(nullptr, pages.currentWidget())).model();
        list.setData(list.index(0, 0), Qt::Checked, Qt::CheckStateRole);
    };
    add(1, "Aula");
    add(3, "Kari");
    add(0, "Algebra");
    tickFirst();
    add(2, "Lind");
    auto& picker = find<QTableView>("closedSlots");
    QTest::mouseClick(picker.viewport(), Qt::LeftButton, {},
                      picker.visualRect(picker.model()->index(6, 4)).center());
    add(2, "Lind");
    EXPECT_EQ(find<QLabel>("refusal").text(), "Teachers: the name “Lind” is used twice.");

    const InstanceData data = workbench.project().instance->data();
    EXPECT_EQ(data.events, (std::vector{Event{.name = "Algebra", .students = {StudentId(0)}}}));
    EXPECT_EQ(data.rooms.at(0).name, "Aula");
    EXPECT_EQ(data.teachers.at(0), (Teacher{"Lind", SlotSet().set(42)}));
    while (undoSteps() > 0)
        trigger("undo");
    EXPECT_EQ(workbench.project(), Project());
}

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
    EXPECT_EQ(find<QLabel>("notice").text(), "With the new enrolments: 1 broken rule.");
    press(window, "Repair");
    ASSERT_TRUE(finishes());
    EXPECT_TRUE(currentScore().feasible());
    EXPECT_EQ(timetable()[0], at(0, 0));
}

TEST_F(Window, UnsavedWorkIsNeverDiscardedUnasked) {
    open(solvedFaculty());
    drag(timetable()[0], timetable()[1]);
    const Project edited = workbench.project();
    expectMessage("Save the changes", "Cancel");
    EXPECT_FALSE(window.close());
    expectMessage("Save the changes", "Discard");
    expectMessage("bad.tim, line 1", "OK");
    EXPECT_FALSE(window.files().open({scratch.write("bad.tim", "x")}));
    EXPECT_EQ(workbench.project(), edited);
    expectMessage("Save the changes", "Save");
    expectFileDialog(scratch.path("p"));
    trigger("close");
    EXPECT_EQ(openProject(scratch.path("p.slotwise")).project, edited);
    EXPECT_FALSE(workbench.isOpen());
}

TEST_F(Window, AnEditThatCostsEventsTheirPlacesSaysSo) {
    Project project(makeInstance(tiny({{0}, {1}}, 2)));
    project.timetable = {at(0, 0), at(0, 1)};
    open(project);
    ui::editInstance(workbench, "remove", Match::ByName, [](InstanceData& data) { data.rooms.pop_back(); });
    EXPECT_EQ(find<QLabel>("notice").text(), "1 event lost its place, and went to the tray.");
    press(window, "Undo");
    EXPECT_EQ(timetable(), project.timetable);
}

TEST_F(Window, ADroppedFileOpens) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(dataPath("version-1.slotwise"))});
    QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &drop);
    ASSERT_TRUE(eventually([&] { return workbench.isOpen(); }));
    EXPECT_EQ(workbench.project().instance->eventCount(), 4);
}

TEST_F(Window, TheExportDialogWritesThePdf) {
    open(solvedFaculty());
    expectDialog([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
    expectFileDialog(scratch.path("rooms"));
    trigger("export");
    EXPECT_EQ(scratch.read("rooms.pdf").count("/Type /Page\n"), 4);
}

} // namespace
} // namespace slotwise::test
