#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace least_periods_a_day {

DayFault ofDay(const ResolvedRule& rule, const PersonDay& day) {
    const auto [least, everyDay, unused] = rule.numbers;
    const bool counts = day.busy != 0 || (everyDay != 0 && day.open != 0);
    return {counts ? std::max(0, least - countOf(day.busy)) : 0, day.busy};
}

int ofWeek(const ResolvedRule& /*rule*/, const PersonWeek& week, int sum) {
    return week.beyondMending(sum);
}

} // namespace least_periods_a_day

/// Deviation: the periods short. A day that is wholly closed to the person asks for none.
constinit const RuleKind leastPeriodsADay{
    .key = "least_periods_a_day",
    .title = phrase("Rule", "Periods a day, at least"),
    .sentence = phrase("Rule", "{who} has at least {least} {least|period|periods} on {days}."),
    .parameters = {RuleParameter::number("least", 0, limits::periods, 2),
                   RuleParameter::choice("days", {"busy", phrase("Rule", "each day with classes")},
                                         {"all", phrase("Rule", "every day")})},
    .ofDay = least_periods_a_day::ofDay,
    .ofWeek = least_periods_a_day::ofWeek,
};

} // namespace slotwise::kinds
