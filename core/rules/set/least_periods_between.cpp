#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace least_periods_between {

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    return set.sumOverPairs([&](const Booking& a, const Booking& b) {
        return a.day == b.day && a.distanceTo(b) < rule.numbers[0];
    });
}

} // namespace least_periods_between

/// Deviation: the pairs that are closer.
constinit const RuleKind leastPeriodsBetween{
    .key = "least_periods_between",
    .title = phrase("Rule", "Periods between"),
    .sentence = phrase("Rule", "Leave at least {least} {least|period|periods} between {events} on one day."),
    .parameters = {RuleParameter::number("least", 0, limits::periods, 1)},
    .ofSet = least_periods_between::ofSet,
};

} // namespace slotwise::kinds
