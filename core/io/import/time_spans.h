#pragma once

#include "core/model/week.h"

#include <QStringList>

/// Days and times as people write them, such as "Mon, Wed 08-12; Fri afternoon".
namespace slotwise {

inline constexpr int midnightMinutes = 24 * 60;

/// A stretch of one day, or of every day.
struct TimeSpan {
    enum class Measure { WholeDay, Minutes, Periods };

    /// From 0 for Monday.
    std::optional<int> weekday;
    Measure measure = Measure::WholeDay;
    /// Minutes after midnight, or periods from 0. The end is not included, and none for a mere start.
    int start = 0;
    std::optional<int> end;
    bool operator==(const TimeSpan&) const = default;
};

/// How a column writes its times, for cells that could be read in more than one way.
struct TimeNotation {
    /// Bare numbers count periods, and not hours.
    bool periods = false;
    bool periodsFromZero = false;
    /// Only the numbers' size says that they are periods.
    bool guessed = false;
    /// "Ma" is mardi or martes, and not mandag or maandag.
    bool romance = false;
};
TimeNotation habitsOf(const QString& heading, const QStringList& cells);

/// None if some of the text is neither a day nor a time.
std::optional<std::vector<TimeSpan>> parseTimes(const QString& text, const TimeNotation& habits = {});

/// Times with exceptions, as in "every day except Friday" and "not Mondays".
struct TimesExcept {
    std::vector<TimeSpan> spans;
    std::vector<TimeSpan> except;
    /// It only says "not", which under a heading that says "not" too could mean either.
    bool negated = false;
};
std::optional<TimesExcept> parseTimesExcept(const QString& text, const TimeNotation& habits = {});

/// The periods that overlap the span, on each day that it names.
SlotSet slotsOf(const TimeSpan& span, const Week& week);
/// The minutes from the start of one period to the next, as most of the week has them.
int periodStep(const Week& week);

} // namespace slotwise
