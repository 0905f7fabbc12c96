#include "core/rules/catalogue.h"

#include <numeric>

namespace slotwise::kinds {
namespace most_days {

DayFault ofDay(const ResolvedRule& /*rule*/, const PersonDay& day) {
    return {day.busy != 0 ? 1 : 0, day.busy};
}

int ofWeek(const ResolvedRule& rule, const PersonWeek& /*week*/, int busyDays) {
    return std::max(0, busyDays - rule.numbers[0]);
}

int mostPeriods(const ResolvedRule& rule, std::span<const DayMask> open) {
    std::vector<int> periods(open.size());
    std::transform(open.begin(), open.end(), periods.begin(), countOf);
    std::sort(periods.rbegin(), periods.rend());
    periods.resize(rule.numbers[0]);
    return std::accumulate(periods.begin(), periods.end(), 0);
}

} // namespace most_days

/// Deviation: the days over.
constinit const RuleKind mostDays{
    .key = "most_days",
    .title = phrase("Rule", "Days a week, at most"),
    .sentence = phrase("Rule", "{who} has classes on at most {most} {most|day|days} a week."),
    .parameters = {RuleParameter::number("most", 0, limits::days, 4)},
    .ofDay = most_days::ofDay,
    .ofWeek = most_days::ofWeek,
    .mostPeriods = most_days::mostPeriods,
};

} // namespace slotwise::kinds
