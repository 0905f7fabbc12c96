#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace single_day {

DayFault ofDay(const ResolvedRule& /*rule*/, const PersonDay& day) {
    return {day.busy != 0 && (day.busy & (day.busy - 1)) == 0 ? 1 : 0, day.busy};
}

/// As a wish it counts as the competitions do, whatever is unplaced.
int ofWeek(const ResolvedRule& rule, const PersonWeek& week, int sum) {
    return rule.must ? week.beyondMending(sum) : sum;
}

} // namespace single_day

/// Deviation: the days with exactly one busy period.
constinit const RuleKind singleDay{
    .key = "single_day",
    .title = phrase("Rule", "Only one class in a day"),
    .sentence = phrase("Rule", "{who} avoids days with a single period."),
    .wishSumsDays = true,
    .ofDay = single_day::ofDay,
    .ofWeek = single_day::ofWeek,
};

} // namespace slotwise::kinds
