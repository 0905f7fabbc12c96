#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace least_days_apart {

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    return set.sumOverPairs(
        [&](const Booking& a, const Booking& b) { return rule.numbers[0] - std::abs(a.day - b.day); });
}

int mostEvents(const ResolvedRule& rule, const Week& week) {
    return rule.numbers[0] > 0 ? 1 + (week.dayCount() - 1) / rule.numbers[0] : limits::events;
}

} // namespace least_days_apart

/// Deviation: the days short, for each pair.
constinit const RuleKind leastDaysApart{
    .key = "least_days_apart",
    .title = phrase("Rule", "Days apart, at least"),
    .sentence = phrase("Rule", "Keep {events} at least {least} {least|day|days} apart."),
    .parameters = {RuleParameter::number("least", 0, limits::days, 1)},
    .ofSet = least_days_apart::ofSet,
    .mostEvents = least_days_apart::mostEvents,
};

} // namespace slotwise::kinds
