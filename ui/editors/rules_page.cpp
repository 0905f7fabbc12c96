#include "ui/editors/rules_page.h"

#include "core/model/editing.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"

#include <QFormLayout>
#include <QGroupBox>
#include <QHeaderView>

namespace slotwise::ui {

RulesPage::RulesPage(Workbench& workbench) : EditorPage(workbench) {
    setLayout(inColumn({buildWeights(), {buildOrderings(), 1}}, 8));
}

QWidget* RulesPage::buildWeights() {
    auto* group = new QGroupBox(tr("Penalty points, for each student and each time"));
    auto* form = new QFormLayout(group);
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    for (const auto& entry : {std::pair(Problem::Kind::LastSlot, &Weights::lastSlot),
                              std::pair(Problem::Kind::Serial, &Weights::serial),
                              std::pair(Problem::Kind::SingleDay, &Weights::singleDay)}) {
        QSpinBox* box = spinBox(0, limits::weight, 1);
        form->addRow(ruleName(entry.first) + ':', box);
        weights_.emplace_back(box, entry.second);
        connect(box, &QSpinBox::valueChanged, this, [this, weight = entry.second](int points) {
            change(tr("Change a weight"), [&](InstanceData& data) { data.weights.*weight = points; });
        });
    }
    return group;
}

QWidget* RulesPage::buildOrderings() {
    eventNames_ =
        new RowsModel({{.value = [this](int row) { return toText(instanceData().events[row].name); }}}, this);
    first_ = searchableBox(eventNames_, tr("Earlier event"));
    second_ = searchableBox(eventNames_, tr("Later event"));
    orderings_ = new RowsModel(
        {{tr("Earlier event"),
          [this](int row) { return nameOf(instance(), instanceData().orderings[row].first); }},
         {tr("Later event"),
          [this](int row) { return nameOf(instance(), instanceData().orderings[row].second); }}},
        this);
    auto* list = new RowsView(orderings_, tr("Orderings"), 0);
    list->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list->setPlaceholder(tr("No event has to come before another."));
    QPushButton* remove = button(tr("Re&move"), this, [this, list] {
        std::vector<int> rows;
        for (const QModelIndex& index : list->selectionModel()->selectedRows())
            rows.push_back(index.row());
        change(tr("Remove an ordering"), [&](InstanceData& data) { removeOrderings(data, rows); });
    });
    remove->setEnabled(false);
    connect(list->selectionModel(), &QItemSelectionModel::selectionChanged, remove,
            [list, remove] { remove->setEnabled(list->selectionModel()->hasSelection()); });
    auto* group = new QGroupBox(tr("Orderings"));
    group->setLayout(inColumn({inRow({{first_, 1},
                                      plainLabel(tr("comes before")),
                                      {second_, 1},
                                      button(tr("&Add"), this, [this] { addOrdering(); }),
                                      remove}),
                               {list, 1}},
                              8));
    return group;
}

void RulesPage::addOrdering() {
    const std::optional<EventId> first = instance().findEvent(first_->currentText().toStdString());
    const std::optional<EventId> second = instance().findEvent(second_->currentText().toStdString());
    if (!first || !second || first == second)
        Q_EMIT refused(tr("Choose two different events."));
    else
        change(tr("Add an ordering"), [ordering = Ordering{*first, *second}](InstanceData& data) {
            data.orderings.push_back(ordering);
        });
}

void RulesPage::reload() {
    for (const auto& [box, weight] : weights_) {
        const QSignalBlocker quiet(box);
        box->setValue(instance().weights().*weight);
    }
    orderings_->setRowCount(static_cast<int>(instanceData().orderings.size()));
    eventNames_->setRowCount(instance().eventCount());
}

} // namespace slotwise::ui
