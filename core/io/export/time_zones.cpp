#include "core/io/export/time_zones.h"

#include "core/io/export/ical.h"
#include "core/model/lists.h"

#include <QFileInfo>

namespace slotwise {
namespace {

/// Enough to tell a month's fourth Sunday from its last.
constexpr int yearsToCompare = 12;

struct ClockChange {
    /// By the clock before it.
    QDateTime time;
    int before = 0;
    int after = 0;
    QString name;
    bool daylight = false;
};

std::vector<ClockChange> clockChangesIn(const QTimeZone& zone, int year) {
    std::vector<ClockChange> changes;
    for (const QTimeZone::OffsetData& change :
         zone.transitions(QDate(year, 1, 1).startOfDay(Qt::UTC), QDate(year, 12, 31).endOfDay(Qt::UTC)))
        if (const int before = zone.offsetFromUtc(change.atUtc.addSecs(-1)); before != change.offsetFromUtc)
            changes.push_back({change.atUtc.addSecs(before).toUTC(), before, change.offsetFromUtc,
                               change.abbreviation, change.daylightTimeOffset > 0});
    return changes;
}

/// A yearly date for a clock change: the first `weekday` on or after day `earliest` of the month, or the
/// month's last such weekday.
struct YearlyDay {
    static constexpr int lastWeek = 0;

    int month = 1;
    int weekday = 1;
    int earliest = lastWeek;

    [[nodiscard]] QDate in(int year) const {
        const QDate start = earliest == lastWeek ? QDate(year, month, 1).addMonths(1).addDays(-7)
                                                 : QDate(year, month, 1).addDays(earliest - 1);
        return start.addDays((weekday + 7 - start.dayOfWeek()) % 7);
    }

    [[nodiscard]] QString rule() const {
        const QString day = QStringLiteral("MOTUWETHFRSASU").mid(2 * (weekday - 1), 2);
        if (earliest == lastWeek || earliest % 7 == 1)
            return filled("FREQ=YEARLY;BYMONTH=%1;BYDAY=%2%3", month,
                          earliest == lastWeek ? -1 : earliest / 7 + 1, day);
        QStringList dates;
        for (int date = earliest; date < earliest + 7; ++date)
            dates << toText(date);
        return filled("FREQ=YEARLY;BYMONTH=%1;BYDAY=%2;BYMONTHDAY=%3", month, day, dates.join(','));
    }
};

/// The rule that gives this one of each year's two changes for the longest, if that is `leastYears` or more.
std::optional<YearlyDay> findYearlyDay(const std::vector<std::vector<ClockChange>>& years, int which,
                                       int leastYears) {
    const ClockChange& model = years.front()[which];
    const QDate date = model.time.date();
    // The plainest come first, and win a tie.
    std::vector<int> starts{YearlyDay::lastWeek, (date.day() - 1) / 7 * 7 + 1};
    for (int start = std::max(1, date.day() - 6); start <= date.day(); ++start)
        starts.push_back(start);
    std::optional<YearlyDay> best;
    for (const int start : starts) {
        const YearlyDay day{date.month(), date.dayOfWeek(), start};
        int held = 0;
        for (; held < std::ssize(years) && years[held].size() == 2; ++held)
            if (const ClockChange& change = years[held][which];
                change.time.date() != day.in(date.year() + held) || change.time.time() != model.time.time() ||
                change.before != model.before || change.after != model.after)
                break;
        if (held >= leastYears && start + 6 <= date.daysInMonth()) {
            best = day;
            leastYears = held + 1;
        }
    }
    return best;
}

void addObservance(icalcomponent* zone, const ClockChange& change, const QString& rule = {}) {
    icalcomponent* part = change.daylight ? icalcomponent_new_xdaylight() : icalcomponent_new_xstandard();
    icalcomponent_add_property(part, icalproperty_new_dtstart(ical::wallTime(change.time)));
    if (!rule.isEmpty())
        icalcomponent_add_property(
            part, icalproperty_new_rrule(icalrecurrencetype_from_string(rule.toLatin1().constData())));
    icalcomponent_add_property(part, icalproperty_new_tzoffsetfrom(change.before));
    icalcomponent_add_property(part, icalproperty_new_tzoffsetto(change.after));
    ical::addText(part, icalproperty_new_tzname, change.name);
    icalcomponent_add_component(zone, part);
}

/// Returns false, and adds nothing, if the changes keep to no rules.
bool addYearlyObservances(icalcomponent* zone, const std::vector<std::vector<ClockChange>>& years,
                          int termYears) {
    const std::vector<ClockChange>& pair = years.front();
    if (pair.size() != 2 || pair[0].before != pair[1].after)
        return false;
    const std::optional<YearlyDay> first = findYearlyDay(years, 0, std::max(2, termYears));
    const std::optional<YearlyDay> second = findYearlyDay(years, 1, std::max(2, termYears));
    if (!first || !second)
        return false;
    for (auto [change, day] : {std::pair(pair[0], *first), std::pair(pair[1], *second)}) {
        // From the year before, so that January has an offset too.
        change.time.setDate(day.in(change.time.date().year() - 1));
        change.daylight = change.after > change.before;
        addObservance(zone, change, day.rule());
    }
    return true;
}

/// QTimeZone also loads any bare word, such as "Oslo", as a POSIX rule for UTC.
bool isInZoneDatabase(const QString& name) {
    const QStringList folders{qEnvironmentVariable("TZDIR", "/usr/share/zoneinfo"), "/usr/share/zoneinfo",
                              "/usr/lib/zoneinfo"};
    return QTimeZone::isTimeZoneIdAvailable(name.toUtf8()) ||
           (!name.contains("..") &&
            anyOf(folders, [&](const QString& folder) { return QFileInfo(folder + '/' + name).isFile(); }));
}

} // namespace

QTimeZone zoneNamed(const QString& name) {
    const QTimeZone system = QTimeZone::systemTimeZone();
    if (!name.isEmpty() && name.toUtf8() != system.id())
        return isInZoneDatabase(name) ? QTimeZone(name.toUtf8()) : QTimeZone();
    return system.isValid() ? system : QTimeZone::utc();
}

icalcomponent* describeZone(const QTimeZone& zone, int firstYear, int lastYear) {
    icalcomponent* component = icalcomponent_new_vtimezone();
    ical::addText(component, icalproperty_new_tzid, zone.id());
    const int termYears = lastYear - firstYear + 1;
    std::vector<std::vector<ClockChange>> years(termYears + yearsToCompare);
    for (int index = 0; index < std::ssize(years); ++index)
        years[index] = clockChangesIn(zone, firstYear + index);
    if (addYearlyObservances(component, years, termYears))
        return component;
    const QDateTime start = QDate(firstYear, 1, 1).startOfDay(Qt::UTC);
    const int offset = zone.offsetFromUtc(start);
    addObservance(component, {start.addYears(-1), offset, offset, zone.abbreviation(start),
                              zone.daylightTimeOffset(start) > 0});
    for (int index = 0; index < termYears; ++index)
        for (const ClockChange& change : years[index])
            addObservance(component, change);
    return component;
}

} // namespace slotwise
