#include "core/io/import/time_spans.h"

#include "core/io/import/time_tokens.h"
#include "core/io/import/vocabulary.h"
#include "core/model/lists.h"

#include <QRegularExpression>

#include <span>
#include <utility>

namespace slotwise {
namespace {

/// Nobody teaches before it, so "2:00" is in the afternoon and a bare 2 is a period.
constexpr int earliestHour = 7;

int minutesOf(const TimeToken& number) {
    using enum TimeToken::Form;
    const bool afternoon =
        number.form == Pm || (number.form != Am && number.value > 0 && number.value < earliestHour);
    const int hour = number.form == Am || afternoon ? number.value % 12 : number.value;
    return (hour + (afternoon ? 12 : 0)) * 60 + number.minutes;
}

std::optional<TimeSpan> spanBetween(const TimeToken& first, const TimeToken* last,
                                    const TimeNotation& habits) {
    using enum TimeToken::Form;
    if (first.form == Period ||
        (habits.periods && first.form == Bare && (last == nullptr || last->form == Bare))) {
        const int base = habits.periodsFromZero ? 0 : 1;
        if (first.value < base || (last != nullptr && last->value < first.value))
            return std::nullopt;
        return TimeSpan{{},
                        TimeSpan::Measure::Periods,
                        first.value - base,
                        last != nullptr ? std::optional(last->value + 1 - base) : std::nullopt};
    }
    int start = minutesOf(first);
    if (last == nullptr)
        return start < midnightMinutes ? std::optional(TimeSpan{{}, TimeSpan::Measure::Minutes, start})
                                       : std::nullopt;
    int end = minutesOf(*last);
    // "06:00-09:00" is early after all, and "5-8" ends in the evening.
    if (end <= start && first.form == Clock && first.value < earliestHour)
        start -= noonMinutes;
    else if (end <= start && end < noonMinutes && last->form != Am)
        end += noonMinutes;
    else if (last->form == Pm && first.form != Am && start + noonMinutes < end)
        start += noonMinutes;
    return start < end && end <= midnightMinutes
               ? std::optional(TimeSpan{{}, TimeSpan::Measure::Minutes, start, end})
               : std::nullopt;
}

/// As the 2 of "11-2" and of "after 2".
bool readsAsAnHour(std::span<const TimeToken> tokens, std::size_t at) {
    if (at >= 2 && tokens[at - 1].joins() && tokens[at - 2].type == TimeToken::Type::Number)
        return tokens[at - 2].value > tokens[at].value;
    return tokens[at].form == TimeToken::Form::Bare && at >= 1 && tokens[at - 1].bounds() &&
           (at + 1 == tokens.size() || !tokens[at + 1].joins());
}

/// What is left if the one only narrows the other, as in "afternoon 2-4" and "after 10 and before 14".
std::optional<TimeSpan> narrowed(const TimeSpan& one, const TimeSpan& other) {
    if (one.measure != TimeSpan::Measure::Minutes || other.measure != one.measure)
        return std::nullopt;
    const auto open = [](const TimeSpan& span) { return span.start == 0 || span.end == midnightMinutes; };
    const auto endOf = [](const TimeSpan& span) { return span.end.value_or(span.start + 1); };
    const TimeSpan both{
        {}, one.measure, std::max(one.start, other.start), std::min(endOf(one), endOf(other))};
    if (open(one) && open(other))
        return both.start < endOf(both) ? std::optional(both) : std::nullopt;
    const TimeSpan& inner = open(one) ? other : one;
    return open(one) != open(other) && both.start == inner.start && both.end == endOf(inner)
               ? std::optional(inner)
               : std::nullopt;
}

/// Pairs each run of days with the run of times beside it.
class SpanGatherer {
public:
    void addDay(int day) {
        if (!times_.empty() && !days_.empty() && !timesFirst_)
            flush();
        if (days_.empty())
            timesFirst_ = !times_.empty();
        days_.push_back(day);
    }
    void addTime(const TimeSpan& time, bool stretch) {
        if (timesFirst_)
            flush();
        // "Afternoon and evening" overlap too.
        const bool twoStretches = std::exchange(afterStretch_, stretch) && stretch;
        if (const auto both = times_.empty() || twoStretches ? std::nullopt : narrowed(times_.back(), time))
            times_.back() = *both;
        else
            times_.push_back(time);
    }
    void flush() {
        if (days_.empty() && times_.empty())
            return;
        if (times_.empty())
            times_.emplace_back();
        // Times after a semicolon belong to the days before it.
        if (!days_.empty())
            lastDays_ = std::exchange(days_, {});
        for (const int day : lastDays_)
            for (TimeSpan time : times_) {
                time.weekday = day < 0 ? std::nullopt : std::optional(day);
                spans.push_back(time);
            }
        times_.clear();
        timesFirst_ = false;
    }

    std::vector<TimeSpan> spans;

private:
    std::vector<int> days_;
    std::vector<int> lastDays_{-1};
    std::vector<TimeSpan> times_;
    bool timesFirst_ = false;
    bool afterStretch_ = false;
};

/// Parses a cell's tokens into time spans. It fails on a word such as "until" that it cannot use, since
/// ignoring it would change the meaning.
class SpanReader {
public:
    SpanReader(std::span<const TimeToken> tokens, const TimeNotation& habits)
        : rest_(tokens), habits_(habits) {}

    std::optional<std::vector<TimeSpan>> read() && {
        while (!rest_.empty())
            if (!readPhrase())
                return std::nullopt;
        gatherer_.flush();
        return gatherer_.spans.empty() ? std::nullopt : std::optional(std::move(gatherer_.spans));
    }

private:
    using enum TimeToken::Type;

    const TimeToken& take() { return std::exchange(rest_, rest_.subspan(1)).front(); }
    [[nodiscard]] TimeToken::Type ahead(std::size_t distance) const {
        return distance < rest_.size() ? rest_[distance].type : Break;
    }

    bool readPhrase() {
        const TimeToken::Type bound = rest_.front().bounds() ? take().type : Link;
        if (rest_.empty())
            return false;
        const TimeToken& first = take();
        const TimeToken* last = nullptr;
        if ((first.type == Day || first.type == Number || first.type == Stretch) && ahead(1) == first.type &&
            rest_.front().joins()) {
            take();
            last = &take();
        }
        if (first.type == Number && last == nullptr)
            return readMoment(first, bound);
        if (bound != Link && (last == nullptr || bound == Until || bound == Before))
            return false;
        const TimeToken& end = last != nullptr ? *last : first;
        if (first.type == Day) {
            for (int day = first.value; day <= end.value; ++day)
                gatherer_.addDay(day);
            return first.value <= end.value;
        }
        if (first.type == Number)
            return add(spanBetween(first, last, habits_));
        if (first.type == Stretch)
            gatherer_.addTime({{}, TimeSpan::Measure::Minutes, first.value, end.minutes}, true);
        if (first.type == Break)
            gatherer_.flush();
        return first.type != Onwards;
    }

    bool readMoment(const TimeToken& number, TimeToken::Type bound) {
        if (ahead(0) == Onwards ||
            ((ahead(1) == Break || ahead(1) == Comma) && !rest_.empty() && rest_.front().joins())) {
            take();
            bound = bound == Link ? From : bound;
        } else if (ahead(0) == Until) {
            return false;
        }
        std::optional<TimeSpan> span = spanBetween(number, nullptr, habits_);
        if (!span || bound == Link)
            return add(span);
        // A period has a length, so "until" and "after" speak of its end.
        const bool periods = span->measure == TimeSpan::Measure::Periods;
        span->start += periods && (bound == Until || bound == After) ? 1 : 0;
        if (bound == Until || bound == Before)
            span->end = std::exchange(span->start, 0);
        else
            span->end = periods ? limits::periods : midnightMinutes;
        return add(span);
    }

    bool add(const std::optional<TimeSpan>& span) {
        if (span)
            gatherer_.addTime(*span, false);
        return span.has_value();
    }

    std::span<const TimeToken> rest_;
    const TimeNotation& habits_;
    SpanGatherer gatherer_;
};

} // namespace

TimeNotation habitsOf(const QString& heading, const QStringList& cells) {
    static const QRegularExpression romance(R"(\b(lu|me|je|ve|ju|vi|gi)\b)",
                                            QRegularExpression::CaseInsensitiveOption);
    constexpr int mostPeriodsUnasked = 10;
    TimeNotation habits;
    int lowest = limits::periods;
    int highest = 0;
    bool hours = false;
    bool bare = false;
    for (const QString& cell : cells) {
        habits.romance = habits.romance || cell.contains(romance);
        const std::vector<TimeToken> tokens = scanTimes(cell, {}).value_or(std::vector<TimeToken>());
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            if (tokens[at].type != TimeToken::Type::Number)
                continue;
            const bool counts =
                tokens[at].form == TimeToken::Form::Bare || tokens[at].form == TimeToken::Form::Period;
            lowest = counts ? std::min(lowest, tokens[at].value) : lowest;
            highest = std::max(highest, counts ? tokens[at].value : limits::periods);
            bare = bare || tokens[at].form == TimeToken::Form::Bare;
            hours = hours || readsAsAnHour(tokens, at);
        }
    }
    habits.periods = !hours && lowest < earliestHour &&
                     (mentions(WordList::Periods, heading) || highest <= mostPeriodsUnasked);
    habits.periods = habits.periods || (mentions(WordList::Periods, heading) && highest < mostPeriodsUnasked);
    habits.periodsFromZero = habits.periods && lowest == 0;
    habits.guessed = habits.periods && bare && !mentions(WordList::Periods, heading);
    return habits;
}

std::optional<std::vector<TimeSpan>> parseTimes(const QString& text, const TimeNotation& habits) {
    constexpr int longestText = 2'000;
    const auto tokens = text.size() <= longestText ? scanTimes(text, habits) : std::nullopt;
    return tokens ? SpanReader(*tokens, habits).read() : std::nullopt;
}

std::optional<TimesExcept> parseTimesExcept(const QString& text, const TimeNotation& habits) {
    if (std::optional<std::vector<TimeSpan>> plain = parseTimes(text, habits))
        return TimesExcept{std::move(*plain)};
    const auto excepts = [](const QString& word) {
        return isOneOf(WordList::Except, word) || isOneOf(WordList::Negation, word);
    };
    TimesExcept found;
    for (const QString& clause : text.split(';', Qt::SkipEmptyParts)) {
        const QStringList words = clause.simplified().split(' ');
        const auto first = std::find_if(words.begin(), words.end(), excepts);
        const auto rest = std::find_if_not(first, words.end(), [&](const QString& word) {
            return excepts(word) || isOneOf(WordList::Can, word);
        });
        const auto head = parseTimes(QStringList(words.begin(), first).join(' '), habits);
        const auto tail = parseTimes(QStringList(rest, words.end()).join(' '), habits);
        const bool all = first == words.begin() ||
                         (first == words.begin() + 1 && isOneOf(WordList::Everyone, words.first()));
        if ((!head && !all) || (!tail && first != words.end()))
            return std::nullopt;
        found.negated = found.negated || (first == words.begin() && isOneOf(WordList::Negation, *first));
        const std::vector<TimeSpan> within = head.value_or(std::vector<TimeSpan>());
        append(found.spans, within);
        // "Monday except 10-12" says nothing of Tuesday.
        for (const TimeSpan& span : tail.value_or(std::vector<TimeSpan>()))
            for (const TimeSpan& day : span.weekday || within.empty() ? std::vector{span} : within)
                found.except.push_back({day.weekday, span.measure, span.start, span.end});
    }
    if (found.spans.empty())
        found.spans.emplace_back();
    return found.except.empty() ? std::nullopt : std::optional(std::move(found));
}

SlotSet slotsOf(const TimeSpan& span, const Week& week) {
    const int step = periodStep(week);
    SlotSet slots;
    for (int index = 0; index < week.periodCount(); ++index) {
        const Period& period = week.periods[index];
        const int next = index + 1 < week.periodCount() ? week.periods[index + 1].start : period.start + step;
        bool within = true;
        if (span.measure == TimeSpan::Measure::Periods)
            within = index >= span.start && index < span.end.value_or(span.start + 1);
        else if (span.measure == TimeSpan::Measure::Minutes)
            within = period.timed() && (span.end ? period.start < *span.end && period.end > span.start
                                                 : period.start <= span.start && span.start < next);
        for (int day = 0; within && day < week.dayCount(); ++day)
            slots[week.slot(day, index)] =
                !span.weekday || *span.weekday == week.days[day].weekday.value_or(day);
    }
    return slots;
}

int periodStep(const Week& week) {
    std::vector<int> steps;
    for (int index = 1; index < week.periodCount(); ++index)
        if (week.periods[index - 1].timed() && week.periods[index].timed())
            steps.push_back(week.periods[index].start - week.periods[index - 1].start);
    std::sort(steps.begin(), steps.end());
    return steps.empty() ? 60 : steps[(steps.size() - 1) / 2];
}

} // namespace slotwise
