#pragma once

#include "ui/editors/item_table.h"

class QLabel;
class QTabWidget;

namespace slotwise::ui {

/// Which items of another kind belong to an item, such as the students of an event.
struct Relation {
    ItemKind others;
    std::function<bool(const Instance&, int item, int other)> holds;
    std::function<void(InstanceData&, int item, int other, bool holds)> set;
};

/// Times that an item has, such as those closed to it.
struct Times {
    QString title;
    /// What a marked slot says.
    QString mark;
    std::function<SlotSet(const InstanceData&, int item)> get;
    std::function<void(InstanceData&, int item, const SlotSet&)> set;
};

/// A table of the items of one kind, and tabs of what belongs to the selected ones. A change reaches all of
/// those.
class ItemPage : public EditorPage {
    Q_OBJECT

public:
    /// A wide table has its tabs below it.
    ItemPage(Workbench& workbench, ItemKind kind, std::vector<Field> fields, const QString& hint);

    void addRelation(const QString& title, const Relation& relation);
    void addTimes(const Times& times);
    /// For courses.
    void addMeetings();
    void reload() override;
    /// Several are selected as whole rows, so that a cell typed in one of them reaches all. `meeting` is for
    /// the page of courses.
    void select(const std::vector<int>& items, EventId meeting = {});

private:
    void showDetails();
    void changeSelected(const QString& what, const std::function<void(InstanceData&, int item)>& edit);

    ItemKind kind_;
    ItemTable* table_;
    ItemTable* meetings_ = nullptr;
    QLabel* heading_;
    QTabWidget* details_;
    QWidget* remove_;
    /// Each shows one tab. With `sameLists`, a list keeps its order under the pointer.
    std::vector<std::function<void(bool sameLists)>> showTabs_;
    /// Those that the tabs show.
    std::vector<int> items_;
    int eventCount_ = 0;
    bool ticking_ = false;
};

} // namespace slotwise::ui
