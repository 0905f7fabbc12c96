#include "ui/window/workspace.h"

#include "ui/common/widgets.h"
#include "ui/panels/changes_panel.h"
#include "ui/panels/event_panel.h"
#include "ui/panels/history_panel.h"
#include "ui/panels/problems_panel.h"
#include "ui/panels/rooms_panel.h"
#include "ui/panels/search_panel.h"
#include "ui/panels/students_panel.h"
#include "ui/window/notice_bar.h"
#include "ui/window/score_bar.h"

#include <QSplitter>
#include <QTabWidget>

namespace slotwise::ui {

Workspace::Workspace(Workbench& workbench)
    : area_(new TimetableArea(workbench)), charts_(new ChartsPanel(workbench)), panels_(new QTabWidget),
      history_(new HistoryPanel(workbench)), rows_(new QSplitter(Qt::Vertical)),
      columns_(new QSplitter(Qt::Horizontal)) {
    addPanels(workbench);
    rows_->addWidget(widgetWith(inColumn({new ScoreBar(workbench), {area_, 1}})));
    // The notice takes its room from the panels, so that the grid does not move under the pointer.
    QWidget* below = widgetWith(inColumn({{panels_, 1}}));
    auto* notice = new NoticeBar(workbench);
    const bool noticeShown = !notice->isHidden();
    static_cast<QBoxLayout*>(below->layout())->insertWidget(0, notice);
    notice->setVisible(noticeShown);
    rows_->addWidget(below);
    columns_->addWidget(rows_);
    columns_->addWidget(charts_);
    for (QSplitter* splitter : {rows_, columns_})
        splitter->setChildrenCollapsible(false);
    setLayout(inRow({columns_}, 4));
    resetLayout();
}

void Workspace::addPanels(Workbench& workbench) {
    auto* problems = new ProblemsPanel(workbench);
    auto* changes = new ChangesPanel(workbench);
    panels_->setObjectName("panels");
    panels_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    panels_->setMinimumHeight(6 * fontMetrics().height());
    panels_->addTab(new EventPanel(workbench), tr("Event"));
    panels_->addTab(problems, tr("Problems"));
    panels_->addTab(new StudentsPanel(workbench), tr("Students"));
    panels_->addTab(new RoomsPanel(workbench), tr("Room use"));
    panels_->addTab(changes, tr("Changes"));
    panels_->addTab(history_, tr("History"));
    auto* search = new SearchPanel(workbench);
    panels_->addTab(search, tr("Search"));
    connect(&workbench, &Workbench::stepRequested, this, [this, search] {
        raisePanel(search);
        search->takeFocus();
    });

    const Scene* scene = &workbench.scene();
    connect(&workbench, &Workbench::problemsRequested, this, [this, problems] { raisePanel(problems); });
    connect(&workbench, &Workbench::opened, this, [this] { panels_->setCurrentIndex(0); });
    connect(scene, &Scene::changesChanged, this, [this, scene, changes] {
        if (!scene->changes().title.isEmpty())
            panels_->setCurrentWidget(changes);
    });
    // An event that is chosen in a panel must not take that panel away.
    connect(scene, &Scene::selectionChanged, this, [this, scene] {
        if (scene->selection().size() == 1 && area_->isAncestorOf(focusWidget()))
            panels_->setCurrentIndex(0);
    });
}

void Workspace::raisePanel(QWidget* panel) {
    Q_EMIT panelsNeeded();
    panels_->setCurrentWidget(panel);
}

void Workspace::showEventPanel() {
    raisePanel(panels_->widget(0));
}

void Workspace::takeSnapshot() {
    raisePanel(history_);
    history_->takeSnapshot();
}

void Workspace::showCharts(bool shown) {
    charts_->setVisible(shown);
}

void Workspace::showPanels(bool shown) {
    panels_->setVisible(shown);
    rows_->widget(1)->setSizePolicy(QSizePolicy::Preferred,
                                    shown ? QSizePolicy::Preferred : QSizePolicy::Maximum);
    if (shown && rows_->sizes().last() < 2 * panels_->minimumHeight())
        rows_->setSizes({7500, 2500});
}

void Workspace::resetLayout() {
    // Only the proportions count.
    rows_->setSizes({7500, 2500});
    columns_->setSizes({7300, 2700});
}

QVariantList Workspace::layoutState() const {
    return {rows_->saveState(), columns_->saveState()};
}

void Workspace::restoreLayout(const QVariantList& state) {
    rows_->restoreState(state.value(0).toByteArray());
    columns_->restoreState(state.value(1).toByteArray());
}

} // namespace slotwise::ui
