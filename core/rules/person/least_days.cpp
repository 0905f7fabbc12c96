#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace least_days {

DayFault ofDay(const ResolvedRule& /*rule*/, const PersonDay& day) {
    return {day.busy != 0 ? 1 : 0, day.busy};
}

int ofWeek(const ResolvedRule& rule, const PersonWeek& week, int busyDays) {
    return std::max(0, rule.numbers[0] - busyDays - week.unplacedEvents);
}

} // namespace least_days

/// Deviation: the days short.
constinit const RuleKind leastDays{
    .key = "least_days",
    .title = phrase("Rule", "Days a week, at least"),
    .sentence = phrase("Rule", "{who} has classes on at least {least} {least|day|days} a week."),
    .parameters = {RuleParameter::number("least", 0, limits::days, 3)},
    .ofDay = least_days::ofDay,
    .ofWeek = least_days::ofWeek,
};

} // namespace slotwise::kinds
