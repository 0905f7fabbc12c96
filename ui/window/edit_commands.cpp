#include "ui/window/edit_commands.h"

#include "ui/common/plain_text.h"
#include "ui/document/edits.h"
#include "ui/window/actions.h"
#include "ui/window/tie_menu.h"

namespace slotwise::ui {

EditCommands::EditCommands(Workbench& workbench, QMenu& menu, QWidget* window)
    : QObject(window), workbench_(workbench), window_(window),
      undo_(addCommand(menu, "undo", tr("&Undo"), QKeySequence::Undo, this, [this] { workbench_.undo(); })),
      redo_(addCommand(menu, "redo", tr("&Redo"), {}, this, [this] { workbench_.redo(); })) {
    redo_->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    undo_->setIconText(tr("Undo"));
    redo_->setIconText(tr("Redo"));
    menu.addSeparator();
    onSelection_ << addCommand(menu, "editEvent", tr("&Edit the event…"), Qt::Key_F2, this, [this] {
        Q_EMIT workbench_.scene().editRequested(workbench_.scene().current());
    });
    onSelection_ << addCommand(menu, "showWeeks", tr("Show its &weeks"), Qt::CTRL | Qt::Key_G, this, [this] {
        Scene& scene = workbench_.scene();
        scene.showWeeks(
            weeksAround(scene.instance(), scene.current(), scene.frame().timetable[scene.current()]));
    });
    onSelection_ << addTieCommands(workbench, menu, window) << menu.addSeparator();
    addPinCommands(menu);
    menu.addSeparator();
    onProject_ << addCommand(menu, "selectAll", tr("Select &all"), QKeySequence::SelectAll, this, [this] {
        std::vector<EventId> events;
        for (const EventId event : workbench_.scene().instance().eventIds())
            events.push_back(event);
        workbench_.scene().select(std::move(events));
    });
    onProject_ << addCommand(menu, "find", tr("&Find"), QKeySequence::Find, this,
                             [this] { Q_EMIT findRequested(); });
    menu.addSeparator();
    onProject_ << addCommand(menu, "snapshot", tr("Take a &snapshot…"), Qt::CTRL | Qt::Key_K, this,
                             [this] { Q_EMIT snapshotRequested(); });
    onProject_ << addCommand(menu, "data", tr("Project &data…"), Qt::CTRL | Qt::Key_D, this,
                             [this] { showEditor(); });
    onProject_ << addCommand(menu, "rules", tr("Ru&les…"), Qt::CTRL | Qt::SHIFT | Qt::Key_D, this,
                             [this] { showEditor().revealRule(RuleId(0)); });
    connect(&workbench.scene(), &Scene::editRequested, this,
            [this](EventId event) { showEditor().revealEvent(event); });
    connect(&workbench.scene(), &Scene::ruleRequested, this,
            [this](RuleId rule) { showEditor().revealRule(rule); });
    connect(&workbench.document().undoStack(), &QUndoStack::indexChanged, this, &EditCommands::enable);
    connect(&workbench.scene(), &Scene::selectionChanged, this, &EditCommands::enable);
    connect(&workbench, &Workbench::stateChanged, this, &EditCommands::enable);
    enable();
}

void EditCommands::addPinCommands(QMenu& menu) {
    const auto addPin = [&](const char* name, const QString& text, const QKeySequence& keys, Pin pin) {
        onSelection_ << addCommand(menu, name, text, keys, this, [this, pin] {
            pinEvents(workbench_, workbench_.scene().selection(), pin);
        });
    };
    addPin("pin", tr("&Pin time and room"), Qt::CTRL | Qt::Key_L, Pin::both());
    addPin("pinTime", tr("Pin &time only"), Qt::CTRL | Qt::Key_T, {.time = true});
    addPin("pinRoom", tr("Pin r&oom only"), Qt::CTRL | Qt::Key_M, {.room = true});
    addPin("unpin", tr("U&npin"), Qt::CTRL | Qt::Key_U, {});
    onSelection_ << addCommand(menu, "unplace", tr("Unpla&ce"), QKeySequence::Delete, this,
                               [this] { unplaceEvents(workbench_, workbench_.scene().selection()); });
    // Delete in a list below the grid must not empty the timetable.
    onSelection_.last()->setShortcutContext(Qt::WidgetWithChildrenShortcut);
}

void EditCommands::enable() {
    const QUndoStack& stack = workbench_.document().undoStack();
    // During a run, undo takes back the run.
    const bool running = workbench_.solver().active();
    undo_->setEnabled(stack.canUndo() || running);
    redo_->setEnabled(stack.canRedo() && !running);
    undo_->setText(stack.canUndo() && !running ? filled(tr("&Undo: %1"), plainMenuText(stack.undoText()))
                                               : tr("&Undo"));
    redo_->setText(redo_->isEnabled() ? filled(tr("&Redo: %1"), plainMenuText(stack.redoText()))
                                      : tr("&Redo"));
    for (QAction* action : {undo_, redo_})
        action->setToolTip(plainToolTip(action->iconText()));
    for (QAction* action : onSelection_)
        action->setEnabled(!workbench_.scene().selection().empty());
    for (QAction* action : onProject_)
        action->setEnabled(workbench_.isOpen());
}

ProjectEditor& EditCommands::showEditor() {
    if (!editor_ || !editor_->isVisible())
        editor_ = new ProjectEditor(workbench_, {undo_, redo_}, window_);
    editor_->show();
    editor_->raise();
    editor_->activateWindow();
    return *editor_;
}

} // namespace slotwise::ui
