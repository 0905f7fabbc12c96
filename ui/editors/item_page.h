#pragma once

#include "ui/editors/editor_page.h"
#include "ui/editors/filtered_list.h"

class QLabel;
class QTabWidget;

namespace slotwise::ui {

/// How to list, name, add and remove the items of one kind.
struct ItemKind {
    QString title;
    /// The name of a new one, with %1 for its number.
    QString newName;
    std::function<int(const InstanceData&)> count;
    std::function<const std::string&(const InstanceData&, int)> name;
    /// With the index one past the end, adds an item.
    std::function<void(InstanceData&, int, const std::string&)> setName;
    std::function<void(InstanceData&, const std::vector<int>&)> remove;
};

/// Which items of another kind belong to an item, such as the students of an event.
struct Relation {
    ItemKind others;
    std::function<bool(const Instance&, int item, int other)> holds;
    std::function<void(InstanceData&, int item, int other, bool holds)> set;
};

/// The items of one kind at the left, and what belongs to the chosen one at the right.
class ItemPage : public EditorPage {
    Q_OBJECT

public:
    /// `columns` makes those beside the name.
    ItemPage(Workbench& workbench, ItemKind kind,
             const std::function<std::vector<RowsModel::Column>(ItemPage&)>& columns);

    void addRelation(const QString& title, const Relation& relation);
    void addClosedTimes(std::function<const SlotSet&(const InstanceData&, int)> get,
                        std::function<SlotSet&(InstanceData&, int)> set);
    void reload() override;

private:
    void add();
    void removeSelected();
    void showDetails();

    ItemKind kind_;
    FilteredList* list_;
    QLabel* heading_;
    QTabWidget* details_;
    QWidget* remove_;
    /// Each shows one tab for an item. With `sameLists`, a list keeps its order under the pointer.
    std::vector<std::function<void(int item, bool sameLists)>> showTabs_;
    /// The item that the tabs show, or -1.
    int item_ = -1;
    bool ticking_ = false;
};

} // namespace slotwise::ui
