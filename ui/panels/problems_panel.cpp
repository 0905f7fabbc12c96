#include "ui/panels/problems_panel.h"

#include "core/text/fault_wording.h"
#include "core/text/rule_wording.h"
#include "core/text/wording.h"
#include "ui/common/widgets.h"

namespace slotwise::ui {
namespace {

constexpr int numberOfTheProofs = -1;

/// It stays the same when the groups change their order.
int lastingNumberOf(const ViolationGroup& group) {
    const Violation& violation = group.first();
    return violation.rule.valid() ? int{violation.rule}
                                  : numberOfTheProofs - 1 - static_cast<int>(violation.kind);
}

} // namespace

ProblemsPanel::ProblemsPanel(Workbench& workbench) : Panel(workbench) {
    const auto groupCost = [this](int row) {
        const ViolationGroup* group = groupAt(row);
        return group != nullptr && group->first().isSoft()
                   ? toText(group->cost)
                   : QStringLiteral("✗ %1").arg(group != nullptr ? group->items.size() : proofs_.size());
    };
    const auto itemCost = [this](int item) {
        const ViolationGroup* group = groupAt(chosen_);
        return group != nullptr && group->first().isSoft() ? toText(group->items[item].violation.cost)
                                                           : QString();
    };
    const auto when = [this](int item) {
        const Place place =
            groupAt(chosen_) != nullptr ? groupAt(chosen_)->items[item].violation.place : Place();
        return place.valid() ? slotName(instance().week(), place.slot) : QString();
    };
    groupRows_ = new RowsModel({{.heading = tr("Penalty"), .value = groupCost, .numeric = true},
                                {tr("Rule"), [this](int row) { return titleAt(row); }}},
                               this);
    itemRows_ = new RowsModel({{.heading = tr("Penalty"), .value = itemCost, .numeric = true},
                               {tr("When"), when},
                               {tr("What"), [this](int item) { return explain(item); }}},
                              this);
    groupList_ = new RowsView(groupRows_, tr("Broken rules"), 1);
    groupList_->setObjectName("problemGroups");
    groupList_->setPlaceholder(tr("Every event has a place, and every rule holds."));
    auto* items = new RowsView(itemRows_, tr("Problems"), 2);
    items->setObjectName("problems");
    for (RowsView* list : {groupList_, items})
        list->wrapRows();
    items->setPlaceholder(tr("The events to blame for a broken rule are listed here."));
    setLayout(inRow({{groupList_, 2}, {items, 3}}));

    reportFailuresOf(grouping_);
    connect(groupList_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &ProblemsPanel::listItems);
    connect(groupList_, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (const ViolationGroup* group = groupAt(index.row());
            group != nullptr && group->first().rule.valid())
            Q_EMIT scene().ruleRequested(group->first().rule);
    });
    for (const auto signal : {&QTableView::clicked, &QTableView::activated})
        connect(items, signal, this, [this](const QModelIndex& index) { jumpTo(index.row()); });
    connect(&workbench, &Workbench::proofsChanged, this, &ProblemsPanel::invalidate);
}

void ProblemsPanel::forget() {
    grouping_.cancel();
    itemRows_->setRowCount(0);
    groups_.clear();
    proofs_.clear();
    groupRows_->setRowCount(0);
    evaluator_.reset();
}

void ProblemsPanel::refresh() {
    grouping_.start([instance = frame().instance,
                     timetable = frame().timetable] { return groupViolations(*instance, timetable); },
                    [this](std::vector<ViolationGroup> groups) {
                        itemRows_->setRowCount(0);
                        groups_ = std::move(groups);
                        listGroups();
                    });
}

void ProblemsPanel::listGroups() {
    evaluator_.reset();
    proofs_ = workbench().proofs();
    std::vector<int> numbers(proofs_.empty() ? 0 : 1, numberOfTheProofs);
    for (const ViolationGroup& group : groups_)
        numbers.push_back(lastingNumberOf(group));
    groupList_->listItems(std::move(numbers));
    // The row only chooses what is listed beside it, so the gravest problem may stand in for one that is
    // solved.
    if (!groupList_->currentIndex().isValid())
        groupList_->selectRow(0);
    listItems();
}

void ProblemsPanel::listItems() {
    itemRows_->setRowCount(0);
    chosen_ = groupList_->currentIndex().row();
    if (chosen_ >= 0 && chosen_ < std::ssize(groups_) + (proofs_.empty() ? 0 : 1))
        itemRows_->setRowCount(
            static_cast<int>(groupAt(chosen_) != nullptr ? groupAt(chosen_)->items.size() : proofs_.size()));
}

const ViolationGroup* ProblemsPanel::groupAt(int row) const {
    const int index = row - (proofs_.empty() ? 0 : 1);
    return index >= 0 && index < std::ssize(groups_) ? &groups_[index] : nullptr;
}

QString ProblemsPanel::titleAt(int row) const {
    const ViolationGroup* group = groupAt(row);
    if (group == nullptr)
        return tr("Impossible");
    return group->first().rule.valid() ? describe(instance().rule(group->first().rule), instance())
                                       : titleOf(group->first(), instance());
}

void ProblemsPanel::jumpTo(int item) {
    Q_EMIT workbench().status(explain(item));
    scene().reveal(groupAt(chosen_) != nullptr ? groupAt(chosen_)->items[item].violation.events
                                               : proofs_[item].events);
}

QString ProblemsPanel::explain(int item) const {
    if (groupAt(chosen_) == nullptr)
        return describe(proofs_[item], instance());
    const auto& [violation, people] = groupAt(chosen_)->items[item];
    if (violation.rule.valid()) {
        const QString events =
            violation.events.empty() ? tr("Too few events") : namesOf(instance(), violation.events, 8);
        const QString person =
            violation.person == Person() ? QString() : nameOf(instance(), violation.person);
        return person.isEmpty()
                   ? events
                   : filled(tr("%1, for %2"), events,
                            people > 1 ? filled(Text::tr("%1 and %n more", nullptr, people - 1), person)
                                       : person);
    }
    QString text = describe(violation, instance());
    const EventId event = violation.events.front();
    if (violation.kind != Violation::Kind::Unplaced || frame().timetable[event].valid() ||
        !anyPlaced(frame().timetable) || workbench().solver().active())
        return text;
    if (!evaluator_)
        evaluator_ = std::make_unique<IncrementalEvaluator>(scene().monitors(), frame().timetable);
    for (const Blocker& blocker : mainBlockers(*evaluator_, event, 2))
        text += ". " + describeFor(event, blocker, instance());
    return text;
}

} // namespace slotwise::ui
