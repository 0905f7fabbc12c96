// In every list, the selection follows the items, and no other item takes the place of one that goes.

#include "tests/ui/window_fixture.h"
#include "ui/common/rows_model.h"
#include "ui/document/edits.h"
#include "ui/editors/project_editor.h"
#include "ui/editors/week_page.h"

#include <QCheckBox>
#include <QTabWidget>
#include <QTableView>

#include <chrono>

namespace slotwise::test {
namespace {

class Selections : public Window {
protected:
    Selections() {
        InstanceData faculty = tiny({{0}, {1}, {2}}, 3);
        faculty.teachers = {{"Lind"}, {"Moe"}, {"Novak"}};
        faculty.rules.clear();
        for (const int teacher : {0, 1, 2})
            faculty.rules.push_back({.kind = &kinds::mostDays,
                                     .numbers = {2},
                                     .people = {.teachers = {TeacherId(teacher)}},
                                     .must = teacher != 1});
        Project project(makeInstance(faculty));
        using namespace std::chrono;
        for (const char* name : {"Easter", "May", "Whitsun"})
            project.term.holidays.push_back({name, 2027y / 5 / 1, 2027y / 5 / 1});
        for (const char* name : {"First", "Second", "Third"})
            project.snapshots.push_back({name, project.timetable});
        open(project);
    }

    void showPage(const QString& title) {
        trigger("data");
        auto& pages = find<QTabWidget>("editorPages");
        for (int index = 0; index < pages.count(); ++index)
            if (pages.tabText(index) == title)
                pages.setCurrentIndex(index);
        QApplication::processEvents();
        testModels();
    }

    void click(const char* name, int row, int column = 0, Qt::KeyboardModifiers modifiers = {}) {
        auto& table = find<QTableView>(name);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers,
                          table.visualRect(table.model()->index(row, column)).center());
    }

    /// Into the box above the list.
    void filter(const char* name, const QString& text) {
        auto& box = *find<QTableView>(name).parentWidget()->findChild<QLineEdit*>(QString(),
                                                                                  Qt::FindDirectChildrenOnly);
        box.clear();
        QTest::keyClicks(&box, text);
    }

    /// The first word of each selected row.
    QString chosen(const char* name, int column = 0) {
        auto& table = dynamic_cast<ui::RowsView&>(find<QTableView>(name));
        QStringList words;
        for (const int row : table.selectedRows())
            words << table.model()->index(row, column).data().toString().section(' ', 0, 0);
        return words.join(' ');
    }

    void pressRemove() { press(find<ui::ProjectEditor>(), "Remove"); }
    const InstanceData& data() { return workbench.project().instance->data(); }
};

TEST_F(Selections, ARuleThatTheFilterHidesIsDeselectedAndNoOtherIsRemoved) {
    showPage("Rules");
    for (const int row : {0, 1, 2}) {
        filter("rules", "");
        click("rules", row);
        filter("rules", row == 0 ? "Novak" : "Lind");
        EXPECT_EQ(chosen("rules"), "");
        pressRemove();
    }
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Selections, RulesStaySelectedThroughAFilterAndAnOrder) {
    showPage("Rules");
    click("rules", 1);
    click("rules", 2, 0, Qt::ControlModifier);
    for (int step = 0; step < 2; ++step)
        QTest::keyClick(find<QTableView>("rules")
                            .parentWidget()
                            ->findChildren<QComboBox*>(Qt::FindDirectChildrenOnly)
                            .last(),
                        Qt::Key_Down);
    EXPECT_EQ(chosen("rules"), "Novak");
    filter("rules", "Novak");
    pressRemove();
    ASSERT_EQ(data().rules.size(), 2U);
    EXPECT_EQ(data().rules.back().people.teachers, std::vector{TeacherId(1)});
}

TEST_F(Selections, ARuleStaysSelectedWhenAnotherComesBack) {
    showPage("Rules");
    click("rules", 0);
    pressRemove();
    EXPECT_EQ(chosen("rules"), "");
    click("rules", 0);
    trigger("undo");
    EXPECT_EQ(chosen("rules"), "Moe");
}

TEST_F(Selections, AnItemIsFollowedThroughAFilterARenamingAndAnUndo) {
    showPage("Teachers");
    click("items", 2);
    filter("items", "Nov");
    EXPECT_EQ(chosen("items"), "Novak");
    filter("items", "Lind");
    EXPECT_EQ(chosen("items"), "");
    pressRemove();
    QTest::keyClick(&find<QTableView>("items"), Qt::Key_Delete);
    EXPECT_EQ(undoSteps(), 0);

    filter("items", "");
    click("items", 0);
    pressRemove();
    EXPECT_EQ(chosen("items"), "");
    click("items", 0);
    trigger("undo");
    EXPECT_EQ(chosen("items"), "Moe");
    ui::editInstance(workbench, "rename", [](InstanceData& edited) { edited.teachers[1].name = "Moen"; });
    EXPECT_EQ(chosen("items"), "Moen");
}

TEST_F(Selections, AnOpenCellNeverPassesItsTextToAnotherItem) {
    showPage("Teachers");
    click("items", 0);
    pressRemove();
    click("items", 0);
    auto& table = find<QTableView>("items");
    QTest::keyClicks(&table, "X");
    trigger("undo");
    click("items", 2);
    EXPECT_EQ(data().teachers, (std::vector<Teacher>{{"Lind"}, {"Moe"}, {"Novak"}}));
}

TEST_F(Selections, ARenamingThatLeavesTheFilterSelectsNoOtherItem) {
    showPage("Teachers");
    filter("items", "o");
    click("items", 0);
    auto& table = find<QTableView>("items");
    QTest::keyClicks(&table, "X");
    QTest::keyClick(&find<QLineEdit>(nullptr, table.viewport()), Qt::Key_Return);
    QApplication::processEvents();
    EXPECT_EQ(data().teachers.at(1).name, "X");
    EXPECT_EQ(chosen("items"), "");
}

TEST_F(Selections, ATickListFollowsItsFilter) {
    showPage("Students");
    click("ticks", 1);
    filter("ticks", "1");
    EXPECT_EQ(chosen("ticks"), "E1");
    filter("ticks", "2");
    EXPECT_EQ(chosen("ticks"), "");
    QTest::keyClick(&find<QTableView>("ticks"), Qt::Key_Space);
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Selections, AHolidayIsFollowed) {
    showPage("Term");
    click("holidays", 0);
    pressRemove();
    pressRemove();
    EXPECT_EQ(workbench.project().term.holidays.size(), 2U);
    click("holidays", 0);
    trigger("undo");
    EXPECT_EQ(chosen("holidays"), "May");
}

TEST_F(Selections, ADayIsFollowed) {
    showPage("Week");
    click("days", 2);
    QTest::keyClick(find<ui::ProjectEditor>().findChild<ui::WeekPage*>()->findChild<QCheckBox*>(),
                    Qt::Key_Space);
    ASSERT_EQ(data().week.dayCount(), 4);
    EXPECT_EQ(chosen("days"), "Wednesday");
}

TEST_F(Selections, AChangeIsFollowed) {
    const auto move = [](int event) { return Move{EventId(event), at(0, 0), at(1, 0)}; };
    workbench.scene().setChanges({"Before", {move(0), move(1)}});
    auto& panels = find<QTabWidget>("panels");
    panels.setCurrentWidget(panels.findChild<QTableView*>("changes")->parentWidget());
    find<QTableView>("changes").selectRow(1);
    workbench.scene().setChanges({"After", {move(1), move(2)}});
    EXPECT_EQ(chosen("changes"), "E1");
}

TEST_F(Selections, ASnapshotIsFollowed) {
    find<QTabWidget>("panels").setCurrentIndex(5);
    QApplication::processEvents();
    find<QTableView>("history").selectRow(1);
    const auto replaceTheFirst = [&](const char* name) {
        workbench.edit(name, [&](Project& project) {
            project.snapshots.erase(project.snapshots.begin());
            project.snapshots.push_back({name, project.timetable});
        });
    };
    replaceTheFirst("Fourth");
    EXPECT_EQ(chosen("history", 1), "Second");
    replaceTheFirst("Fifth");
    EXPECT_EQ(chosen("history", 1), "");
}

TEST_F(Selections, TheKeysDoNotPickUpAnUnplacedEventThatNobodyChose) {
    auto& list = find<QTableView>("unplaced");
    list.selectRow(0);
    QTest::keyClicks(&find<QLineEdit>("unplacedFilter"), "E2");
    EXPECT_EQ(chosen("unplaced"), "");
    EXPECT_FALSE(list.currentIndex().isValid());
}

} // namespace
} // namespace slotwise::test
