#include "tests/ui/window_fixture.h"
#include "ui/document/edits.h"

#include "core/generate/faculty_generator.h"
#include "core/model/editing.h"
#include "tests/support/random_faculty.h"

#include <QTabWidget>
#include <QTableView>

namespace slotwise::test {
namespace {

class Stress : public Window {
protected:
    /// Mostly on a card.
    QPoint randomPoint() {
        const QRect card = shown().empty() ? QRect() : cardOf(random.below(shown().size()));
        return card.isValid() && random.chance(0.7) ? card.center()
                                                    : QPoint(random.below(grid().viewport()->width()),
                                                             random.below(grid().viewport()->height()));
    }

    /// Any box that is on show, in the view's bar or the editor.
    void chooseAtRandom() {
        QList<QComboBox*> boxes = window.findChildren<QComboBox*>();
        boxes.removeIf([](const QComboBox* box) {
            return !box->isVisible() || box->count() == 0 || box->objectName().isEmpty();
        });
        QComboBox* box = random.pick(boxes);
        Q_EMIT box->activated(random.below(box->count()));
    }

    void useTheEditor() {
        triggerIfEnabled({"data"});
        auto& pages = find<QTabWidget>("editorPages");
        if (random.chance(0.3))
            pages.setCurrentIndex(random.below(pages.count()));
        QList<QTableView*> tables = pages.currentWidget()->findChildren<QTableView*>();
        tables.removeIf(
            [](const QTableView* table) { return !table->isVisible() || table->model()->rowCount() == 0; });
        if (tables.isEmpty())
            return;
        QTableView& table = *random.pick(tables);
        const QModelIndex cell = table.model()->index(random.below(table.model()->rowCount()),
                                                      random.below(table.model()->columnCount()));
        table.selectionModel()->setCurrentIndex(cell, random.chance(0.7) ? QItemSelectionModel::ClearAndSelect
                                                                         : QItemSelectionModel::Select);
        if (table.objectName() == "slots")
            QTest::keyClick(&table, Qt::Key_Space);
        else if (cell.flags().testFlag(Qt::ItemIsUserCheckable))
            table.model()->setData(cell, random.chance(0.5) ? Qt::Checked : Qt::Unchecked,
                                   Qt::CheckStateRole);
        else if (random.chance(0.2))
            QTest::keyClick(&table, Qt::Key_Delete);
        else
            table.model()->setData(
                cell, random.pick(std::array{"", "1", "2", "3", "A; B", "Lind", "9:30", "2027-02-01"}),
                Qt::EditRole);
    }

    void triggerIfEnabled(const std::vector<const char*>& names) {
        if (auto& action = find<QAction>(random.pick(names)); action.isEnabled())
            action.trigger();
    }

    void changeTheInstance() {
        const int way = random.below(5);
        ui::editInstance(workbench, "edit", [&](InstanceData& data) {
            if (way == 0 && data.events.size() > 3)
                removeEvents(data, {random.below(data.events.size())});
            else if (way == 1 && data.rooms.size() > 1)
                removeRooms(data, {random.below(data.rooms.size())});
            else if (way == 2 && data.students.size() > 1)
                removeStudents(data, {random.below(data.students.size())});
            else if (way == 3)
                changeWeek(data, Week::regular(random.between(2, 7), random.between(3, 10)));
            else if (!data.rules.empty())
                data.rules.front().weight = random.below(5);
        });
    }

    void edit() {
        const int way = random.below(13);
        if (way < 5) {
            const QPoint from = randomPoint();
            drag(*grid().viewport(), from, randomPoint());
        } else if (way < 7) {
            triggerIfEnabled({"pin", "pinTime", "pinRoom", "unpin", "unplace", "tieToOwnRoom", "showWeeks",
                              "overview", "overview", "weeks"});
        } else if (way < 9) {
            QTest::keyClick(&grid(), random.pick(std::array{Qt::Key_Space, Qt::Key_Right, Qt::Key_Down,
                                                            Qt::Key_Left, Qt::Key_Escape, Qt::Key_N}));
        } else if (way < 10) {
            changeTheInstance();
        } else if (way < 11) {
            chooseAtRandom();
        } else {
            useTheEditor();
        }
    }

    /// Searches count their steps, and either run to their end or wait before their first step, so that every
    /// run of this is the same.
    void steerTheSearch() {
        triggerIfEnabled({"solve", "repair", "reoptimise", "selectionOnly", "nextChain",
                          workbench.resumable() ? "pause" : "step"});
    }

    bool settles() {
        return eventually([this] { return !workbench.searching(); });
    }

    void expectTheShownScoreToBeRight() {
        const Score plain = score(workbench.scene().instance(), shown());
        ASSERT_EQ(workbench.scene().frame().evaluation.score, plain);
        ASSERT_EQ(window.findChild<QLabel*>("penalty")->text(), toText(plain.penalty));
        if (!workbench.solver().active() && !workbench.playback().isOpen()) {
            ASSERT_EQ(shown(), timetable());
        }
    }

    Random random{7};
};

TEST_F(Stress, AnySequenceOfEditsUndoneReturnsTheFirstState) {
    Project project = generateFaculty(60, 1);
    project.timetable = solve({.instance = project.instance, .iterations = 0}).timetable;
    open(project);
    const Project first = workbench.project();
    for (int step = 0; step < 300; ++step)
        edit();
    const Project last = workbench.project();
    EXPECT_GT(undoSteps(), 50);
    while (undoSteps() > 0)
        trigger("undo");
    EXPECT_EQ(workbench.project().instance, first.instance);
    EXPECT_EQ(std::tie(timetable(), workbench.project().pins, workbench.project().term),
              std::tie(first.timetable, first.pins, first.term));
    while (find<QAction>("redo").isEnabled())
        trigger("redo");
    EXPECT_EQ(workbench.project(), last);
}

TEST_F(Stress, ThousandsOfRandomActionsKeepTheShownScoreRight) {
    workbench.iterationLimit = 300;
    QStringList files{dataPath("version-1.slotwise")};
    for (int index = 0; index < 4; ++index) {
        Project project =
            index < 2
                ? generateCompetition({.events = 30 + 20 * index, .rooms = 3, .seed = random.next()}).project
                : Project(makeInstance(randomFaculty(random, 0.05)));
        project.settings = {.engine = static_cast<Engine>(index % 3),

                            .threads = 1 + index % 2,
                            .tabu = {.idleMoves = 20}};
        files << scratch.path(toText(index) + ".slotwise");
        exportProject(project, files.last());
    }
    otherDialogs = [this](QWidget& dialog) {
        QList<QAbstractButton*> buttons = dynamic_cast<QMessageBox&>(dialog).buttons();
        buttons.removeIf([](const QAbstractButton* button) { return button->text() == "&Save"; });
        random.pick(buttons)->click();
    };
    for (int step = 0; step < 2000; ++step) {
        SCOPED_TRACE(step);
        const int kind = random.below(100);
        if (!workbench.isOpen() || kind < 1)
            window.files().open({random.pick(files)});
        else if (kind < 2)
            trigger("close");
        else if (kind < 30)
            steerTheSearch();
        else if (kind < 45)
            triggerIfEnabled({"undo", "undo", "redo", "zoomIn", "zoomFit", "zoomFit", "selectAll"});
        else if (kind < 50)
            find<QTabWidget>("panels").setCurrentIndex(random.below(7));
        else if (kind < 52)
            workbench.followBest(random.chance(0.5));

        else
            edit();
        ASSERT_TRUE(settles());
        ASSERT_NO_FATAL_FAILURE(expectTheShownScoreToBeRight());
    }
}

} // namespace
} // namespace slotwise::test
