#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace most_periods_a_day {

DayFault ofDay(const ResolvedRule& rule, const PersonDay& day) {
    return {std::max(0, countOf(day.busy) - rule.numbers[0]), day.busy};
}

int mostPeriods(const ResolvedRule& rule, std::span<const DayMask> open) {
    int periods = 0;
    for (const DayMask day : open)
        periods += std::min(countOf(day), rule.numbers[0]);
    return periods;
}

} // namespace most_periods_a_day

/// Deviation: the periods over.
constinit const RuleKind mostPeriodsADay{
    .key = "most_periods_a_day",
    .title = phrase("Rule", "Periods a day, at most"),
    .sentence = phrase("Rule", "{who} has at most {most} {most|period|periods} a day."),
    .parameters = {RuleParameter::number("most", 0, limits::periods, 6)},
    .ofDay = most_periods_a_day::ofDay,
    .mostPeriods = most_periods_a_day::mostPeriods,
};

} // namespace slotwise::kinds
