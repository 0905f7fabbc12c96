#include "ui/grid/sheet_rows.h"

#include "core/model/lists.h"
#include "core/text/wording.h"
#include "ui/document/wishes.h"

namespace slotwise::ui {
namespace {

/// With what a group inherits from those that it is part of.
SlotSet closedToAll(const Instance& instance, Resource resource) {
    if (resource.kind != ResourceKind::Group && resource.kind != ResourceKind::Student)
        return closedTimes(instance.data(), resource);
    const Week& week = instance.week();
    const std::vector<AttendeeId> members = resource.kind == ResourceKind::Group
                                                ? instance.people().membersOf(GroupId(resource.index))
                                                : std::vector{People::attendee(StudentId(resource.index))};
    SlotSet closed;
    for (const SlotId slot : week.slotIds())
        closed[slot] = !week.breaks[slot] && allOf(members, [&](AttendeeId member) {
            return (instance.people().closedTo(member)[week.dayOf(slot)] >> week.periodOf(slot) & 1) != 0;
        });
    return closed;
}

SheetRow rowOf(const Instance& instance, Resource resource) {
    SheetRow row{resource,
                 resourceTitle(instance, resource).simplified(),
                 {},
                 closedToAll(instance, resource),
                 dislikedTimes(instance.data(), resource)};
    const People& people = instance.people();
    if (resource.kind == ResourceKind::Room) {
        row.note = toText(instance.room(RoomId(resource.index)).capacity);
    } else if (resource.kind == ResourceKind::Group) {
        const int heads = people.headsIn(people.membersOf(GroupId(resource.index)));
        row.note = heads > 0 ? toText(heads) : QString();
        row.events = people.eventsOf(GroupId(resource.index));
    } else {
        row.events = instance.eventsOf(resource.kind == ResourceKind::Teacher
                                           ? Person(TeacherId(resource.index))
                                           : People::attendee(StudentId(resource.index)));
    }
    return row;
}

/// The groups that events name, but for those with such a group among their parts, whose rows show their
/// events.
std::vector<bool> finestNamedGroups(const Instance& instance) {
    std::vector<bool> named(instance.groupCount());
    for (const Event& event : instance.data().events)
        for (const GroupId group : event.groups)
            named[group] = true;
    std::vector<std::vector<int>> parents(instance.groupCount());
    std::vector<int> rising;
    for (int group = 0; group < instance.groupCount(); ++group) {
        for (const GroupId part : instance.group(GroupId(group)).subgroups)
            parents[part].push_back(group);
        if (named[group])
            rising.push_back(group);
    }
    while (!rising.empty()) {
        const int group = rising.back();
        rising.pop_back();
        for (const int parent : std::exchange(parents[group], {})) {
            named[parent] = false;
            rising.push_back(parent);
        }
    }
    return named;
}

SheetRow rowOfTheRest(const Instance& instance, ResourceKind kind) {
    SheetRow row{{kind, -1},
                 kind == ResourceKind::Room      ? Text::tr("No room")
                 : kind == ResourceKind::Teacher ? Text::tr("No teacher")
                                                 : Text::tr("No group")};
    for (const EventId id : instance.eventIds())
        if (const Event& event = instance.event(id);
            kind == ResourceKind::Teacher ? event.teachers.empty()
                                          : kind == ResourceKind::Group && event.groups.empty())
            row.events.push_back(id);
    return row;
}

} // namespace

std::vector<bool> passingEvents(const Instance& instance, const Timetable& timetable,
                                const ViewChoice& view) {
    using Kind = ViewChoice::Filter::Kind;
    std::vector<bool> passing(instance.eventCount(), view.showsWeeks || !view.filter);
    if (view.showsWeeks || !view.filter)
        return passing;
    const auto [kind, index] = *view.filter;
    if (kind == Kind::Building) {
        for (const EventId event : instance.eventIds())
            passing[event] =
                timetable[event].room.valid() && instance.room(timetable[event].room).building == index;
        return passing;
    }
    for (const EventId event : kind == Kind::Group     ? instance.people().eventsOf(GroupId(index))
                               : kind == Kind::Teacher ? instance.eventsOf(TeacherId(index))
                                                       : instance.meetingsOf(CourseId(index)))
        passing[event] = true;
    return passing;
}

std::vector<SheetRow> listRows(const Instance& instance, const ViewChoice& view) {
    std::vector<SheetRow> rows;
    if (view.showsWeeks) {
        for (const Resource resource : view.weeks)
            rows.push_back(rowOf(instance, resource));
        return rows;
    }
    const std::vector<bool> finest =
        view.rows == ResourceKind::Group ? finestNamedGroups(instance) : std::vector<bool>();
    for (int index = 0; index < resourceCount(instance, view.rows); ++index)
        if (finest.empty() || finest[index])
            rows.push_back(rowOf(instance, {view.rows, index}));
    if (SheetRow rest = rowOfTheRest(instance, view.rows);
        rest.isOfRooms() ? anyOf(instance.data().events, [](const Event& event) { return !event.needsRoom; })
                         : !rest.events.empty())
        rows.push_back(std::move(rest));
    return rows;
}

} // namespace slotwise::ui
