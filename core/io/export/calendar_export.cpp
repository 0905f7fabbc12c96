#include "core/io/export/published_calendar.h"
#include "core/io/export/time_zones.h"
#include "core/io/export/writers.h"
#include "core/io/project_format.h"
#include "core/model/lists.h"
#include "core/text/wording.h"

#include <QUuid>

namespace slotwise {
namespace {

void addExtension(icalcomponent* component, const char* name, const QString& text) {
    if (printableLine(text).isEmpty())
        return;
    icalproperty* property = icalproperty_new(ICAL_X_PROPERTY);
    icalproperty_set_x_name(property, name);
    icalproperty_set_value(property, icalvalue_new_x(printableLine(text).toUtf8().constData()));
    icalcomponent_add_property(component, property);
}

/// A project's events as series of dates in its term.
class TermEvents {
public:
    explicit TermEvents(const Project& project)
        : project_(project), instance_(*project.instance), week_(instance_.week()),
          zone_(zoneNamed(toText(project.term.timeZone))), firstDay_(toQDate(project.term.firstDay)),
          lastDay_(toQDate(project.term.lastDay)),
          edition_(toText(identifierOf(project)) + '\n' + firstDay_.toString(Qt::ISODate) + '\n') {
        for (int day = 0; day < week_.dayCount(); ++day)
            cycle_ = std::max(cycle_, week_.weekOfCycle(day) + 1);
    }

    [[nodiscard]] icalcomponent* zone() const {
        return describeZone(zone_, firstDay_.year(), lastDay_.year());
    }

    /// Null if it is unplaced, or none of its days is one of teaching.
    [[nodiscard]] icalcomponent* describe(EventId event) const {
        const Booking booking = instance_.booking(event, project_.timetable[event]);
        const QDate first = booking.placed() ? firstDateOf(booking.day) : QDate();
        if (!first.isValid())
            return nullptr;
        icalcomponent* component = icalcomponent_new_vevent();
        ical::addText(component, icalproperty_new_uid, identifier(event));
        addTimes(component, booking, first);
        ical::addText(component, icalproperty_new_summary,
                      meetingName(instance_, event) + ' ' + meetingTitle(instance_, event));
        if (booking.room.valid())
            ical::addText(component, icalproperty_new_location, nameOf(instance_, booking.room));
        QStringList lines{namesOf(instance_, instance_.event(event).kinds, limits::kinds),
                          teachersOf(instance_, event), groupsOf(instance_, event)};
        lines.removeAll(QString());
        ical::addText(component, icalproperty_new_description, lines.join('\n'));
        return component;
    }

private:
    /// Not from its place, so that a calendar program updates a moved event instead of adding it again.
    [[nodiscard]] QString identifier(EventId event) const {
        static const QUuid slotwiseEvents("{6f1d3c0a-52b7-4c8e-9a41-0d7e5b2f8c13}");
        return QUuid::createUuidV5(slotwiseEvents, edition_ + toText(instance_.event(event).name))
            .toString(QUuid::WithoutBraces);
    }

    [[nodiscard]] bool isHoliday(QDate date) const {
        return anyOf(project_.term.holidays, [&](const Holiday& holiday) {
            return date >= toQDate(holiday.firstDay) && date <= toQDate(holiday.lastDay);
        });
    }

    /// The cycle's first week is the one of the term's first teaching day.
    [[nodiscard]] QDate firstDateOf(int day) const {
        const auto sinceStart = [&](int weekday) {
            return (weekday + 7 - week_.days.front().weekday.value_or(0)) % 7;
        };
        const int opening = sinceStart(firstDay_.dayOfWeek() - 1);
        const bool teachesThatWeek = anyOf(
            week_.days, [&](const Day& other) { return sinceStart(other.weekday.value_or(0)) >= opening; });
        QDate date = firstDay_.addDays(sinceStart(week_.days[day].weekday.value_or(0)) - opening +
                                       7 * (week_.weekOfCycle(day) + (teachesThatWeek ? 0 : 1)));
        while (date <= lastDay_ && (date < firstDay_ || isHoliday(date)))
            date = date.addDays(7 * cycle_);
        return date <= lastDay_ ? date : QDate();
    }

    void addTimes(icalcomponent* component, const Booking& booking, QDate first) const {
        const auto addTime = [&](icalproperty* (*create)(icaltimetype), QDate date, int minutes) {
            icalproperty* property = create(ical::wallTime(date.startOfDay(Qt::UTC).addSecs(60 * minutes)));
            icalproperty_add_parameter(property, icalparameter_new_tzid(zone_.id().constData()));
            icalcomponent_add_property(component, property);
        };
        const int start = week_.periods[booking.first].start;
        addTime(icalproperty_new_dtstart, first, start);
        addTime(icalproperty_new_dtend, first, week_.periods[booking.end - 1].end);
        icalrecurrencetype weekly{};
        icalrecurrencetype_clear(&weekly);
        weekly.freq = ICAL_WEEKLY_RECURRENCE;
        weekly.interval = static_cast<short>(cycle_);
        weekly.until = ical::utcTime(lastDay_.endOfDay(zone_));
        icalcomponent_add_property(component, icalproperty_new_rrule(weekly));
        for (QDate date = first; date <= lastDay_ && !project_.term.holidays.empty();
             date = date.addDays(7 * cycle_))
            if (isHoliday(date))
                addTime(icalproperty_new_exdate, date, start);
    }

    const Project& project_;
    const Instance& instance_;
    const Week& week_;
    QTimeZone zone_;
    QDate firstDay_;
    QDate lastDay_;
    /// The project and its term, as a part of each event's identifier.
    QString edition_;
    /// In weeks.
    int cycle_ = 1;
};

} // namespace

void writeCalendar(const ExportedWeeks& weeks, const QByteArray& replaced, QIODevice& out,
                   TaskControl* task) {
    const Project& project = weeks.project();
    const TermEvents term(project);
    PublishedCalendar published(replaced, toQDate(project.term.firstDay), toQDate(project.term.lastDay));
    const ical::Component calendar(icalcomponent_new_vcalendar());
    ical::addText(calendar.get(), icalproperty_new_version, "2.0");
    ical::addText(calendar.get(), icalproperty_new_prodid, "-//Slotwise//Slotwise " SLOTWISE_VERSION "//EN");
    addExtension(calendar.get(), "X-WR-CALNAME",
                 weeks.single() ? resourceTitle(weeks.instance(), weeks.resource(0)) : toText(project.name));
    if (const QStringList unplaced = weeks.unplaced(); !unplaced.isEmpty())
        addExtension(calendar.get(), "X-WR-CALDESC",
                     filled(Text::tr("Unplaced events: %1"), unplaced.join("; ")));
    icalcomponent_add_component(calendar.get(), term.zone());
    for (const EventId event : weeks.events()) {
        report(task, 0.5);
        if (icalcomponent* entry = term.describe(event)) {
            icalcomponent_add_component(calendar.get(), entry);
            published.revise(entry);
        }
    }
    published.cancelTheRest(calendar.get());
    out.write(ical::textOf(calendar.get()));
}

} // namespace slotwise
