#include "core/io/export/weeks.h"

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
        const Period& period = week.periods[week.periodOf(place.slot)];
        row << toText(week.dayOf(place.slot) + 1) << toText(week.periodOf(place.slot) + 1)
            << toText(instance.room(place.room).name) << weekdayName(week.weekdays[week.dayOf(place.slot)])
            << clockTime(period.start) << clockTime(period.end);
    } else {
        row += QStringList(6);
    }
    return row << teachersOf(instance, event) << toText(instance.event(event).size());
}

} // namespace

int subjectCount(const Instance& instance, SubjectKind kind) {
    return kind == SubjectKind::Room      ? instance.roomCount()
           : kind == SubjectKind::Student ? instance.studentCount()
                                          : instance.teacherCount();
}

const std::string& subjectName(const Instance& instance, Subject subject) {
    const InstanceData& data = instance.data();
    return subject.kind == SubjectKind::Room      ? data.rooms[subject.index].name
           : subject.kind == SubjectKind::Student ? data.students[subject.index]
                                                  : data.teachers[subject.index].name;
}

QString subjectTitle(const Instance& instance, Subject subject) {
    const QString title = subject.kind == SubjectKind::Room      ? nameOf(instance, RoomId(subject.index))
                          : subject.kind == SubjectKind::Student ? nameOf(instance, StudentId(subject.index))
                                                                 : nameOf(instance, TeacherId(subject.index));
    return title == toText(subjectName(instance, subject)) ? title : capitalised(title);
}

std::vector<EventId> eventsOf(const Instance& instance, const Timetable& timetable, Subject subject) {
    if (subject.kind == SubjectKind::Student)
        return inOrderOfTime(instance.eventsOf(StudentId(subject.index)), timetable);
    if (subject.kind == SubjectKind::Teacher)
        return inOrderOfTime(instance.eventsOf(TeacherId(subject.index)), timetable);
    std::vector<EventId> events;
    for (const EventId event : instance.eventIds())
        if (timetable[event].room == subject.index)
            events.push_back(event);
    return inOrderOfTime(events, timetable);
}

QString teachersOf(const Instance& instance, EventId event) {
    QStringList names;
    for (const TeacherId teacher : instance.event(event).teachers)
        names << toText(instance.teacher(teacher).name);
    return names.join("; ");
}

Weeks::Weeks(const Project& project, SubjectKind kind, std::optional<int> only)
    : project_(project), kind_(kind), only_(only) {}

Weeks::Page Weeks::page(int index) const {
    Page page{subjectTitle(instance(), subject(index))};
    page.cells.resize(instance().week().slotCount());
    for (const EventId event : eventsOf(instance(), project_.timetable, subject(index))) {
        const Place place = project_.timetable[event];
        if (!place.valid()) {
            page.unplaced << nameOf(instance(), event);
            continue;
        }
        QStringList details;
        if (kind_ != SubjectKind::Room)
            details << nameOf(instance(), place.room);
        if (kind_ != SubjectKind::Teacher && !instance().event(event).teachers.empty())
            details << teachersOf(instance(), event);
        if (kind_ != SubjectKind::Student)
            details << Text::tr("%n student(s)", nullptr, instance().event(event).size());
        page.cells[place.slot].push_back({nameOf(instance(), event), details.join(QStringLiteral(" · "))});
    }
    if (single() && kind_ == SubjectKind::Room)
        page.unplaced = unplaced();
    return page;
}

std::vector<EventId> Weeks::events() const {
    if (single() && kind_ != SubjectKind::Room)
        return eventsOf(instance(), project_.timetable, subject(0));
    std::vector<EventId> events;
    for (const EventId event : instance().eventIds())
        if (!only_ || !project_.timetable[event].valid() || project_.timetable[event].room == *only_)
            events.push_back(event);
    return inOrderOfTime(events, project_.timetable);
}

QStringList Weeks::unplaced() const {
    QStringList names;
    for (const EventId event : events())
        if (!project_.timetable[event].valid())
            names << nameOf(instance(), event);
    return names;
}

void Weeks::forEachListRow(const std::function<void(const QStringList&)>& visit) const {
    // Never translated, since scripts read them.
    const QStringList headings{"Event", "Day", "Period",   "Room",    "Weekday",
                               "Start", "End", "Teachers", "Students"};
    if (kind_ == SubjectKind::Room) {
        visit(headings);
        for (const EventId event : events())
            visit(listRow(project_, event));
        return;
    }
    visit(QStringList(kind_ == SubjectKind::Student ? "Student" : "Teacher") + headings);
    std::vector<QStringList> rows(instance().eventCount());
    for (const EventId event : events())
        rows[event] = listRow(project_, event);
    for (int index = 0; index < count(); ++index)
        for (const EventId event : eventsOf(instance(), project_.timetable, subject(index)))
            visit(QStringList(toText(subjectName(instance(), subject(index)))) + rows[event]);
}

} // namespace slotwise
