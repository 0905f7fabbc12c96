#include "core/io/import/time_spans.h"

#include "core/io/import/vocabulary.h"
#include "core/model/lists.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

constexpr int noonMinutes = 12 * 60;
constexpr int eveningMinutes = 17 * 60;
/// Nobody teaches before it, so "2:00" is in the afternoon and a bare 2 is a period.
constexpr int earliestHour = 7;

std::optional<int> weekdayOf(const QString& word, const TimeHabits& habits) {
    if (wordKey(word) == "ma")
        return habits.romance ? 1 : 0;
    for (int day = 0; day < limits::weekdays; ++day)
        if (isOneOf(static_cast<Words>(static_cast<int>(Words::Monday) + day), word))
            return day;
    return std::nullopt;
}

/// As American catalogues write them: MWF, TR or TTh.
std::vector<int> lettersAsDays(const QString& word) {
    static const QRegularExpression letters("^(mo?)?(tu?)?(we?)?(th|r)?(fr?)?(sa?)?(su)?$");
    const QRegularExpressionMatch match = letters.match(word);
    std::vector<int> days;
    for (int day = 0; day < limits::weekdays; ++day)
        if (match.capturedLength(day + 1) > 0)
            days.push_back(day);
    return days;
}

/// Portuguese counts its days from Sunday: "2ª feira" is Monday.
void nameNumberedDays(QString& text) {
    static const QRegularExpression numbered(
        R"((?<![0-9:])([2-6])\.?(?:[ªº°]|a(?=[ .-]*f))(?:[ .-]*feiras?)?)");
    for (QRegularExpressionMatch match; (match = numbered.match(text)).hasMatch();)
        text.replace(
            match.capturedStart(), match.capturedLength(),
            QStringList{" seg ", " ter ", " qua ", " qui ", " sex "}.at(match.captured(1).toInt() - 2));
}

struct TimeToken {
    enum class Type { Day, Number, Stretch, Until, Before, After, Comma, Break };

    Type type;
    /// The day (-1 for every day), the hour or the period; for a stretch, its first minute.
    int value = 0;
    /// Past the hour; for a stretch, its end.
    int minutes = 0;
    enum class Form { Bare, Period, Clock, Am, Pm } form = Form::Bare;
};

class TimeScanner {
public:
    explicit TimeScanner(const TimeHabits& habits) : habits_(habits) {}

    std::optional<std::vector<TimeToken>> scan(QString text) && {
        static const QRegularExpression token(
            R"(([0-9]{1,2})(?:[:.hu]?([0-5][0-9])(?::00)?)?(?![0-9])(h(?!\p{L}))?(?: ?([ap])\.?m(?!\p{L})\.?|(st|nd|rd|th))?|)"
            R"(((?:all|whole|full|entire|every|hele|ganzer|toute la|todo el|tutto il|dia) (?:day|dagen|dag|tag|journée|día|dia|giorno|todo)|alle (?:dager|tage)|hver dag|jeden tag|tous les jours|todos l?os d[ií]as|elke dag|all days|apr[eè]s.midi|t/m|\p{L}+(?:-feira)?)|([^\s.():']))");
        text = std::move(text).toLower().replace('\n', ';').replace('_', ' ');
        if (text.contains("feira"))
            nameNumberedDays(text);
        for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
            if (match.hasCaptured(1))
                addNumber(match);
            else if (!(match.hasCaptured(6) ? addWord(match.captured(6)) : addSign(match.captured(7).at(0))))
                return std::nullopt;
        }
        return std::move(tokens_);
    }

private:
    using enum TimeToken::Type;
    using Form = TimeToken::Form;

    void addNumber(const QRegularExpressionMatch& match) {
        const bool clock = match.hasCaptured(2) || match.hasCaptured(3) ||
                           (match.captured(1).size() == 2 && match.captured(1).startsWith('0'));
        const Form form = match.hasCaptured(4) ? (match.captured(4) == "a" ? Form::Am : Form::Pm)
                          : match.hasCaptured(2) || (clock && !periods_ && !habits_.periods) ? Form::Clock
                          : periods_ || match.hasCaptured(5)                                 ? Form::Period
                                                                                             : Form::Bare;
        tokens_.push_back({Number, match.captured(1).toInt(), match.captured(2).toInt(), form});
    }

    bool addSign(QChar sign) {
        const TimeToken::Type type = QStringView(u"-–—−→~").contains(sign) ? Until
                                     : QStringView(u";|").contains(sign)   ? Break
                                                                           : Comma;
        tokens_.push_back({type});
        return type != Comma || QStringView(u",/&+").contains(sign);
    }

    bool addWord(const QString& word) {
        const bool follows =
            !tokens_.empty() && (tokens_.back().type == Day || tokens_.back().type == Number);
        if (const std::optional<int> day = weekdayOf(word, habits_))
            tokens_.push_back({Day, *day});
        else if (isOneOf(Words::Until, word))
            tokens_.push_back({follows ? Until : Before});
        else if (isOneOf(Words::Before, word))
            tokens_.push_back({Before});
        else if (isOneOf(Words::After, word))
            tokens_.push_back({After});
        else if (isOneOf(Words::Morning, word))
            tokens_.push_back({Stretch, 0, noonMinutes});
        else if (isOneOf(Words::Afternoon, word))
            tokens_.push_back({Stretch, noonMinutes, midnightMinutes});
        else if (isOneOf(Words::Evening, word))
            tokens_.push_back({Stretch, eveningMinutes, midnightMinutes});
        else if (isOneOf(Words::WholeDay, word))
            tokens_.push_back({Stretch, 0, midnightMinutes});
        else if (isOneOf(Words::EveryDay, word))
            tokens_.push_back({Day, -1});
        else if (isOneOf(Words::PeriodWord, word))
            periods_ = true;
        else if (!isOneOf(Words::TimeFiller, word))
            return addLetters(word);
        return true;
    }

    bool addLetters(const QString& word) {
        const std::vector<int> days = lettersAsDays(word);
        for (const int day : days)
            tokens_.push_back({Day, day});
        return !days.empty();
    }

    const TimeHabits& habits_;
    std::vector<TimeToken> tokens_;
    bool periods_ = false;
};

int minutesOf(const TimeToken& number) {
    using enum TimeToken::Form;
    const bool afternoon =
        number.form == Pm || (number.form != Am && number.value > 0 && number.value < earliestHour);
    const int hour = number.form == Am || afternoon ? number.value % 12 : number.value;
    return (hour + (afternoon ? 12 : 0)) * 60 + number.minutes;
}

std::optional<TimeSpan> spanBetween(const TimeToken& first, const TimeToken* last, const TimeHabits& habits) {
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
    void addTime(const TimeSpan& time) {
        if (timesFirst_)
            flush();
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
};

} // namespace

TimeHabits habitsOf(const QString& heading, const QStringList& cells) {
    static const QRegularExpression romance(R"(\b(lu|me|je|ve|ju|vi|gi)\b)",
                                            QRegularExpression::CaseInsensitiveOption);
    constexpr int mostPeriodsUnasked = 10;
    TimeHabits habits;
    int lowest = limits::periods;
    int highest = 0;
    bool falls = false;
    for (const QString& cell : cells) {
        habits.romance = habits.romance || cell.contains(romance);
        const std::vector<TimeToken> tokens = TimeScanner({}).scan(cell).value_or(std::vector<TimeToken>());
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            if (tokens[at].type != TimeToken::Type::Number)
                continue;
            const bool counts =
                tokens[at].form == TimeToken::Form::Bare || tokens[at].form == TimeToken::Form::Period;
            lowest = counts ? std::min(lowest, tokens[at].value) : lowest;
            highest = std::max(highest, counts ? tokens[at].value : limits::periods);
            falls = falls || (at >= 2 && tokens[at - 1].type == TimeToken::Type::Until &&
                              tokens[at - 2].type == TimeToken::Type::Number &&
                              tokens[at - 2].value > tokens[at].value);
        }
    }
    habits.periods = !falls && lowest < earliestHour &&
                     (mentions(Words::Periods, heading) || highest <= mostPeriodsUnasked);
    habits.periods = habits.periods || (mentions(Words::Periods, heading) && highest < mostPeriodsUnasked);
    habits.periodsFromZero = habits.periods && lowest == 0;
    return habits;
}

std::optional<std::vector<TimeSpan>> parseTimes(const QString& text, const TimeHabits& habits) {
    using enum TimeToken::Type;
    constexpr int longestText = 2'000;
    const auto scanned = text.size() <= longestText ? TimeScanner(habits).scan(text) : std::nullopt;
    if (!scanned)
        return std::nullopt;
    const std::vector<TimeToken>& tokens = *scanned;
    SpanGatherer gatherer;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const TimeToken& token = tokens[at];
        const bool range =
            at + 2 < tokens.size() && tokens[at + 1].type == Until && tokens[at + 2].type == token.type;
        if (token.type == Day) {
            const int last = range ? tokens[at + 2].value : token.value;
            if (last < token.value)
                return std::nullopt;
            for (int day = token.value; day <= last; ++day)
                gatherer.addDay(day);
        } else if (token.type == Number) {
            std::optional<TimeSpan> span = spanBetween(token, range ? &tokens[at + 2] : nullptr, habits);
            if (!span)
                return std::nullopt;
            const TimeToken::Type before = at > 0 && !range ? tokens[at - 1].type : Comma;
            if (before == Before)
                span->end = std::exchange(span->start, 0);
            else if (before == After || (!range && at + 2 == tokens.size() && tokens[at + 1].type == Until))
                span->end = span->measure == TimeSpan::Measure::Periods ? limits::periods : midnightMinutes;
            gatherer.addTime(*span);
        } else if (token.type == Stretch) {
            gatherer.addTime({{}, TimeSpan::Measure::Minutes, token.value, token.minutes});
        } else if (token.type == Break) {
            gatherer.flush();
        }
        at += range && (token.type == Day || token.type == Number) ? 2 : 0;
    }
    gatherer.flush();
    return gatherer.spans.empty() ? std::nullopt : std::optional(std::move(gatherer.spans));
}

std::optional<TimesExcept> parseTimesExcept(const QString& text, const TimeHabits& habits) {
    if (std::optional<std::vector<TimeSpan>> plain = parseTimes(text, habits))
        return TimesExcept{std::move(*plain)};
    const auto excepts = [](const QString& word) {
        return isOneOf(Words::Except, word) || isOneOf(Words::Negation, word);
    };
    TimesExcept found;
    for (const QString& clause : text.split(';', Qt::SkipEmptyParts)) {
        const QStringList words = clause.simplified().split(' ');
        const auto first = std::find_if(words.begin(), words.end(), excepts);
        const auto rest = std::find_if_not(first, words.end(), [&](const QString& word) {
            return excepts(word) || isOneOf(Words::Can, word);
        });
        const auto head = parseTimes(QStringList(words.begin(), first).join(' '), habits);
        const auto tail = parseTimes(QStringList(rest, words.end()).join(' '), habits);
        const bool all =
            first == words.begin() || (first == words.begin() + 1 && isOneOf(Words::Everyone, words.first()));
        if ((!head && !all) || (!tail && first != words.end()))
            return std::nullopt;
        found.negated = found.negated || (first == words.begin() && isOneOf(Words::Negation, *first));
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
