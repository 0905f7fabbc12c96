#include "core/io/export/exported_weeks.h"

#include "core/text/wording.h"

namespace slotwise {
namespace {

std::vector<EventId> inOrderOfTime(std::vector<EventId> events, const Timetable& timetable) {
    std::stable_sort(events.begin(), events.end(), [&](EventId a, EventId b) {
        return std::pair<unsigned, int>(timetable[a].slot, timetable[a].room) <
               std::pair<unsigned, int>(timetable[b].slot, timetable[b].room);
    });
    return events;
}

QStringList listRow(const Project& project, EventId event) {
    const Instance& instance = *project.instance;
    const Week& week = instance.week();
    const Place place = project.timetable[event];
    QStringList row{toText(instance.event(event).name)};
    if (place.valid()) {
        const Booking booking = instance.booking(event, place);
        const Period& last = week.periods[booking.end - 1];
        row << toText(booking.day + 1) << toText(booking.first + 1)
            << (place.room.valid() ? toText(instance.room(place.room).name) : QString())
            << dayName(week, booking.day) << startName(week, booking.first)
            << (last.timed() ? clockTime(last.end) : QString());
    } else {
        row += QStringList(6);
    }
    const CourseId course = instance.event(event).course;
    return row << teachersOf(instance, event) << toText(instance.seatsFor(event))
               << toText(instance.event(event).length)
               << (course.valid() ? nameOf(instance, course) : QString()) << groupsOf(instance, event);
}

/// Calls `use` with the resource's id, in its own type.
template <class Use>
auto withIdOf(Resource resource, Use use) {
    switch (resource.kind) {
    case ResourceKind::Room:
        return use(RoomId(resource.index));
    case ResourceKind::Student:
        return use(StudentId(resource.index));
    case ResourceKind::Teacher:
        return use(TeacherId(resource.index));
    default:
        return use(GroupId(resource.index));
    }
}

} // namespace

int resourceCount(const Instance& instance, ResourceKind kind) {
    return std::array{instance.roomCount(), instance.studentCount(), instance.teacherCount(),
                      instance.groupCount()}[static_cast<int>(kind)];
}

const std::string& resourceName(const Instance& instance, Resource resource) {
    const InstanceData& data = instance.data();
    return resource.kind == ResourceKind::Room      ? data.rooms[resource.index].name
           : resource.kind == ResourceKind::Student ? data.students[resource.index].name
           : resource.kind == ResourceKind::Teacher ? data.teachers[resource.index].name
                                                    : data.groups[resource.index].name;
}

QString resourceTitle(const Instance& instance, Resource resource) {
    const QString title = withIdOf(resource, [&](auto id) { return nameOf(instance, id); });
    return title == toText(resourceName(instance, resource)) ? title : capitalised(title);
}

std::vector<EventId> eventsOf(const Instance& instance, const Timetable& timetable, Resource resource) {
    if (resource.kind == ResourceKind::Student)
        return inOrderOfTime(instance.eventsOf(People::attendee(StudentId(resource.index))), timetable);
    if (resource.kind == ResourceKind::Group)
        return inOrderOfTime(instance.people().eventsOf(GroupId(resource.index)), timetable);
    if (resource.kind == ResourceKind::Teacher)
        return inOrderOfTime(instance.eventsOf(TeacherId(resource.index)), timetable);
    std::vector<EventId> events;
    for (const EventId event : instance.eventIds())
        if (timetable[event].room == resource.index)
            events.push_back(event);
    return inOrderOfTime(events, timetable);
}

QString teachersOf(const Instance& instance, EventId event) {
    QStringList names;
    for (const TeacherId teacher : instance.event(event).teachers)
        names << toText(instance.teacher(teacher).name);
    return names.join("; ");
}

QString groupsOf(const Instance& instance, EventId event) {
    QStringList names;
    for (const GroupId group : instance.event(event).groups)
        names << toText(instance.group(group).name);
    return names.join("; ");
}

ExportedWeeks::ExportedWeeks(const Project& project, ResourceKind kind, std::optional<int> only)
    : project_(project), kind_(kind), only_(only) {}

std::vector<EventId> ExportedWeeks::events() const {
    if (single() && kind_ != ResourceKind::Room)
        return eventsOf(instance(), project_.timetable, resource(0));
    std::vector<EventId> events;
    for (const EventId event : instance().eventIds())
        if (!only_ || !project_.timetable[event].valid() || project_.timetable[event].room == *only_)
            events.push_back(event);
    return inOrderOfTime(events, project_.timetable);
}

QStringList ExportedWeeks::unplaced() const {
    QStringList names;
    for (const EventId event : events())
        if (!project_.timetable[event].valid())
            names << nameOf(instance(), event);
    return names;
}

void ExportedWeeks::forEachListRow(const std::function<void(const QStringList&)>& visit, int mostRows) const {
    // Never translated, since scripts read them.
    const QStringList headings{"Event", "Day",      "Period",   "Room",    "Weekday", "Start",
                               "End",   "Teachers", "Students", "Periods", "Course",  "Groups"};
    if (kind_ == ResourceKind::Room) {
        visit(headings);
        for (const EventId event : events())
            if (mostRows-- > 0)
                visit(listRow(project_, event));
        return;
    }
    visit(QStringList(kind_ == ResourceKind::Student   ? "Student"
                      : kind_ == ResourceKind::Teacher ? "Teacher"
                                                       : "Group") +
          headings);
    std::vector<QStringList> rows(instance().eventCount());
    for (int index = 0; index < count(); ++index)
        for (const EventId event : eventsOf(instance(), project_.timetable, resource(index))) {
            if (mostRows-- <= 0)
                return;
            if (rows[event].isEmpty())
                rows[event] = listRow(project_, event);
            visit(QStringList(toText(resourceName(instance(), resource(index)))) + rows[event]);
        }
}

} // namespace slotwise
