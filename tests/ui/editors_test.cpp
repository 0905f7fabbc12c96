#include "core/generate/faculty_generator.h"
#include "core/text/rule_wording.h"
#include "tests/ui/window_fixture.h"
#include "ui/editors/project_editor.h"

#include <QCheckBox>
#include <QClipboard>
#include <QHeaderView>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>

namespace slotwise::test {
namespace {

class Editors : public Window {
protected:
    void showPage(const QString& title) {
        if (window.findChild<ui::ProjectEditor*>() == nullptr)
            trigger("data");
        auto& pages = find<QTabWidget>("editorPages");
        for (int index = 0; index < pages.count(); ++index)
            if (pages.tabText(index) == title)
                pages.setCurrentIndex(index);
        QApplication::processEvents();
    }

    /// Into the table, or the cell of it that is open. \t and \n are the keys.
    void type(const QString& keys, const char* name = "items") {
        auto& table = find<QTableView>(name);
        for (const QChar key : keys) {
            QWidget* target = &table;
            for (QLineEdit* cell : table.viewport()->findChildren<QLineEdit*>())
                target = cell->isVisible() ? cell : target;
            if (key == '\t' || key == '\n')
                QTest::keyClick(target, key == '\t' ? Qt::Key_Tab : Qt::Key_Return);
            else
                QTest::keyClicks(target, key);
            QApplication::processEvents();
        }
    }

    void select(int firstRow, int lastRow, int column, const char* name = "items") {
        auto& table = find<QTableView>(name);
        table.setCurrentIndex(table.model()->index(firstRow, column));
        table.selectionModel()->select({table.currentIndex(), table.model()->index(lastRow, column)},
                                       QItemSelectionModel::ClearAndSelect);
    }

    static void clickSection(QHeaderView& header, int section) {
        const int middle = header.sectionViewportPosition(section) + header.sectionSize(section) / 2;
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {},
                          header.orientation() == Qt::Horizontal ? QPoint(middle, 5) : QPoint(5, middle));
    }

    const InstanceData& data() { return workbench.project().instance->data(); }
};

TEST_F(Editors, AFacultyIsTypedInWithoutAStudentSolvedAndUndone) {
    trigger("new");
    testModels();
    const Project empty = workbench.project();
    type("MA1\tCalculus\tlecture\t2\t2\tLind\tA; "
         "B\nPH1\tPhysics\t\t2\t2\tNovak\tA\nPH1L\t\tlab\t1\t3\tNovak\tB\nEN1\t\t\t3\t\tLind\t25\nIT1\t\t\t\t"
         "\tKhan\tB\n");
    showPage("Groups");
    select(0, 1, 1);
    type("20\n");
    showPage("Rooms");
    type("Aula\t60\nR1\nR2\n");
    showPage("Week");
    clickSection(*find<QTableView>("slots").verticalHeader(), 4);
    showPage("Teachers");
    clickSection(*find<QTableView>("slots").horizontalHeader(), 4);
    ASSERT_EQ(data().events.size(), 9U);
    EXPECT_EQ(data().courses.at(0), (Course{"MA1", "Calculus"}));
    EXPECT_EQ(workbench.project().instance->seatsFor(EventId(1)), 40);
    EXPECT_EQ(data().events.at(5).seats, 25);
    EXPECT_EQ(
        std::tuple(data().rooms.size(), data().week.breaks.count(), data().teachers.at(0).closed.count()),
        std::tuple(3U, 5U, 9U));

    workbench.iterationLimit = 5000;
    press(find<ui::ProjectEditor>(), "Close and solve");
    ASSERT_TRUE(finishes());
    EXPECT_TRUE(currentScore().feasible());
    while (undoSteps() > 0)
        trigger("undo");
    EXPECT_EQ(workbench.project().instance->data(), empty.instance->data());
}

TEST_F(Editors, APasteIsOneStepAndABadOneChangesNothing) {
    trigger("new");
    const auto paste = [&](const QString& text) {
        QApplication::clipboard()->setText(text);
        QTest::keyClick(&find<QTableView>("items"), Qt::Key_V, Qt::ControlModifier);
    };
    paste("A1\tAlgebra\tlecture\t2\tlong\n");
    EXPECT_EQ(find<QLabel>("refusal").text(),
              "Nothing was pasted. Row 1, “Length”: Found “long”; expected a whole number from 1 to 24.");
    paste("Code\tTitle\r\nA1\tAlgebra\tlecture\t2\t1\tLind, K.; Dahl\t30\tProjector\r\nB1\tBotany\t\t3\r\n");
    EXPECT_EQ(undoSteps(), 1);
    EXPECT_EQ(data().events.size(), 5U);
    EXPECT_EQ(data().teachers, (std::vector<Teacher>{{"Lind, K."}, {"Dahl"}}));
    type("B1\n");
    EXPECT_THAT(find<QLabel>("refusal").text().toStdString(), testing::HasSubstr("is used twice"));
}

TEST_F(Editors, AChangeReachesAllMeetingsOfAllSelectedCoursesAndAMeetingCanDiffer) {
    Project project = generateFaculty(20, 1);
    project.timetable = solve({.instance = project.instance, .iterations = 0}).timetable;
    open(project);
    QTest::mouseDClick(grid().viewport(), Qt::LeftButton, {}, cardOf(6).center());
    auto& meetings = find<QTableView>("meetings");
    EXPECT_EQ(meetings.currentIndex().data(), toText(data().events[6].name));
    select(0, 1, 4);
    type("1\n");
    for (const Event& event : data().events)
        EXPECT_EQ(event.length == 1, event.course < 2) << event.name;
    select(2, 2, 3, "meetings");
    type("4\n", "meetings");
    EXPECT_EQ(find<QTableView>("items").model()->index(0, 4).data(), "1 | 4");
    EXPECT_EQ(undoSteps(), 2);
    select(0, 0, 3);
    type("1\n");
    EXPECT_EQ(timetable().back(), project.timetable.back());
}

TEST_F(Editors, EveryKindOfRuleIsAddedAndEditedFromItsDescriptionAlone) {
    Project project = generateFaculty(20, 1);
    project.timetable = solve({.instance = project.instance, .iterations = 0}).timetable;
    open(project);
    showPage("Rules");
    testModels();
    auto& adder = find<QComboBox>("addRule");
    for (const RuleKind* offered : catalogue()) {
        const RuleKind& kind = *offered;
        Q_EMIT adder.activated(adder.findText(titleOf(kind) + ':', Qt::MatchStartsWith));
        QApplication::processEvents();

        ASSERT_EQ(data().rules.back().kind, &kind);
        for (std::size_t position = 0;
             position < kind.parameters.size() && kind.parameters[position].key != nullptr; ++position) {
            const RuleParameter& parameter = kind.parameters[position];
            const int before = data().rules.back().numbers[position];
            QTest::keyClick(&find(parameter.key),
                            parameter.type == RuleParameter::Type::Number ? Qt::Key_Up : Qt::Key_Down);
            EXPECT_EQ(data().rules.back().numbers[position], before + 1) << kind.key;
        }
    }
}

TEST_F(Editors, EverydayWordsFindRulesClosedTimesAndBreaks) {
    open(generateFaculty(20, 1));
    const auto pick = [&](const QString& words) {
        showPage("Rules");
        auto& adder = find<QComboBox>("addRule");
        Q_EMIT adder.activated(adder.findText(words, Qt::MatchContains));
        auto& pages = find<QTabWidget>("editorPages");
        return pages.tabText(pages.currentIndex());
    };
    EXPECT_EQ(pick("teacher has classes on at most"), "Rules");
    EXPECT_EQ(describe(data().rules.back(), *workbench.project().instance),
              "Every teacher has classes on at most 4 days a week.");
    EXPECT_EQ(pick("friday"), "Teachers");
    EXPECT_EQ(pick("lunch"), "Week");
}

TEST_F(Editors, ARuleForTeachersStaysTheirsOnceTheFirstGroupIsTypedIn) {
    trigger("new");
    type("MA1\t\t\t\t\tLind\tA\n");
    showPage("Rules");
    auto& adder = find<QComboBox>("addRule");
    EXPECT_EQ(adder.currentText(), "");
    Q_EMIT adder.activated(adder.findText("teacher has classes on at most", Qt::MatchContains));
    EXPECT_EQ(describe(data().rules.back(), *workbench.project().instance),
              "Every teacher has classes on at most 4 days a week.");
}

TEST_F(Editors, PastedColumnsGoUnderTheirHeadings) {
    trigger("new");
    QApplication::clipboard()->setText("Teachers\tCode\tGroups\tMeetings\nLind\tA1\tYear 1\t2\n");
    QTest::keyClick(&find<QTableView>("items"), Qt::Key_V, Qt::ControlModifier);
    ASSERT_EQ(data().events.size(), 2U);
    EXPECT_EQ(std::tuple(data().courses.at(0).name, data().teachers.at(0).name, data().groups.at(0).name),
              std::tuple("A1", "Lind", "Year 1"));
}

TEST_F(Editors, AnEditReachesAllEventsThatAreSelectedInTheGrid) {
    open(generateFaculty(20, 1));
    workbench.scene().select({EventId(1), EventId(7)});
    trigger("editEvent");
    QApplication::processEvents();
    auto& table = find<QTableView>("items");
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualRect(table.model()->index(1, 3)).center());
    type("4\n");
    for (int event = 0; event < 20; ++event)
        EXPECT_EQ(data().events[event].length == 4, event == 1 || event == 7) << event;
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(Editors, ARuleIsNarrowedToOneTeacherAndShowsWhoPays) {
    InstanceData faculty = tiny({{}, {}}, 1);
    faculty.teachers = {{"Lind"}, {"Hartmann"}};
    faculty.events[0].teachers = faculty.events[1].teachers = {TeacherId(1)};
    faculty.rules = {{.kind = &kinds::mostDays,
                      .numbers = {1},
                      .people = {.allTeachers = true},
                      .must = false,
                      .weight = 20}};
    Project project(makeInstance(faculty));
    project.timetable = {at(0, 0), at(9, 0)};
    open(project);
    trigger("rules");
    expectDialog([&](QWidget& dialog) {
        QAbstractItemModel& teachers = *find<QTableView>("ticks", &dialog).model();
        teachers.setData(teachers.index(1, 0), Qt::Checked, Qt::CheckStateRole);
        press(dialog, "OK");
    });
    QApplication::processEvents();
    press(find<ui::ProjectEditor>(), "Every teacher");
    auto& rules = find<QTableView>("rules");
    EXPECT_EQ(rules.model()->index(0, 0).data(), "Hartmann has classes on at most 1 day a week.");
    EXPECT_EQ(rules.model()->index(0, 2).data(), "costs 20, for 1 teacher");
    Q_EMIT rules.clicked(rules.currentIndex());
    ASSERT_TRUE(eventually([&] { return workbench.scene().selection().size() == 2; }));
    EXPECT_EQ(find<QLabel>("payers").text(), "Who pays: Hartmann = 20");
}

TEST_F(Editors, AWeekIsSetByItsRhythmAndALaterStartMovesTheRestAlong) {
    trigger("new");
    showPage("Week");
    find<QSpinBox>("periodLength").setValue(60);
    EXPECT_EQ(data().week.periods[1], (Period{555, 615}));
    select(2, 2, 0, "periods");
    type("11:30\n", "periods");
    EXPECT_EQ(data().week.periods[4], (Period{765, 825}));
    EXPECT_EQ(data().week.periods[2], (Period{630, 690}));
    EXPECT_EQ(data().week.listOf(data().week.breaks),
              (std::vector{SlotId(2), SlotId(12), SlotId(22), SlotId(32), SlotId(42)}));
    select(4, 4, 0, "periods");
    type("13:00\n", "periods");
    EXPECT_EQ(data().week.periodCount(), 10);
}

TEST_F(Editors, HolidaysAreTyped) {
    using namespace std::chrono;
    trigger("new");
    showPage("Term");
    select(0, 0, 0, "holidays");
    type("Easter\t2027-03-22\t2027-03-29\n", "holidays");
    EXPECT_EQ(workbench.project().term.holidays,
              (std::vector{Holiday{"Easter", 2027y / 3 / 22, 2027y / 3 / 29}}));
}

} // namespace
} // namespace slotwise::test
