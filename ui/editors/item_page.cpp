#include "ui/editors/item_page.h"

#include "core/model/lists.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editors/check_list.h"
#include "ui/editors/slot_picker.h"

#include <QScopedValueRollback>
#include <QSplitter>
#include <QTabWidget>

namespace slotwise::ui {

ItemPage::ItemPage(Workbench& workbench, ItemKind kind, std::vector<Field> fields, const QString& hint)
    : EditorPage(workbench), kind_(std::move(kind)), heading_(plainLabel()), details_(new QTabWidget) {
    constexpr std::size_t mostFieldsBesideTabs = 4;
    auto* splitter = new QSplitter(fields.size() > mostFieldsBesideTabs ? Qt::Vertical : Qt::Horizontal);
    table_ = new ItemTable(*this, kind_, std::move(fields));
    remove_ = button(tr("Re&move"), this, [this] { table_->removeSelected(); });
    heading_->setFont(scaledFont(font(), 1.1, true));
    heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    details_->setObjectName("details");
    details_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    table_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    splitter->addWidget(table_);
    splitter->addWidget(widgetWith(inColumn({heading_, {details_, 1}})));
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(8);
    splitter->setSizes({5000, 5000});
    setLayout(inColumn({inRow({{hintLabel(hint), 1}, remove_}), {splitter, 1}}, 8));
    setFocusProxy(table_);
    connect(table_, &ItemTable::selectionChanged, this, &ItemPage::showDetails);
}

void ItemPage::changeSelected(const QString& what, const std::function<void(InstanceData&, int)>& edit) {
    change(filled(Text::tr("Change %1: %2"), heading_->text(), what),
           [&, items = items_](InstanceData& data) {
               for (const int item : items)
                   edit(data, item);
           });
}

void ItemPage::addRelation(const QString& title, const Relation& relation) {
    const auto holdsForAll = [this, relation](int other) {
        return !items_.empty() &&
               allOf(items_, [&](int item) { return relation.holds(instance(), item, other); });
    };
    const auto set = [this, relation, title](int other, bool holds) {
        const QScopedValueRollback guard(ticking_, true);
        changeSelected(title, [&](InstanceData& data, int item) { relation.set(data, item, other, holds); });
    };
    auto* list = new CheckList(
        title, [this, relation](int other) { return toText(relation.others.name(instanceData(), other)); },
        holdsForAll, set);

    details_->addTab(list, title);
    showTabs_.emplace_back([this, list, relation](bool sameLists) {
        list->setPlaceholder(items_.empty()
                                 ? tr("Add or select a row at the left.")
                                 : filled(tr("Add some under “%1” first."), relation.others.title));
        if (sameLists)
            list->touch();
        else
            list->setCount(items_.empty() ? 0 : relation.others.count(instanceData()));
    });
}

void ItemPage::addTimes(const Times& times) {
    auto* picker = new SlotPicker(times.title, times.mark);
    details_->addTab(
        widgetWith(
            inColumn({hintLabel(tr("Click or drag over times, or click a day. Do it again to clear them.")),
                      {picker, 1}},
                     6)),
        times.title);
    connect(picker, &SlotPicker::picked, this, [this, times](const SlotSet& slots, bool marked) {
        changeSelected(times.title, [&](InstanceData& data, int item) {
            times.set(data, item, marked ? times.get(data, item) | slots : times.get(data, item) & ~slots);
        });
    });
    showTabs_.emplace_back([this, picker, times](bool) {
        SlotSet shared = items_.empty() ? SlotSet() : instance().week().allSlots();
        for (auto item = items_.begin(); item != items_.end() && shared.any(); ++item)
            shared &= times.get(instanceData(), *item);
        picker->display(instance().week(), shared);
    });
}

void ItemPage::addMeetings() {
    meetings_ = new ItemTable(*this, items::events(), eventFields());
    meetings_->view().setObjectName("meetings");
    details_->addTab(meetings_, Text::tr("Meetings"));
    showTabs_.emplace_back([this](bool) {
        std::vector<int> meetings;
        for (const int course : items_)
            append(meetings, instance().meetingsOf(CourseId(course)));
        meetings_->reload(meetings);
    });
}

void ItemPage::reload() {
    items_.clear();
    // Its rows may be gone, and the view may ask for them before it is told.
    if (meetings_ != nullptr && instance().eventCount() < eventCount_)
        meetings_->reload(std::vector<int>());
    eventCount_ = instance().eventCount();
    table_->reload();
    showDetails();
}

void ItemPage::select(const std::vector<int>& items, EventId meeting) {
    table_->select(items);
    table_->setFocus();
    if (meetings_ != nullptr && meeting.valid()) {
        details_->setCurrentWidget(meetings_);
        meetings_->select({meeting});
    }
}

void ItemPage::showDetails() {
    items_ = table_->selected();
    const QString first =
        items_.empty() ? QString() : toText(kind_.name(instanceData(), items_.front())).simplified();
    heading_->setText(
        items_.size() > 1
            ? filled(Text::tr("%1 and %n more", nullptr, static_cast<int>(items_.size()) - 1), first)
            : first);
    details_->setEnabled(!items_.empty());
    remove_->setEnabled(!items_.empty());
    for (const auto& showTab : showTabs_)
        showTab(ticking_);
}

} // namespace slotwise::ui
