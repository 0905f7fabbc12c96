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
    auto* list = new RowsView(rows_, tr("Changes"), 0);
    list->setObjectName("changes");
    list->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    list->setPlaceholder(tr(
        "After re-optimising, or comparing two timetables under History, the moved events are listed here."));
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setLayout(inColumn({inRow({{title_, 1}, clear_}), {list, 1}}, 3));

    const auto showMove = [this](const QModelIndex& index) {
        const Move move = moves_[index.row()];
        scene().reveal({move.event});
        scene().setPath({move});
    };
    connect(list, &QTableView::clicked, this, showMove);
    connect(list, &QTableView::activated, this, showMove);
    connect(&scene(), &Scene::changesChanged, this, &ChangesPanel::invalidate);
}

void ChangesPanel::forget() {
    rows_->setRowCount(0);
}

void ChangesPanel::refresh() {
    const Scene::Changes& changes = scene().changes();
    moves_ = changes.moves;
    rows_->setRowCount(static_cast<int>(moves_.size()));
    const int affected = studentsAffected(instance(), moves_);
    title_->setText(affected > 0 ? changes.title + ' ' + tr("%n student(s) affected.", nullptr, affected)
                                 : changes.title);
    title_->setVisible(!changes.title.isEmpty());
    clear_->setVisible(!changes.title.isEmpty());
}

} // namespace slotwise::ui
