#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace most_days_apart {

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    return set.sumOverPairs(
        [&](const Booking& a, const Booking& b) { return std::abs(a.day - b.day) - rule.numbers[0]; });
}

} // namespace most_days_apart

/// Deviation: the days over, for each pair.
constinit const RuleKind mostDaysApart{
    .key = "most_days_apart",
    .title = phrase("Rule", "Days apart, at most"),
    .sentence = phrase("Rule", "Keep {events} at most {most} {most|day|days} apart."),
    .parameters = {RuleParameter::number("most", 0, limits::days, 2)},
    .ofSet = most_days_apart::ofSet,
};

} // namespace slotwise::kinds
