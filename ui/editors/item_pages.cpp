#include "ui/editors/item_pages.h"

#include "core/model/lists.h"
#include "ui/document/wishes.h"

namespace slotwise::ui::pages {
namespace {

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
template <class Owner, class IdType>
Relation listedBy(ItemKind ownersKind, std::vector<Owner> InstanceData::*owners,
                  std::vector<IdType> Owner::*ids) {
    const Relation forth = listOf({}, owners, ids);
    return {std::move(ownersKind),
            [holds = forth.holds](const Instance& instance, int item, int owner) {
                return holds(instance, owner, item);
            },
            [set = forth.set](InstanceData& data, int item, int owner, bool holds) {
                set(data, owner, item, holds);
            }};
}

template <class IdType>
Relation eventsWith(std::vector<IdType> Event::*ids) {
    return listedBy(items::events(), &InstanceData::events, ids);
}

void addOwnTimes(ItemPage& page, ResourceKind kind) {
    page.addTimes({Text::tr("Closed times"), Text::tr("closed"),
                   [=](const InstanceData& data, int item) {
                       return closedTimes(data, {kind, item});
                   },
                   [=](InstanceData& data, int item, const SlotSet& times) {
                       setClosedTimes(data, {kind, item}, times);
                   }});
    page.addTimes({Text::tr("Disliked times"), Text::tr("disliked"),
                   [=](const InstanceData& data, int item) {
                       return dislikedTimes(data, {kind, item});
                   },
                   [=](InstanceData& data, int item, const SlotSet& times) {
                       setDislikedTimes(data, {kind, item}, times);
                   }});
}

ItemPage* namesOnly(Workbench& workbench, const ItemKind& kind, const QString& hint) {
    return new ItemPage(workbench, kind, {nameField(kind)}, hint);
}

} // namespace

ItemPage* courses(Workbench& workbench) {
    auto* page = new ItemPage(workbench, items::courses(), courseFields(),
                              Text::tr("Type or paste. A length is in periods. Separate names with “;”: new "
                                       "teachers, groups and needs are created."));
    page->addMeetings();
    const auto closedToAll = [](const InstanceData& data, int course) {
        const std::vector<int> meetings = meetingsIn(data, course);
        SlotSet closed = meetings.empty() ? SlotSet() : data.week.allSlots();
        for (const int meeting : meetings)
            closed &= data.events[meeting].closed;
        return closed;
    };
    const auto close = [=](InstanceData& data, int course, const SlotSet& times) {
        const SlotSet opened = closedToAll(data, course) & ~times;
        for (const int meeting : meetingsIn(data, course))
            data.events[meeting].closed = (data.events[meeting].closed & ~opened) | times;
    };
    page->addTimes({Text::tr("Closed times"), Text::tr("closed"), closedToAll, close});
    const Relation attendance = listOf(items::students(), &InstanceData::events, &Event::students);
    page->addRelation(attendance.others.title,
                      {attendance.others,
                       [=](const Instance& instance, int course, int student) {
                           return anyOf(instance.meetingsOf(CourseId(course)), [&](EventId meeting) {
                               return attendance.holds(instance, meeting, student);
                           });
                       },
                       [=](InstanceData& data, int course, int student, bool holds) {
                           for (const int meeting : meetingsIn(data, course))
                               attendance.set(data, meeting, student, holds);
                       }});
    return page;
}

ItemPage* events(Workbench& workbench) {
    auto* page = new ItemPage(
        workbench, items::events(), eventFields(),
        Text::tr("Every weekly meeting, also those without a course. A change reaches all selected rows."));
    page->addTimes(
        {Text::tr("Closed times"), Text::tr("closed"),
         [](const InstanceData& data, int event) { return data.events[event].closed; },
         [](InstanceData& data, int event, const SlotSet& times) { data.events[event].closed = times; }});
    page->addRelation(items::students().title,
                      listOf(items::students(), &InstanceData::events, &Event::students));
    return page;
}

ItemPage* groups(Workbench& workbench) {
    auto* page = new ItemPage(workbench, items::groups(), groupFields(),
                              Text::tr("Programmes, years and lab groups. A group clashes with its parts, "
                                       "and its parts can meet at the same time."));
    addOwnTimes(*page, ResourceKind::Group);
    page->addRelation(items::events().title, eventsWith(&Event::groups));
    page->addRelation(items::students().title,
                      listOf(items::students(), &InstanceData::groups, &Group::students));
    return page;
}

ItemPage* teachers(Workbench& workbench) {
    auto* page = new ItemPage(
        workbench, items::teachers(), teacherFields(),
        Text::tr("A teacher never teaches at a closed time, and at a disliked one only if need be."));
    addOwnTimes(*page, ResourceKind::Teacher);
    page->addRelation(items::events().title, eventsWith(&Event::teachers));
    return page;
}

ItemPage* students(Workbench& workbench) {
    auto* page = new ItemPage(
        workbench, items::students(), studentFields(),
        Text::tr(
            "Only needed where students choose their own courses. Groups with a size will do otherwise."));
    page->addRelation(Text::tr("Enrolments"), eventsWith(&Event::students));
    page->addRelation(items::groups().title,
                      listedBy(items::groups(), &InstanceData::groups, &Group::students));
    return page;
}

ItemPage* rooms(Workbench& workbench) {
    auto* page =
        new ItemPage(workbench, items::rooms(), roomFields(),
                     Text::tr("An event gets a room with enough seats and all the features that it needs."));
    addOwnTimes(*page, ResourceKind::Room);
    return page;
}

ItemPage* buildings(Workbench& workbench) {
    ItemPage* page =
        namesOnly(workbench, items::buildings(),
                  Text::tr("Rules can limit how often people change building, and give them time for it."));
    page->addRelation(items::rooms().title, {items::rooms(),
                                             [](const Instance& instance, int building, int room) {
                                                 return instance.data().rooms[room].building == building;
                                             },
                                             [](InstanceData& data, int building, int room, bool holds) {
                                                 data.rooms[room].building =
                                                     BuildingId(holds ? building : -1);
                                             }});
    return page;
}

ItemPage* features(Workbench& workbench) {
    ItemPage* page =
        namesOnly(workbench, items::features(),
                  Text::tr("What rooms have and events need, such as a projector or wet benches."));
    page->addRelation(Text::tr("Rooms that have it"),
                      listedBy(items::rooms(), &InstanceData::rooms, &Room::features));
    page->addRelation(Text::tr("Events that need it"), eventsWith(&Event::needs));
    return page;
}

ItemPage* kinds(Workbench& workbench) {
    ItemPage* page = namesOnly(
        workbench, items::kinds(),
        Text::tr("Tags such as “lecture” and “lab”, by which rules and colours can choose events."));
    page->addRelation(items::events().title, eventsWith(&Event::kinds));
    return page;
}

} // namespace slotwise::ui::pages
