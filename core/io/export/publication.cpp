#include "core/io/export/publication.h"

#include "core/io/project_format.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

QString dateInWords(QDate date) {
    //: A date's format: d is the day, MMMM the month's name and yyyy the year.
    return date.isValid() ? QLocale().toString(date, Text::tr("d MMMM yyyy")) : QStringLiteral("…");
}

QString leftOverTitle(ResourceKind kind) {
    return kind == ResourceKind::Room ? Text::tr("Without a room") : Text::tr("Other events");
}

} // namespace

QSize sizeOf(Paper paper) {
    constexpr std::array sides{210, 297, 420, 594, 841, 1189};
    return {sides[static_cast<int>(paper) + 1], sides[static_cast<int>(paper)]};
}

QDateTime publishingTime() {
    bool given = false;
    const qint64 seconds = qgetenv("SOURCE_DATE_EPOCH").toUInt(&given);
    return given ? QDateTime::fromSecsSinceEpoch(seconds, Qt::UTC) : QDateTime::currentDateTime();
}

Publication::Publication(const ExportedWeeks& weeks, bool overview, Paper paper)
    : weeks_(weeks), overview_(overview), paper_(paper),
      printedOn_(filled(Text::tr("Printed %1"), dateInWords(publishingTime().date()))) {
    if (weeks.kind() != ResourceKind::Room || weeks.single())
        return;
    for (const EventId event : weeks.instance().eventIds())
        if (const Place place = weeks.project().timetable[event]; place.valid() && !place.room.valid())
            withoutRoom_.push_back(event);
}

QString Publication::sheetTitle(int index) const {
    return index < weeks_.count() ? printableLine(resourceTitle(weeks_.instance(), weeks_.resource(index)))
                                  : leftOverTitle(weeks_.kind());
}

Publication::Sheet Publication::sheet(int index) const {
    const Project& project = weeks_.project();
    const Instance& instance = weeks_.instance();
    const Resource resource = index < weeks_.count() ? weeks_.resource(index) : Resource{weeks_.kind(), -1};
    const std::vector<EventId> events =
        resource.index >= 0 ? eventsOf(instance, project.timetable, resource) : withoutRoom_;
    Sheet sheet{sheetTitle(index),
                weekGrids(project, {{}, resource, Lanes(instance, project.timetable, events)})};
    for (const EventId event : weeks_.single() ? weeks_.events() : events)
        if (!project.timetable[event].valid())
            sheet.unplaced << printableLine(nameOf(instance, event));
    return sheet;
}

std::vector<ResourceWeek> Publication::overviewRows() const {
    const Instance& instance = weeks_.instance();
    const Timetable& timetable = weeks_.project().timetable;
    const Resource anyone{weeks_.kind(), -1};
    std::vector<ResourceWeek> rows;
    std::vector<bool> shown(instance.eventCount());
    for (int index = 0; index < weeks_.count(); ++index) {
        const Resource resource = weeks_.resource(index);
        if (resource.kind == ResourceKind::Group)
            if (const Group& group = instance.group(GroupId(resource.index));
                !group.subgroups.empty() && group.students.empty())
                continue;
        const std::vector<EventId> events = eventsOf(instance, timetable, resource);
        for (const EventId event : events)
            shown[event] = true;
        rows.push_back({sheetTitle(index), anyone, Lanes(instance, timetable, events)});
    }
    std::vector<EventId> rest;
    for (const EventId event : instance.eventIds())
        if (!shown[event] && timetable[event].valid())
            rest.push_back(event);
    if (!rest.empty())
        rows.push_back({leftOverTitle(anyone.kind), anyone, Lanes(instance, timetable, rest)});
    return rows;
}

Publication::Sheet Publication::overview() const {
    return {overviewTitle(), overviewGrids(weeks_.project(), overviewRows(), limits::days)};
}

QString Publication::overviewTitle() const {
    return weeks_.kind() == ResourceKind::Room      ? Text::tr("All rooms")
           : weeks_.kind() == ResourceKind::Teacher ? Text::tr("All teachers")
                                                    : Text::tr("All groups");
}

QString Publication::title() const {
    return printableLine(toText(weeks_.project().name));
}

QString Publication::term() const {
    const Term& term = weeks_.project().term;
    if (!term.firstDay && !term.lastDay)
        return {};
    return filled(QStringLiteral("%1 – %2"), dateInWords(toQDate(term.firstDay)),
                  dateInWords(toQDate(term.lastDay)));
}

QString Publication::caption() const {
    QStringList parts{title(), term()};
    parts.removeAll(QString());
    return parts.join(QStringLiteral(" · "));
}

} // namespace slotwise
