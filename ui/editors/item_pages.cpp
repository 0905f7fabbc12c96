#include "ui/editors/item_pages.h"

#include "core/model/editing.h"
#include "core/text/wording.h"
#include "ui/editors/item_page.h"

namespace slotwise::ui {
namespace {

using Columns = std::vector<RowsModel::Column>;

template <class Item>
auto& nameIn(Item& item) {
    if constexpr (std::is_same_v<std::remove_const_t<Item>, std::string>)
        return item;
    else
        return item.name;
}

template <class Item>
ItemKind kindOf(const QString& title, const QString& newName, std::vector<Item> InstanceData::*items,
                void (*remove)(InstanceData&, const std::vector<int>&), const Item& fresh = {}) {
    return {title,
            newName,
            [items](const InstanceData& data) { return static_cast<int>((data.*items).size()); },
            [items](const InstanceData& data, int index) -> const std::string& {
                return nameIn((data.*items)[index]);
            },
            [items, fresh](InstanceData& data, int index, const std::string& name) {
                (data.*items).resize(std::max<std::size_t>((data.*items).size(), index + 1), fresh);
                nameIn((data.*items)[index]) = name;
            },
            remove};
}

/// A list of ids that each owner holds, seen from the owner.
template <class Owner, class IdType>
Relation listOf(ItemKind others, std::vector<Owner> InstanceData::*owners, std::vector<IdType> Owner::*ids) {
    return {std::move(others),
            [=](const Instance& instance, int owner, int id) {
                const std::vector<IdType>& held = (instance.data().*owners)[owner].*ids;
                return std::binary_search(held.begin(), held.end(), IdType(id));
            },
            [=](InstanceData& data, int owner, int id, bool holds) {
                std::vector<IdType>& held = (data.*owners)[owner].*ids;
                std::erase(held, IdType(id));
                if (holds)
                    held.emplace_back(id);
            }};
}

/// The same, seen from the other side.
Relation reversed(ItemKind owners, const Relation& relation) {
    return {std::move(owners),
            [holds = relation.holds](const Instance& instance, int item, int owner) {
                return holds(instance, owner, item);
            },
            [set = relation.set](InstanceData& data, int item, int owner, bool holds) {
                set(data, owner, item, holds);
            }};
}

template <class Item>
void addClosedTimes(ItemPage& page, std::vector<Item> InstanceData::*items) {
    page.addClosedTimes(
        [items](const InstanceData& data, int index) -> const SlotSet& {
            return (data.*items)[index].closed;
        },
        [items](InstanceData& data, int index) -> SlotSet& { return (data.*items)[index].closed; });
}

template <class IdType>
Columns eventCountColumn(ItemPage& page) {
    return {
        {.heading = Text::tr("Events"),
         .value =
             [&page](int index) { return static_cast<int>(page.instance().eventsOf(IdType(index)).size()); },
         .numeric = true}};
}

Columns eventColumns(ItemPage& page) {
    return {{.heading = Text::tr("Students"),
             .value = [&page](int index) { return page.instanceData().events[index].size(); },
             .numeric = true}};
}

Columns roomColumns(ItemPage& page) {
    return {{.heading = Text::tr("Capacity"),
             .value = [&page](int index) { return page.instanceData().rooms[index].capacity; },
             .set =
                 [&page](int index, const QVariant& seats) {
                     page.change(filled(ItemPage::tr("Change %1: %2"), page.instanceData().rooms[index].name,
                                        Text::tr("Capacity")),
                                 [&](InstanceData& data) { data.rooms[index].capacity = seats.toInt(); });
                 },
             .numeric = true}};
}

} // namespace

std::vector<std::pair<QString, EditorPage*>> createItemPages(Workbench& workbench) {
    const ItemKind events =
        kindOf(Text::tr("Events"), Text::tr("Event %1"), &InstanceData::events, removeEvents);
    const ItemKind rooms =
        kindOf(Text::tr("Rooms"), Text::tr("Room %1"), &InstanceData::rooms, removeRooms, {.capacity = 30});
    const ItemKind teachers =
        kindOf(Text::tr("Teachers"), Text::tr("Teacher %1"), &InstanceData::teachers, removeTeachers);
    const ItemKind students =
        kindOf(Text::tr("Students"), Text::tr("Student %1"), &InstanceData::students, removeStudents);
    const ItemKind features =
        kindOf(Text::tr("Features"), Text::tr("Feature %1"), &InstanceData::features, removeFeatures);
    const Relation attendance = listOf(students, &InstanceData::events, &Event::students);
    const Relation teaching = listOf(teachers, &InstanceData::events, &Event::teachers);
    const Relation needs = listOf(features, &InstanceData::events, &Event::needs);
    const Relation equipment = listOf(features, &InstanceData::rooms, &Room::features);

    auto* eventPage = new ItemPage(workbench, events, eventColumns);
    eventPage->addRelation(students.title, attendance);
    eventPage->addRelation(teachers.title, teaching);
    eventPage->addRelation(Text::tr("Needs"), needs);
    addClosedTimes(*eventPage, &InstanceData::events);

    auto* roomPage = new ItemPage(workbench, rooms, roomColumns);
    roomPage->addRelation(features.title, equipment);
    addClosedTimes(*roomPage, &InstanceData::rooms);

    auto* teacherPage = new ItemPage(workbench, teachers, eventCountColumn<TeacherId>);
    addClosedTimes(*teacherPage, &InstanceData::teachers);
    teacherPage->addRelation(events.title, reversed(events, teaching));

    auto* studentPage = new ItemPage(workbench, students, eventCountColumn<StudentId>);
    studentPage->addRelation(Text::tr("Enrolments"), reversed(events, attendance));

    auto* featurePage = new ItemPage(workbench, features, [](ItemPage&) { return Columns(); });
    featurePage->addRelation(Text::tr("Rooms that have it"), reversed(rooms, equipment));
    featurePage->addRelation(Text::tr("Events that need it"), reversed(events, needs));

    return {{events.title, eventPage},
            {rooms.title, roomPage},
            {teachers.title, teacherPage},
            {students.title, studentPage},
            {features.title, featurePage}};
}

} // namespace slotwise::ui
