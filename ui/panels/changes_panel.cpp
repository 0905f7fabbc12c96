#include "ui/panels/changes_panel.h"

#include "core/analysis/affected_students.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"

#include <QHeaderView>

namespace slotwise::ui {

ChangesPanel::ChangesPanel(Workbench& workbench)
    : Panel(workbench), title_(plainLabel()),
      clear_(button(tr("Clear the marks"), this, [this] { scene().setChanges({}); })) {
    rows_ = new RowsModel(
        {{tr("Event"), [this](int row) { return nameOf(instance(), moves_[row].event); }},
         {tr("From"), [this](int row) { return placeName(instance(), moves_[row].from); }},
         {tr("To"), [this](int row) { return placeName(instance(), moves_[row].to); }},
         {tr("Students affected"), [this](int row) { return instance().seatsFor(moves_[row].event); }}},
        this);
    list_ = new RowsView(rows_, tr("Changes"), 0);
    list_->setObjectName("changes");
    list_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    list_->setPlaceholder(tr(
        "After re-optimising, or comparing two timetables under History, the moved events are listed here."));
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setLayout(inColumn({inRow({{title_, 1}, clear_}), {list_, 1}}, 3));

    const auto showMove = [this](const QModelIndex& index) {
        const Move move = moves_[index.row()];
        scene().reveal({move.event});
        scene().setPath({move});
    };
    connect(list_, &QTableView::clicked, this, showMove);
    connect(list_, &QTableView::activated, this, showMove);
    connect(&scene(), &Scene::changesChanged, this, &ChangesPanel::invalidate);
}

void ChangesPanel::forget() {
    list_->listItems({});
}

void ChangesPanel::refresh() {
    const Scene::Changes& changes = scene().changes();
    moves_ = changes.moves;
    list_->listEventsOf(moves_);
    const int affected = studentsAffected(instance(), moves_);
    title_->setText(affected > 0 ? changes.title + ' ' + tr("%n student(s) affected.", nullptr, affected)
                                 : changes.title);
    title_->setVisible(!changes.title.isEmpty());
    clear_->setVisible(!changes.title.isEmpty());
}

} // namespace slotwise::ui
