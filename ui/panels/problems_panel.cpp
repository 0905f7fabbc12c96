#include "ui/panels/problems_panel.h"

#include "core/analysis/blockers.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QSortFilterProxyModel>

namespace slotwise::ui {

ProblemsPanel::ProblemsPanel(Workbench& workbench)
    : Panel(workbench), sorted_(new QSortFilterProxyModel(this)), footnote_(hintLabel()) {
    // Proofs, then hard violations, unplaced events and soft violations.
    const auto gravity = [this](int row) {
        return problems_[row].kind > Problem::Kind::SingleDay ? -1 : static_cast<int>(problems_[row].kind);
    };
    const auto when = [this](int row) {
        return problems_[row].place.valid() ? slotName(instance().week(), problems_[row].place.slot)
                                            : QString();
    };
    rows_ = new RowsModel(
        {{.heading = tr("Rule"),
          .value = [this](int row) { return ruleName(problems_[row].kind); },
          .sortKey = gravity},
         {.heading = tr("When"),
          .value = when,
          .sortKey = [this](int row) { return int{problems_[row].place.slot}; }},
         {.heading = tr("Penalty"),
          .value = [this](int row) { return problems_[row].isSoft() ? problems_[row].count : QVariant(); },
          .numeric = true},
         {.heading = tr("What"),
          .value = [this](int row) { return explain(problems_[row]); },
          .sortKey =
              [this](int row) {
                  const Problem& problem = problems_[row];
                  return problem.isSoft() ? nameOf(instance(), problem.student)
                                          : nameOf(instance(), problem.events.front());
              }}},
        this);
    sorted_->setSourceModel(rows_);
    sorted_->setSortRole(RowsModel::SortRole);
    auto* list = new RowsView(sorted_, tr("Problems"), 3);
    list->setObjectName("problems");
    list->setPlaceholder(tr("No rule is broken, and no student is inconvenienced."));
    list->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    list->setSortingEnabled(true);
    setLayout(inColumn({{list, 1}, footnote_}));

    const auto jump = [this](const QModelIndex& index) {
        if (const int row = sorted_->mapToSource(index).row(); row >= 0 && row < std::ssize(problems_)) {
            Q_EMIT this->workbench().status(explain(problems_[row]));
            scene().reveal(problems_[row].events);
        }
    };
    connect(list, &QTableView::clicked, this, jump);
    connect(list, &QTableView::activated, this, jump);
    connect(&workbench, &Workbench::proofsChanged, this, &ProblemsPanel::invalidate);
}

void ProblemsPanel::forget() {
    rows_->setRowCount(0);
    problems_.clear();
    board_.reset();
}

void ProblemsPanel::refresh() {
    board_.reset();
    const Evaluation& evaluation = frame().evaluation;
    problems_ = workbench().proofs();
    problems_.insert(problems_.end(), evaluation.problems.begin(), evaluation.problems.end());
    std::stable_sort(problems_.end() - std::ssize(evaluation.problems), problems_.end(),
                     [](const Problem& a, const Problem& b) { return a.kind < b.kind; });
    // Sorting once is far quicker than keeping the order up row by row.
    const int column = sorted_->sortColumn();
    sorted_->setDynamicSortFilter(false);
    rows_->setRowCount(static_cast<int>(problems_.size()));
    if (column >= 0)
        sorted_->sort(column, sorted_->sortOrder());
    footnote_->setText(tr("Long lists are cut off after %1 rows.").arg(Scene::mostProblems));
    footnote_->setVisible(evaluation.problems.size() >= Scene::mostProblems);
}

QString ProblemsPanel::explain(const Problem& problem) const {
    QString text = describe(problem, instance());
    if (problem.kind != Problem::Kind::Unplaced || !anyPlaced(frame().timetable) ||
        workbench().solver().active())
        return text;
    if (!board_)
        board_ = std::make_unique<Board>(instance(), frame().timetable);
    for (const Problem& blocker : mainBlockers(*board_, problem.events.front(), 2))
        text += ". " + describeBlocker(problem.events.front(), blocker, instance());
    return text;
}

} // namespace slotwise::ui
