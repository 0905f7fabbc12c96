#include "core/io/fet/week_labels.h"

#include <QLocale>
#include <QRegularExpression>

namespace slotwise {
namespace {

/// Without case, accents, digits or punctuation.
QString lettersOf(const QString& text) {
    QString letters = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    letters.removeIf([](QChar character) { return !character.isLetter(); });
    return letters;
}

/// A label may be any beginning of a name that no other day shares.
std::optional<int> weekdayIn(const QStringList& names, const QString& label) {
    std::optional<int> found;
    for (int weekday = 0; weekday < limits::weekdays && label.size() >= 2; ++weekday)
        if (names[weekday].startsWith(label) && std::exchange(found, weekday))
            return std::nullopt;
    return found;
}

void guessWeekdays(std::vector<Day>& days, const QStringList& labels) {
    for (const char* language :
         {"en", "de", "nb", "fr", "es", "pt", "it", "nl", "ro", "ar", "da", "sv", "fi", "pl",
          "cs", "hu", "el", "tr", "ru", "uk", "bg", "hr", "id", "ca", "gl", "fa", "he"}) {
        QStringList names;
        for (int weekday = 1; weekday <= limits::weekdays; ++weekday)
            names << lettersOf(QLocale(language).standaloneDayName(weekday));
        std::vector<Day> guessed = days;
        qsizetype day = 0;
        for (; day < labels.size(); ++day)
            if (guessed[day].weekday = weekdayIn(names, lettersOf(labels[day])); !guessed[day].weekday)
                break;
        // Half days, such as "Mon 1" and "Mon 2", are no cycle of weeks.
        const auto sameWeekday = [](const Day& a, const Day& b) { return a.weekday == b.weekday; };
        if (day == labels.size() &&
            std::adjacent_find(guessed.begin(), guessed.end(), sameWeekday) == guessed.end()) {
            days = guessed;
            return;
        }
    }
}

/// "8:15", "08.15-09.00", "8h15" or "8-10", with an end of 0 if it gives none. A bare number only counts.
std::optional<Period> timesIn(const QString& label) {
    static const QRegularExpression pattern(
        R"(^\D*?(\d{1,2})(?:\s*[:.hH,]\s*([0-5]\d))?\s*(?:[hH]|[aApP][mM])?(?:\s*(?:[-–/_]+|to|à)\s*(\d{1,2})(?:\s*[:.hH,]\s*([0-5]\d))?)?\D*$)");
    const QRegularExpressionMatch match = pattern.match(label);
    constexpr int earliestBareHour = 6;
    if (!match.hasMatch() || (!match.hasCaptured(2) && !match.hasCaptured(3)))
        return std::nullopt;
    const auto minutes = [&](int hour) {
        const int value = match.captured(hour).toInt();
        // An hour so early can only be one of the afternoon.
        return (value < earliestBareHour && match.hasCaptured(hour) ? value + 12 : value) * 60 +
               match.captured(hour + 1).toInt();
    };
    return Period{minutes(1), minutes(3)};
}

/// "8", "9", "10" are hours, since nobody begins to count periods there. Empty for other labels.
std::vector<Period> bareHoursIn(const QStringList& labels) {
    static const QRegularExpression hour(R"(^\s*(\d{1,2})\s*(?:[hH]|[aApP][mM])?\s*$)");
    constexpr int earliestStart = 6;
    constexpr int latestStart = 18;
    constexpr int longestStep = 2;
    std::vector<Period> hours;
    int previous = 0;
    for (const QString& label : labels) {
        int value = hour.match(label).captured(1).toInt();
        value += value > 0 && value < previous ? 12 : 0;
        if (hours.empty() ? value < earliestStart || value > latestStart
                          : value <= previous || value > previous + longestStep)
            return {};
        hours.push_back({60 * value});
        previous = value;
    }
    return hours.size() > 1 ? hours : std::vector<Period>();
}

void guessTimes(std::vector<Period>& periods, const QStringList& labels) {
    const std::vector<Period> hours = bareHoursIn(labels);
    std::vector<Period> guessed;
    for (const QString& label : labels) {
        const std::optional<Period> times = hours.empty() ? timesIn(label) : hours[guessed.size()];
        if (!times)
            return;
        guessed.push_back({times->start, times->end, label.toStdString()});
    }
    int length = 60;
    int previousEnd = 0;
    for (std::size_t index = 0; index < guessed.size(); ++index) {
        Period& period = guessed[index];
        if (period.end == 0)
            period.end = index + 1 < guessed.size() ? guessed[index + 1].start : period.start + length;
        if (period.start < previousEnd || period.end <= period.start || period.end > 24 * 60)
            return;
        length = period.end - period.start;
        previousEnd = period.end;
    }
    periods = guessed;
}

} // namespace

Week weekFromLabels(const QStringList& days, const QStringList& periods) {
    Week week;
    for (const QString& label : days)
        week.days.push_back({.label = label.toStdString()});
    for (const QString& label : periods)
        week.periods.push_back({.label = label.toStdString()});
    guessWeekdays(week.days, days);
    guessTimes(week.periods, periods);
    return week;
}

} // namespace slotwise
