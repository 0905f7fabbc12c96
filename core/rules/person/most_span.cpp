#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace most_span {

DayFault ofDay(const ResolvedRule& rule, const PersonDay& day) {
    return {std::max(0, countOf(spanOf(day.busy)) - rule.numbers[0]), day.busy};
}

int ofWeek(const ResolvedRule& rule, const PersonWeek& week, int sum) {
    const auto [most, longDaysAllowed, unused] = rule.numbers;
    int longDays = 0;
    for (int day = 0; day < week.dayCount() && sum > 0; ++day)
        longDays += countOf(spanOf(week.busy(day))) > most ? 1 : 0;
    return sum - std::min(longDays, longDaysAllowed);
}

int mostPeriods(const ResolvedRule& rule, std::span<const DayMask> open) {
    int periods = rule.numbers[1];
    for (const DayMask day : open)
        periods += std::min(countOf(day), rule.numbers[0]);
    return periods;
}

} // namespace most_span

/// Deviation: the periods over.
constinit const RuleKind mostSpan{
    .key = "most_span",
    .title = phrase("Rule", "Length of the day"),
    .sentence = phrase("Rule", "{who} has a day of at most {most} {most|period|periods} from first class to "
                               "last, or one more on {long_days} {long_days|day|days}."),
    .parameters = {RuleParameter::number("most", 1, limits::periods, 8),
                   RuleParameter::number("long_days", 0, limits::days, 0)},
    .ofDay = most_span::ofDay,
    .ofWeek = most_span::ofWeek,
    .mostPeriods = most_span::mostPeriods,
};

} // namespace slotwise::kinds
