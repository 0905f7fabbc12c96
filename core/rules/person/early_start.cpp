#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace early_start {

int periodsLate(DayMask busy, DayMask open) {
    return busy == 0 ? 0 : countOf(open & periodsBetween(0, firstOf(busy)));
}

DayFault ofDay(const ResolvedRule& /*rule*/, const PersonDay& day) {
    return {periodsLate(day.busy, day.open), day.busy};
}

/// An unplaced class can open any one day, however late that now begins.
int ofWeek(const ResolvedRule& rule, const PersonWeek& week, int sum) {
    if (sum == 0)
        return 0;
    std::array<int, limits::days> late;
    int lateDays = 0;
    for (int day = 0; day < week.dayCount(); ++day)
        if (const int periods = periodsLate(week.busy(day), week.open(day)); periods > 0)
            late[lateDays++] = periods;
    for (int left = week.unplacedEvents; left > 0 && lateDays > 0; --left) {
        int& worst = *std::max_element(late.begin(), late.begin() + lateDays);
        sum -= worst;
        worst = late[--lateDays];
    }
    return sum - std::min(lateDays, rule.numbers[0]);
}

} // namespace early_start

/// Deviation: the periods late.
constinit const RuleKind earlyStart{
    .key = "early_start",
    .title = phrase("Rule", "Early start"),
    .sentence = phrase("Rule", "{who} begins each day in the first open period, or in the second on at most "
                               "{late_days} {late_days|day|days}."),
    .parameters = {RuleParameter::number("late_days", 0, limits::days, 0)},
    .ofDay = early_start::ofDay,
    .ofWeek = early_start::ofWeek,
};

} // namespace slotwise::kinds
