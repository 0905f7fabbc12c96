#include "ui/editors/item_page.h"

#include "core/io/tables/table.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editors/slot_picker.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTabWidget>

#include <unordered_set>

namespace slotwise::ui {

ItemPage::ItemPage(Workbench& workbench, ItemKind kind,
                   const std::function<std::vector<RowsModel::Column>(ItemPage&)>& columns)
    : EditorPage(workbench), kind_(std::move(kind)), heading_(plainLabel()), details_(new QTabWidget),
      remove_(button(tr("Re&move"), this, [this] { removeSelected(); })) {
    std::vector<RowsModel::Column> all = columns(*this);
    all.insert(all.begin(),
               {tr("Name"), [this](int index) { return toText(kind_.name(instanceData(), index)); },
                [this](int index, const QVariant& typed) {
                    const QString name = cleanCell(typed.toString());
                    change(filled(tr("Rename to %1"), name),
                           [&](InstanceData& data) { kind_.setName(data, index, name.toStdString()); });
                }});
    list_ = new FilteredList(kind_.title, std::move(all));
    list_->view().setObjectName("items");
    list_->view().setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->view().setPlaceholder(tr("None yet. Press Add."));
    heading_->setFont(scaledFont(font(), 1.1, true));
    heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setLayout(inRow({{inColumn({{list_, 1},
                                inRow({button(tr("&Add"), this, [this] { add(); }),
                                       remove_,
                                       {hintLabel(tr("Double-click to edit.")), 1}})}),
                      1},
                     {inColumn({heading_, {details_, 1}}), 1}},
                    8));
    connect(list_, &FilteredList::currentChanged, this, &ItemPage::showDetails);
}

void ItemPage::addRelation(const QString& title, const Relation& relation) {
    const auto set = [this, relation, title](int other, const QVariant& holds) {
        const QScopedValueRollback guard(ticking_, true);
        change(filled(tr("Change %1: %2"), kind_.name(instanceData(), item_), title),
               [&](InstanceData& data) { relation.set(data, item_, other, holds.toBool()); });
    };
    auto* list = new FilteredList(
        title,
        {{.value = [this,
                    relation](int other) { return toText(relation.others.name(instanceData(), other)); },
          .set = set,
          .checked = [this, relation](
                         int other) { return item_ >= 0 && relation.holds(instance(), item_, other); }}});
    list->view().horizontalHeader()->hide();
    list->view().setPlaceholder(filled(tr("Add some under “%1” first."), relation.others.title));
    list->layout()->setContentsMargins(6, 6, 6, 6);
    details_->addTab(list, title);
    showTabs_.emplace_back([this, list, relation](int item, bool sameLists) {
        if (sameLists)
            list->touch();
        else
            list->setCount(item < 0 ? 0 : relation.others.count(instanceData()),
                           [&](int other) { return relation.holds(instance(), item, other); });
    });
}

void ItemPage::addClosedTimes(std::function<const SlotSet&(const InstanceData&, int)> get,
                              std::function<SlotSet&(InstanceData&, int)> set) {
    auto* picker = new SlotPicker;
    details_->addTab(
        widgetWith(inColumn(
            {hintLabel(tr("Click or drag over times to close them, and again to open them.")), {picker, 1}},
            6)),
        tr("Closed times"));
    connect(picker, &SlotPicker::picked, this, [this, set = std::move(set)](const SlotSet& closed) {
        change(filled(tr("Change %1: %2"), kind_.name(instanceData(), item_), tr("Closed times")),
               [&](InstanceData& data) { set(data, item_) = closed; });
    });
    showTabs_.emplace_back([this, picker, get = std::move(get)](int item, bool) {
        picker->display(instance().week(), item < 0 ? SlotSet() : get(instanceData(), item));
    });
}

void ItemPage::reload() {
    item_ = -1;
    list_->setCount(kind_.count(instanceData()));
    showDetails();
}

void ItemPage::showDetails() {
    item_ = list_->current();
    heading_->setText(item_ < 0 ? QString() : toText(kind_.name(instanceData(), item_)).simplified());
    details_->setEnabled(item_ >= 0);
    remove_->setEnabled(item_ >= 0);
    for (const auto& showTab : showTabs_)
        showTab(item_, ticking_);
}

void ItemPage::add() {
    const int count = kind_.count(instanceData());
    std::unordered_set<std::string_view> taken;
    for (int index = 0; index < count; ++index)
        taken.insert(kind_.name(instanceData(), index));
    int number = count + 1;
    while (taken.contains(filled(kind_.newName, number).toStdString()))
        ++number;
    const QString name = filled(kind_.newName, number);
    if (change(filled(tr("Add %1"), name),
               [&](InstanceData& data) { kind_.setName(data, count, name.toStdString()); }))
        list_->editName(count);
}

void ItemPage::removeSelected() {
    const std::vector<int> indices = list_->selected();
    change(
        tr("Remove %n item(s)", nullptr, static_cast<int>(indices.size())),
        [&](InstanceData& data) { kind_.remove(data, indices); }, Match::ByName);
}

} // namespace slotwise::ui
