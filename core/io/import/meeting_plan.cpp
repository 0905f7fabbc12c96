#include "core/io/import/meeting_plan.h"

#include "core/model/editing.h"
#include "core/model/lists.h"
#include "core/text/wording.h"

#include <cmath>

namespace slotwise {
namespace {

bool byTheClock(const TimeSpan& span) {
    return span.measure == TimeSpan::Measure::Minutes && span.start > 0;
}

/// A period from each start to the next keeps exactly the clashes that the clock has.
std::vector<Period> periodsFrom(const std::vector<TimeSpan>& spans) {
    constexpr int unstatedMinutes = 60;
    std::map<int, int> latestEnd;
    for (const TimeSpan& span : spans)
        if (byTheClock(span))
            latestEnd[span.start] =
                std::max(latestEnd[span.start],
                         span.end.value_or(std::min(midnightMinutes, span.start + unstatedMinutes)));
    std::vector<Period> periods;
    for (const auto& [start, end] : latestEnd) {
        if (!periods.empty())
            periods.back().end = std::min(periods.back().end, start);
        periods.push_back({start, end});
    }
    return periods;
}

/// The periods of the few rows that have times, among those of the week that do not overlap them.
std::vector<Period> periodsAmong(const std::vector<Period>& own, const Week& week) {
    const int step = periodStep(week);
    std::vector<Period> periods = week.periods;
    std::erase_if(periods, [&](const Period& usual) {
        return anyOf(
            own, [&](const Period& period) { return period.start < usual.end && usual.start < period.end; });
    });
    for (Period period : own) {
        for (; 2 * (period.end - period.start) > 3 * step; period.start += step)
            periods.push_back({period.start, period.start + step});
        periods.push_back(period);
    }
    std::sort(periods.begin(), periods.end(),
              [](const Period& a, const Period& b) { return a.start < b.start; });
    return periods;
}

/// In periods. More hours than this are hardly those of one sitting.
constexpr int longestPractical = 4;

bool isLabWork(const Teaching& teaching) {
    const std::optional<WordList> kind = teachingOfKind(teaching.kind);
    // "Physics lab" is one, and "Practical ethics" is not.
    const QStringList words = wordsIn(teaching.title.isEmpty() ? teaching.code : teaching.title);
    return kind ? *kind == WordList::Lab
                : !words.isEmpty() && (words.last() == "lab" || words.last() == "laboratory");
}

class MeetingPlanner {
public:
    MeetingPlanner(const Week& week, RowReader& rows) : week_(week), rows_(rows), step_(periodStep(week)) {}

    void plan(Teaching& teaching) {
        std::vector<PlannedMeeting> fixed = fixedMeetings(teaching);
        const std::vector<int> lengths = lengthsOf(teaching, static_cast<int>(fixed.size()));
        // More times than meetings, or times without a day, are a choice that every meeting has.
        const bool choice = (teaching.count && *teaching.count < std::ssize(fixed)) ||
                            anyOf(teaching.times, [](const TimeSpan& span) { return !span.weekday; });
        std::vector<PlannedMeeting>& meetings = teaching.meetings;
        for (const int length : lengths)
            meetings.push_back({length > 0 ? std::optional(length) : std::nullopt});
        if (!fixed.empty())
            meetings.resize(std::max(meetings.size(), choice ? 1 : fixed.size()),
                            meetings.empty() ? PlannedMeeting() : meetings.back());
        for (std::size_t index = 0; index < meetings.size(); ++index)
            for (std::size_t time = 0; time < fixed.size(); ++time)
                if (choice || time == index) {
                    meetings[index].starts |= fixed[time].starts;
                    if (fixed[time].length && (!choice || !meetings[index].length))
                        meetings[index].length = fixed[time].length;
                }
        if (std::ssize(meetings) > 2 * week_.dayCount())
            rows_.report().warn(Text::tr("These meet more than twice a day; check that their numbers are "
                                         "those of a week, and not of a term: %1."),
                                teaching.code);
        checkCount(events_ += std::ssize(meetings), limits::events, InvalidInstance::Part::Events);
        for (const PlannedMeeting& meeting : meetings)
            if (meeting.length > week_.periodCount())
                throw rows_.table()
                    .error({teaching.row},
                           filled(Text::tr("a meeting of “%1” would take %2 periods, and a day has %3"),
                                  excerpt(teaching.code), meeting.length.value_or(0), week_.periodCount()))
                    .settledBy("--periods N");
    }

private:
    [[nodiscard]] double minutesIn(const Amount& amount, bool weekly) const {
        using enum Amount::Unit;
        const int mostPeriods = weekly ? week_.slotCount() : std::max(week_.periodCount(), 14);
        if (amount.unit == Minutes || (amount.unit == Unstated && amount.value > mostPeriods))
            return amount.value;
        const bool hours =
            amount.unit == Hours || (amount.unit == Unstated && amount.value != std::floor(amount.value));
        return amount.value * (hours ? 60 : step_);
    }

    int periodsIn(const Amount& amount, const Teaching& teaching, bool weekly = false) {
        const double minutes = minutesIn(amount, weekly);
        const int periods = std::max(1, static_cast<int>(std::ceil(minutes / step_ - 1e-6)));
        if (4 * (periods * step_ - minutes) > step_)
            rows_.report().note(Text::tr("The lengths of these were rounded up to whole periods: %1."),
                                teaching.code);
        return periods;
    }

    /// One for each meeting, where 0 is a length that is not stated.
    std::vector<int> lengthsOf(const Teaching& teaching, int fixed) {
        std::vector<int> lengths;
        const std::vector<Amount>& listed = anyOf(teaching.weeklyHours, std::mem_fn(&Amount::listed))
                                                ? teaching.weeklyHours
                                                : teaching.lengths;
        lengths.reserve(listed.size());
        for (const Amount& amount : listed)
            lengths.push_back(periodsIn(amount, teaching));
        if (!listed.empty() && listed.front().listed)
            return lengths;
        if (teaching.weeklyHours.empty() || (teaching.count && !lengths.empty())) {
            lengths.resize(teaching.count.value_or(static_cast<int>(lengths.size())),
                           lengths.empty() ? 0 : lengths.front());
            return lengths;
        }
        const double weekly = minutesIn(teaching.weeklyHours.front(), true);
        if (const double each = lengths.empty() ? step_ : minutesIn(listed.front(), false);
            std::fmod(each, step_) != 0) {
            lengths.resize(static_cast<int>(std::clamp<double>(weekly / each, 1, limits::slots)),
                           lengths.front());
            return lengths;
        }
        return split(teaching, periodsIn(teaching.weeklyHours.front(), teaching, true),
                     lengths.empty() ? std::nullopt : std::optional(lengths.front()),
                     teaching.count.value_or(fixed));
    }

    std::vector<int> split(const Teaching& teaching, int total, std::optional<int> length, int count) {
        if (total > week_.slotCount())
            throw rows_.table().error({teaching.row},
                                      filled(Text::tr("“%1” would take %2 periods, and a week has %3"),
                                             excerpt(teaching.code), total, week_.slotCount()));
        std::vector<int> lengths;
        if (!length && count > 0) {
            for (int index = 0; index < count; ++index)
                lengths.push_back(std::max(1, (total + count - 1 - index) / count));
            return lengths;
        }
        if (!length && total > 1 && total <= longestPractical && isLabWork(teaching)) {
            rows_.report().warn(
                Text::tr("The weekly hours of these practicals were kept as one meeting: %1."),
                teaching.code);
            return {total};
        }
        const int each = length.value_or(rows_.request().meetingLength.value_or(total == 1 ? 1 : 0));
        if (each < 1)
            throw rows_.table()
                .error({teaching.row},
                       filled(Text::tr("“%1” has %2 periods a week, but the table does not say how they "
                                       "are split; choose how many periods a meeting has"),
                              excerpt(teaching.code), total))
                .settledBy("--split-hours 1|2|3");
        for (int left = total; left > 0; left -= each)
            lengths.push_back(std::min(left, each));
        return lengths;
    }

    std::vector<PlannedMeeting> fixedMeetings(const Teaching& teaching) {
        std::vector<PlannedMeeting> fixed;
        for (const TimeSpan& span : teaching.times) {
            // A morning or an afternoon says only where a meeting may lie.
            const bool loose = span.measure == TimeSpan::Measure::WholeDay ||
                               (span.measure == TimeSpan::Measure::Minutes &&
                                (span.start == 0 || span.end == midnightMinutes));
            PlannedMeeting meeting{
                .starts = slotsOf(loose ? span : TimeSpan{span.weekday, span.measure, span.start}, week_)};
            if (meeting.starts.none()) {
                rows_.report().warn(
                    Text::tr(
                        "The week does not have the times of these, so they may be held at any time: %1."),
                    teaching.code);
            } else if (!loose) {
                const int first = week_.periodOf(week_.listOf(meeting.starts).front());
                if (byTheClock(span) && week_.periods[first].start != span.start)
                    rows_.report().warn(Text::tr("No period starts at the times of these, so they start with "
                                                 "the period before: %1."),
                                        teaching.code + ' ' + clockTime(span.start));
                if (span.end)
                    meeting.length =
                        std::max(1, week_.periodOf(lastSlotOf(span, meeting.starts)) + 1 - first);
            }
            fixed.push_back(meeting);
        }
        return fixed;
    }

    [[nodiscard]] SlotId lastSlotOf(const TimeSpan& span, const SlotSet& starts) const {
        return week_.listOf(slotsOf(span, week_) | starts).back();
    }

    const Week& week_;
    RowReader& rows_;
    int step_;
    qint64 events_ = 0;
};

} // namespace

Week weekFor(const std::vector<Teaching>& teachings, Week week, TableReport& report) {
    const Week before = week;
    std::vector<TimeSpan> spans;
    std::size_t timed = 0;
    for (const Teaching& teaching : teachings) {
        append(spans, teaching.times);
        timed += anyOf(teaching.times, byTheClock) ? 1 : 0;
    }
    const bool offTheGrid = anyOf(spans, [&](const TimeSpan& span) {
        return byTheClock(span) && (span.start < week.periods.front().start ||
                                    (span.start - week.periods.front().start) % periodStep(week) != 0);
    });
    const std::vector<Period> own = periodsFrom(spans);
    // The times of a few rows would make too short a day for the others.
    constexpr std::size_t shortestDay = 4;
    if (offTheGrid && own.size() <= limits::periods &&
        (timed == teachings.size() || (2 * timed >= teachings.size() && own.size() >= shortestDay)))
        week.periods = own;
    else if (std::vector<Period> mixed = periodsAmong(own, week);
             offTheGrid && mixed.size() <= limits::periods &&
             allOf(week.periods, std::mem_fn(&Period::timed)))
        week.periods = std::move(mixed);
    const bool stretches = week.periods == before.periods && week.periods.back().timed();
    for (const TimeSpan& span : spans) {
        if (span.weekday >= week.dayCount())
            week.days = Week::regular(span.weekday.value_or(0) + 1, 1).days;
        const auto tooShort = [&] {
            const int next = week.periods.back().start + periodStep(week);
            if (span.measure == TimeSpan::Measure::Periods)
                return span.end.value_or(span.start + 1) > week.periodCount() && span.end != limits::periods;
            return byTheClock(span) && span.end != midnightMinutes &&
                   span.end.value_or(span.start + 1) > next && next + periodStep(week) <= midnightMinutes;
        };
        while (stretches && week.periodCount() < limits::periods && tooShort())
            week = withPeriodCount(week, week.periodCount() + 1);
    }
    if (week != before)
        report.note(filled(Text::tr("To hold the table's times, the week has %1 days of %2 periods, %3."),
                           week.dayCount(), week.periodCount(), periodsName(week, 0, week.periodCount())));
    return week;
}

void planMeetings(std::vector<Teaching>& teachings, const Week& week, RowReader& rows) {
    MeetingPlanner planner(week, rows);
    for (Teaching& teaching : teachings)
        planner.plan(teaching);
}

} // namespace slotwise
