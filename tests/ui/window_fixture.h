#pragma once

#include "core/generate/competition_generator.h"
#include "core/io/export/export.h"
#include "tests/support/builders.h"
#include "tests/support/scratch.h"
#include "ui/grid/grid_view.h"
#include "ui/window/main_window.h"

#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QTest>
#include <gmock/gmock.h>

#include <deque>

namespace slotwise::test {

/// The real window, driven by input events. Every item model in it runs under Qt's model tester.
class Window : public testing::Test {
protected:
    Window() {
        QSettings().clear();
        window.setWindowState(Qt::WindowNoState);
        window.resize(1366, 740);
        window.show();
        window.activateWindow();
        QObject::connect(&dialogs_, &QTimer::timeout, [this] { answerDialog(); });
        dialogs_.start(2);
    }

    ~Window() override { EXPECT_TRUE(answers_.empty()) << "an expected dialog never came"; }

    void testModels() {
        for (const auto* view : window.findChildren<QAbstractItemView*>())
            if (QAbstractItemModel* model = view->model())
                new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal,
                                             &dialogs_);
    }

    template <class Widget = QWidget>
    Widget& find(const char* name = nullptr, const QWidget* parent = nullptr) {
        for (auto* child : (parent != nullptr ? parent : &window)->findChildren<Widget*>(name))
            if (!child->isWidgetType() || qobject_cast<QWidget*>(child)->isVisible())
                return *child;
        throw std::runtime_error(std::string("nothing visible is named ") +
                                 (name != nullptr ? name : Widget::staticMetaObject.className()));
    }

    /// The limit only ends a test that would hang.
    static bool eventually(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 300'000);
    }

    void trigger(const char* name) {
        EXPECT_TRUE(find<QAction>(name).isEnabled()) << name;
        find<QAction>(name).trigger();
    }

    static void press(const QWidget& parent, const QString& text) {
        for (auto* button : parent.findChildren<QPushButton*>())
            if (button->isVisible() && button->text().remove('&') == text) {
                QTest::mouseClick(button, Qt::LeftButton);
                return;
            }
        ADD_FAILURE() << "no button says " << text.toStdString();
    }

    /// What to do with the next dialog that comes up.
    void expectDialog(std::function<void(QWidget&)> answer) { answers_.push_back(std::move(answer)); }
    void expectMessage(const std::string& part, const QString& button) {
        expectDialog([part, button](QWidget& dialog) {
            EXPECT_THAT(dynamic_cast<QMessageBox&>(dialog).text().toStdString(), testing::HasSubstr(part));
            press(dialog, button);
        });
    }
    void expectFileDialog(const QString& path) {
        expectDialog([this, path](QWidget& dialog) {
            find<QLineEdit>("fileNameEdit", &dialog).setText(path);
            dynamic_cast<QDialog&>(dialog).accept();
        });
    }

    void open(Project project) {
        project.settings.threads = 1;
        workbench.open(std::move(project), {}, true);
        QApplication::processEvents();
    }
    /// A small faculty with its perfect timetable.
    static Project solvedFaculty() {
        auto [project, planted] = generateCompetition({.events = 110, .rooms = 4});
        project.timetable = planted;
        return project;
    }

    /// Nothing placed, and one event only open in a last period, so that no search ends by itself.
    static Project imperfectFaculty() {
        InstanceData data =
            generateCompetition({.events = 110, .rooms = 4, .teachers = false}).project.instance->data();
        Event& largest =
            *std::max_element(data.events.begin() + 1, data.events.end(), [](const Event& a, const Event& b) {
                return a.students.size() < b.students.size();
            });
        largest.closed.set().reset(8);
        return Project(makeInstance(data), "Spring");
    }

    ui::GridView& grid() { return find<ui::GridView>(); }
    /// In the overview of all rooms.
    QPoint centreOf(Place place) { return grid().rectOf({place.room, place.slot}).center(); }
    /// Its first.
    QRect cardOf(int event) {
        for (int row = 0; row < grid().sheet().rowCount(); ++row)
            for (const ui::Card& card : grid().sheet().cardsIn(row))
                if (card.block.event == event)
                    return card.rect.translated(-grid().scrolled());
        return {};
    }
    QStringList rowTitles() {
        QStringList titles;
        for (int row = 0; row < grid().sheet().rowCount(); ++row)
            titles << grid().sheet().row(row).title;
        return titles;
    }
    void choose(const char* name, const QString& text) {
        auto& box = find<QComboBox>(name);
        ASSERT_GE(box.findText(text), 0) << text.toStdString();
        Q_EMIT box.activated(box.findText(text));
    }
    /// With a press of Down, which must not lose the only hit.
    void findByName(const QString& name) {
        QTest::keyClicks(&find<QLineEdit>("finder"), name);
        ASSERT_NE(QApplication::activePopupWidget(), nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Down);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QApplication::processEvents();
    }
    std::string status() { return find<QLabel>("status").text().toStdString(); }
    void moveMouse(QWidget& widget, QPoint point) {
        QMouseEvent event(QEvent::MouseMove, point, widget.mapToGlobal(point), Qt::NoButton, Qt::LeftButton,
                          {});
        QApplication::sendEvent(&widget, &event);
    }
    void drag(QWidget& widget, QPoint from, QPoint to) {
        QTest::mousePress(&widget, Qt::LeftButton, {}, from);
        moveMouse(widget, to);
        QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
    }
    void drag(Place from, Place to) {
        QTest::mousePress(grid().viewport(), Qt::LeftButton, {}, inView(from));
        const QPoint target = inView(to);
        moveMouse(*grid().viewport(), target);
        QTest::mouseRelease(grid().viewport(), Qt::LeftButton, {}, target);
    }
    QPoint inView(Place place) {
        grid().setCursorCell({place.room, place.slot});
        return centreOf(place);
    }

    const Timetable& timetable() { return workbench.project().timetable; }
    const Timetable& shown() { return workbench.scene().frame().timetable; }
    Score currentScore() { return score(*workbench.project().instance, timetable()); }
    int undoSteps() { return workbench.document().undoStack().index(); }
    bool finishes() {
        return eventually([this] { return workbench.state() == ui::Workbench::State::Idle; });
    }
    bool showsTheSearch() {
        return eventually([this] {
            return anyPlaced(workbench.solver().best()) &&
                   workbench.scene().frame().evaluation.score.feasible();
        });
    }

    Scratch scratch;
    ui::Workbench workbench;
    ui::MainWindow window{workbench};
    /// For dialogs that no answer waits for. By default they fail the test.
    std::function<void(QWidget&)> otherDialogs = [](QWidget& dialog) {
        const auto* box = qobject_cast<QMessageBox*>(&dialog);
        ADD_FAILURE() << "unexpected dialog: "
                      << (box != nullptr ? box->text() : dialog.windowTitle()).toStdString();
        dialog.close();
    };

private:
    void answerDialog() {
        QWidget* dialog = QApplication::activeModalWidget();
        // A progress dialog has no class of its own, and goes by itself.
        if (dialog == nullptr ||
            (dialog->metaObject() == &QDialog::staticMetaObject &&
             dialog->findChild<QProgressBar*>() != nullptr) ||
            dialog->property("answered").toBool())
            return;
        dialog->setProperty("answered", true);
        const auto answer = answers_.empty() ? otherDialogs : answers_.front();
        if (!answers_.empty())
            answers_.pop_front();
        // From a timer of its own, so that this one can answer the dialogs that the answer opens.
        QTimer::singleShot(0, dialog, [answer, dialog] { answer(*dialog); });
    }

    QTimer dialogs_;
    std::deque<std::function<void(QWidget&)>> answers_;
};

} // namespace slotwise::test
