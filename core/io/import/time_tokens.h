#pragma once

#include "core/io/import/time_spans.h"

namespace slotwise {

inline constexpr int noonMinutes = 12 * 60;

/// A word, a number or a sign in a cell of days and times.
struct TimeToken {
    /// A Link, such as a dash, may join the ends of a range or only stand between a day and its time.
    enum class Type { Day, Number, Stretch, Link, Until, Before, From, After, Onwards, Comma, Break };

    Type type;
    /// The day (-1 for every day), the hour or the period; for a stretch, its first minute.
    int value = 0;
    /// Past the hour; for a stretch, its end.
    int minutes = 0;
    enum class Form { Bare, Period, Clock, Am, Pm } form = Form::Bare;

    [[nodiscard]] bool joins() const { return type == Type::Link || type == Type::Until; }
    /// It makes what follows an end or a beginning.
    [[nodiscard]] bool bounds() const {
        return type == Type::Until || type == Type::Before || type == Type::From || type == Type::After;
    }
};

/// None if a word is unknown.
std::optional<std::vector<TimeToken>> scanTimes(const QString& text, const TimeNotation& habits);

} // namespace slotwise
