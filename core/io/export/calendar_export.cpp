#include "core/io/export/writers.h"
#include "core/io/project_format.h"
#include "core/model/lists.h"
#include "core/text/wording.h"

#include <QTimeZone>
#include <QUuid>
#include <libical/ical.h>

namespace slotwise {
namespace {

icaltimetype wallTime(const QDateTime& time) {
    return icaltime_from_string(time.toString("yyyyMMdd'T'HHmmss").toLatin1().constData());
}

icaltimetype utcTime(const QDateTime& time) {
    return icaltime_from_timet_with_zone(time.toSecsSinceEpoch(), 0, icaltimezone_get_utc_timezone());
}

void addText(icalcomponent* component, icalproperty* (*create)(const char*), const QString& text) {
    icalcomponent_add_property(component, create(text.toUtf8().constData()));
}

void addExtension(icalcomponent* component, const char* name, const QString& text) {
    icalproperty* property = icalproperty_new(ICAL_X_PROPERTY);
    icalproperty_set_x_name(property, name);
    icalproperty_set_value(property, icalvalue_new_x(text.simplified().toUtf8().constData()));
    icalcomponent_add_property(component, property);
}

/// The zone's offsets from the year before the term to the year after, for readers that do not know its name.
icalcomponent* describeZone(const QTimeZone& zone, QDate firstDay, QDate lastDay) {
    icalcomponent* component = icalcomponent_new_vtimezone();
    addText(component, icalproperty_new_tzid, zone.id());
    const QDateTime from = firstDay.addYears(-1).startOfDay(Qt::UTC);
    QTimeZone::OffsetDataList changes = zone.transitions(from, lastDay.addYears(1).startOfDay(Qt::UTC));
    changes.prepend(zone.offsetData(from));
    int before = changes.first().offsetFromUtc;
    for (const QTimeZone::OffsetData& change : changes) {
        icalcomponent* rule =
            change.daylightTimeOffset != 0 ? icalcomponent_new_xdaylight() : icalcomponent_new_xstandard();
        icalcomponent_add_property(rule,
                                   icalproperty_new_dtstart(wallTime(change.atUtc.toOffsetFromUtc(before))));
        icalcomponent_add_property(rule, icalproperty_new_tzoffsetfrom(before));
        icalcomponent_add_property(rule, icalproperty_new_tzoffsetto(change.offsetFromUtc));
        addText(rule, icalproperty_new_tzname, change.abbreviation);
        icalcomponent_add_component(component, rule);
        before = change.offsetFromUtc;
    }
    return component;
}

/// From the names alone, so that a calendar program updates a moved event instead of adding it again.
QString stableIdentifier(const Project& project, EventId event) {
    static const QUuid slotwiseEvents("{6f1d3c0a-52b7-4c8e-9a41-0d7e5b2f8c13}");
    const QString key = toText(project.name) + '\n' + toText(project.instance->event(event).name);
    return QUuid::createUuidV5(slotwiseEvents, key).toString(QUuid::WithoutBraces);
}

/// Null if the term is too short to include the event's weekday.
icalcomponent* describeEvent(const Project& project, EventId event, const QTimeZone& zone) {
    const Instance& instance = *project.instance;
    const Week& week = instance.week();
    const Place place = project.timetable[event];
    const QDate firstDay = toQDate(project.term.firstDay);
    const QDate lastDay = toQDate(project.term.lastDay);
    const Booking booking = instance.booking(event, place);
    int cycle = 1;
    for (int other = 0; other < week.dayCount(); ++other)
        cycle = std::max(cycle, week.weekOfCycle(other) + 1);
    // The term's first week is the cycle's first, and it begins on the weekday that the cycle does.
    const auto sinceStart = [&](int weekday) {
        return (weekday + 7 - week.days.front().weekday.value_or(0)) % 7;
    };
    QDate day = firstDay.addDays(sinceStart(week.days[booking.day].weekday.value_or(0)) -
                                 sinceStart(firstDay.dayOfWeek() - 1) + 7 * week.weekOfCycle(booking.day));
    const auto isHoliday = [&](QDate date) {
        return anyOf(project.term.holidays, [&](const Holiday& holiday) {
            return date >= toQDate(holiday.firstDay) && date <= toQDate(holiday.lastDay);
        });
    };
    const qint64 step = qint64{7} * cycle;
    while (day <= lastDay && (day < firstDay || isHoliday(day)))
        day = day.addDays(step);
    if (day > lastDay)
        return nullptr;

    icalcomponent* component = icalcomponent_new_vevent();
    addText(component, icalproperty_new_uid, stableIdentifier(project, event));
    icalcomponent_add_property(component, icalproperty_new_dtstamp(utcTime(QDateTime::currentDateTimeUtc())));
    const auto addTime = [&](icalproperty* (*create)(icaltimetype), QDate date, int minutes) {
        icalproperty* property = create(wallTime(date.startOfDay(Qt::UTC).addSecs(qint64{60} * minutes)));
        icalproperty_add_parameter(property, icalparameter_new_tzid(zone.id().constData()));
        icalcomponent_add_property(component, property);
    };
    addTime(icalproperty_new_dtstart, day, week.periods[booking.first].start);
    addTime(icalproperty_new_dtend, day, week.periods[booking.end - 1].end);
    for (QDate date = day; date <= lastDay && !project.term.holidays.empty(); date = date.addDays(step))
        if (isHoliday(date))
            addTime(icalproperty_new_exdate, date, week.periods[booking.first].start);
    icalrecurrencetype weekly{};
    icalrecurrencetype_clear(&weekly);
    weekly.freq = ICAL_WEEKLY_RECURRENCE;
    weekly.interval = static_cast<short>(cycle);
    weekly.until = utcTime(lastDay.endOfDay(zone));
    icalcomponent_add_property(component, icalproperty_new_rrule(weekly));
    addText(component, icalproperty_new_summary, nameOf(instance, event));
    if (place.room.valid())
        addText(component, icalproperty_new_location, nameOf(instance, place.room));
    if (!instance.event(event).teachers.empty())
        addText(component, icalproperty_new_description, teachersOf(instance, event));
    return component;
}

} // namespace

void writeCalendar(const Weeks& weeks, QIODevice& out, Task* task) {
    const Project& project = weeks.project();
    const QByteArray zoneName = QByteArray::fromStdString(project.term.timeZone);
    const QTimeZone system = QTimeZone::systemTimeZone();
    const QTimeZone zone = !zoneName.isEmpty() ? QTimeZone(zoneName)
                           : system.isValid()  ? system
                                               : QTimeZone::utc();

    const std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> calendar(
        icalcomponent_new_vcalendar(), icalcomponent_free);
    addText(calendar.get(), icalproperty_new_version, "2.0");
    addText(calendar.get(), icalproperty_new_prodid, "-//Slotwise//Slotwise " SLOTWISE_VERSION "//EN");
    if (const QString name =
            weeks.single() ? subjectTitle(weeks.instance(), weeks.subject(0)) : toText(project.name);
        !name.isEmpty())
        addExtension(calendar.get(), "X-WR-CALNAME", name);
    if (const QStringList unplaced = weeks.unplaced(); !unplaced.isEmpty())
        addExtension(calendar.get(), "X-WR-CALDESC",
                     filled(Text::tr("Unplaced events: %1"), unplaced.join("; ")));
    icalcomponent_add_component(
        calendar.get(), describeZone(zone, toQDate(project.term.firstDay), toQDate(project.term.lastDay)));
    for (const EventId event : weeks.events()) {
        report(task, 0.5);
        if (icalcomponent* entry =
                project.timetable[event].valid() ? describeEvent(project, event, zone) : nullptr)
            icalcomponent_add_component(calendar.get(), entry);
    }
    const std::unique_ptr<char, decltype(&icalmemory_free_buffer)> text(
        icalcomponent_as_ical_string_r(calendar.get()), icalmemory_free_buffer);
    out.write(text.get());
}

} // namespace slotwise
