#include "ui/window/search_commands.h"

#include "core/model/lists.h"
#include "core/text/fault_wording.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/dialogs/settings_dialog.h"
#include "ui/dialogs/why_dialog.h"
#include "ui/document/edits.h"
#include "ui/window/actions.h"

#include <QInputDialog>
#include <QPushButton>

namespace slotwise::ui {

SearchCommands::SearchCommands(Workbench& workbench, QMenu& menu, QWidget* window)
    : QObject(window), workbench_(workbench), window_(window), ways_(new QMenu(window)),
      solve_(addCommand(menu, "solve", tr("&Solve"), Qt::Key_F5, this, [this] { start({}); })),
      pause_(addCommand(menu, "pause", {}, Qt::Key_F6, this, [this] { togglePause(); })),
      step_(addCommand(menu, "step", tr("Single s&tep"), Qt::Key_F7, this,
                       [this] {
                           if (workbench_.solver().active() || pinsAreAccepted())
                               workbench_.step();
                       })),
      stop_(addCommand(menu, "stop", {}, Qt::Key_F8, this, [this] { workbench_.stop(); })) {
    using Way = SolveOrder::Way;
    solve_->setToolTip(tr("Make a new timetable from scratch. Pinned events stay."));
    stepAfresh_ =
        addCommand(menu, "stepAfresh", tr("Step from the &beginning"), Qt::SHIFT | Qt::Key_F7, this, [this] {
            if (pinsAreAccepted())
                workbench_.stepAfresh();
        });
    menu.insertAction(stop_, stepAfresh_);
    step_->setIconText(tr("Step"));
    step_->setToolTip(tr("Let a paused search make one move."));
    addCommand(*ways_, "repair", tr("&Repair, moving as few events as possible"), Qt::Key_F9, this,
               [this] { start({Way::Repair}); });
    addCommand(*ways_, "improve", tr("&Improve, moving at most N events…"), Qt::SHIFT | Qt::Key_F9, this,
               [this] { improve(); });
    QAction* everything = addCommand(*ways_, "reoptimise", tr("Re-optimise &everything unpinned"),
                                     Qt::CTRL | Qt::Key_R, this, [this] { start({Way::Everything}); });
    everything->setIconText(tr("Re-optimise"));
    everything->setToolTip(tr("Continue from this timetable. Pinned events stay."));
    ways_->actions().front()->setIconText(tr("Repair"));
    ways_->actions().front()->setToolTip(
        tr("Fix broken rules and place unplaced events, moving as few as possible."));
    ways_->addSeparator();
    selectionOnly_ =
        addCommand(*ways_, "selectionOnly", tr("&Only move the selected events"), {}, this, [] {});
    selectionOnly_->setCheckable(true);
    menu.addSeparator();
    menu.addActions(ways_->actions());
    menu.addSeparator();
    why_ = addCommand(menu, "why", tr("&Why not?…"), {}, this,
                      [this] { WhyDialog(workbench_, window_).exec(); });
    why_->setToolTip(tr("Find the smallest changes that allow a complete timetable."));
    settings_ = addCommand(menu, "settings", tr("Search settin&gs…"), {}, this, [this] { showSettings(); });

    connect(&workbench, &Workbench::repairRequested, this, [this](bool placedOnly) {
        SolveOrder order{Way::Repair};
        const Timetable& timetable = workbench_.project().timetable;
        if (placedOnly && contains(timetable, Place()))
            for (const EventId event : workbench_.project().instance->eventIds())
                if (timetable[event].valid())
                    order.only.push_back(event);
        start(order);
    });
    connect(&workbench, &Workbench::solveRequested, solve_, &QAction::trigger);
    connect(&workbench, &Workbench::remediesRequested, why_, &QAction::trigger);
    connect(&workbench, &Workbench::stateChanged, this, &SearchCommands::enable);
    connect(&workbench.document(), &Document::changed, this, &SearchCommands::enable);
    for (const auto signal : {&Scene::selectionChanged, &Scene::frameChanged})
        connect(&workbench.scene(), signal, this, &SearchCommands::enable);
    enable();
}

void SearchCommands::enable() {
    using State = Workbench::State;
    const State state = workbench_.state();
    const bool paused = workbench_.resumable();
    const bool solvable = workbench_.project().instance->eventCount() > 0;
    solve_->setEnabled(solvable && !workbench_.searching());
    pause_->setEnabled(state == State::Running || paused);
    pause_->setText(paused ? tr("Res&ume") : tr("Pa&use"));
    pause_->setIcon(themedIcon(paused ? "resume" : "pause"));
    step_->setEnabled(solvable && state != State::Stopping);
    stepAfresh_->setEnabled(step_->isEnabled());
    stop_->setEnabled(paused || workbench_.searching());
    stop_->setText(state == State::Stopping ? tr("Sto&p now") : tr("Sto&p"));
    for (QAction* way : ways_->actions())
        way->setEnabled(solve_->isEnabled() && (paused || anyPlaced(workbench_.project().timetable)));
    const bool selected = !workbench_.scene().selection().empty();
    selectionOnly_->setEnabled(selected);
    selectionOnly_->setChecked(selected && selectionOnly_->isChecked());
    why_->setEnabled(solvable && state == State::Idle &&
                     !workbench_.scene().frame().evaluation.score.feasible());
    settings_->setEnabled(workbench_.isOpen());
}

void SearchCommands::togglePause() {
    if (!workbench_.resumable())
        workbench_.pause();
    else if (workbench_.solver().active() || pinsAreAccepted())
        workbench_.resume();
}

void SearchCommands::start(SolveOrder order) {
    if (order.way != SolveOrder::Way::FromScratch && selectionOnly_->isChecked())
        order.only = workbench_.scene().selection();
    if (pinsAreAccepted())
        workbench_.solve(order);
}

bool SearchCommands::pinsAreAccepted() {
    constexpr qsizetype mostListed = 6;
    const Project project = workbench_.project();
    const PinConflicts conflicts = pinConflicts(*project.instance, project.timetable, project.pins);
    if (conflicts.empty())
        return true;
    const QStringList lines = describe(conflicts, *project.instance);
    const std::unique_ptr<QMessageBox> box(
        plainMessage(window_, QMessageBox::Warning,
                     tr("Pins hold %n broken rule(s) in place, which no search can repair.", nullptr,
                        static_cast<int>(lines.size())),
                     QStringLiteral("• ") + lines.mid(0, mostListed).join(QStringLiteral("\n• "))));
    const QPushButton* unpin = box->addButton(tr("&Unpin and continue"), QMessageBox::AcceptRole);
    const QPushButton* keep = box->addButton(tr("&Keep the pins"), QMessageBox::AcceptRole);
    box->addButton(QMessageBox::Cancel);
    box->exec();
    if (box->clickedButton() == unpin)
        pinEvents(workbench_, conflicts.events(), {});
    return box->clickedButton() == unpin || box->clickedButton() == keep;
}

void SearchCommands::improve() {
    bool accepted = false;
    const int most = QInputDialog::getInt(window_, tr("Improve"), tr("The most events that may move:"),
                                          lastMaxMoves_, 1, limits::events, 1, &accepted);
    if (accepted)
        start({SolveOrder::Way::Improve, lastMaxMoves_ = most});
}

void SearchCommands::showSettings() {
    SettingsDialog dialog(workbench_.project().settings, window_);
    if (dialog.exec() == QDialog::Accepted)
        workbench_.document().setSettings(dialog.settings());
}

} // namespace slotwise::ui
