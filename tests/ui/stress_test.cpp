#include "tests/ui/window_fixture.h"
#include "ui/document/edits.h"

#include "core/model/editing.h"

#include <QTabWidget>

namespace slotwise::test {
namespace {

class Stress : public Window {
protected:
    Place randomPlace() {
        const Instance& instance = workbench.scene().instance();
        const Place taken = random.pick(shown());
        return taken.valid() && random.chance(0.7)
                   ? taken
                   : at(random.below(instance.week().slotCount()), random.below(instance.roomCount()));
    }

    void triggerIfEnabled(const std::vector<const char*>& names) {
        if (auto& action = find<QAction>(random.pick(names)); action.isEnabled())
            action.trigger();
    }

    void changeTheInstance() {
        const int way = random.below(5);
        ui::editInstance(workbench, "edit", Match::ByName, [&](InstanceData& data) {
            if (way == 0 && data.events.size() > 3)
                removeEvents(data, {random.below(data.events.size())});
            else if (way == 1 && data.rooms.size() > 1)
                removeRooms(data, {random.below(data.rooms.size())});
            else if (way == 2 && data.students.size() > 1)
                removeStudents(data, {random.below(data.students.size())});
            else if (way == 3)
                changeWeek(data, Week::regular(random.between(2, 7), random.between(3, 10)));
            else
                data.weights.serial = random.below(5);
        });
    }

    void edit() {
        const int way = random.below(10);
        if (way < 5) {
            const Place from = randomPlace();
            drag(from, randomPlace());
        } else if (way < 7) {
            triggerIfEnabled({"pin", "pinTime", "pinRoom", "unpin", "unplace"});
        } else if (way < 9) {
            QTest::keyClick(&grid(), random.pick(std::array{Qt::Key_Space, Qt::Key_Right, Qt::Key_Down,
                                                            Qt::Key_Left, Qt::Key_Escape, Qt::Key_N}));
        } else {
            changeTheInstance();
        }
    }

    void expectTheShownScoreToBeRight() {
        const Score plain = score(workbench.scene().instance(), shown());
        ASSERT_EQ(workbench.scene().frame().evaluation.score, plain);
        ASSERT_EQ(window.findChild<QLabel*>("penalty")->text(), toText(plain.penalty));
        if (!workbench.solver().active()) {
            ASSERT_EQ(shown(), timetable());
        }
    }

    Random random{7};
};

TEST_F(Stress, AnySequenceOfEditsUndoneReturnsTheFirstState) {
    open(solvedFaculty());
    const Project first = workbench.project();
    for (int step = 0; step < 200; ++step)
        edit();
    const Project last = workbench.project();
    EXPECT_GT(undoSteps(), 50);
    while (undoSteps() > 0)
        trigger("undo");
    EXPECT_EQ(workbench.project(), first);
    while (find<QAction>("redo").isEnabled())
        trigger("redo");
    EXPECT_EQ(workbench.project(), last);
}

TEST_F(Stress, ThousandsOfRandomActionsKeepTheShownScoreRight) {
    QStringList files{dataPath("version-1.slotwise")};
    for (int index = 0; index < 4; ++index) {
        Project project =
            generateFaculty({.events = 30 + 20 * index, .rooms = 3, .seed = random.next()}).project;
        project.settings = {.engine = static_cast<Engine>(index % 3),
                            .seconds = 0.3,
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
    for (int step = 0; step < 3000; ++step) {
        SCOPED_TRACE(step);
        const int kind = random.below(100);
        if (!workbench.isOpen() || kind < 1)
            window.files().open({random.pick(files)});
        else if (kind < 2)
            trigger("close");
        else if (kind < 30)
            triggerIfEnabled(
                {"solve", "pause", "step", "stop", "stop", "repair", "reoptimise", "selectionOnly"});
        else if (kind < 45)
            triggerIfEnabled({"undo", "undo", "redo", "zoomIn", "zoomFit", "zoomFit", "selectAll"});
        else if (kind < 50)
            find<QTabWidget>("panels").setCurrentIndex(random.below(7));
        else if (kind < 52)
            workbench.followBest(random.chance(0.5));
        else if (kind < 56)
            QTest::qWait(random.below(60));
        else
            edit();
        if (step % 4 == 0)
            QApplication::processEvents();
        ASSERT_NO_FATAL_FAILURE(expectTheShownScoreToBeRight());
    }
}

} // namespace
} // namespace slotwise::test
