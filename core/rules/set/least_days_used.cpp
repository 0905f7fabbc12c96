#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace least_days_used {

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    std::uint64_t used = 0;
    int days = 0;
    int unplaced = set.size();
    set.forEachPlaced([&](const Booking& booking) {
        days += (used >> booking.day & 1) != 0 ? 0 : 1;
        used |= std::uint64_t{1} << booking.day;
        --unplaced;
    });
    // As a wish it counts as the curriculum competition does, whatever is unplaced.
    return set.blameAllFor(rule.numbers[0] - days - (rule.must ? unplaced : 0));
}

} // namespace least_days_used

/// Deviation: the days short.
constinit const RuleKind leastDaysUsed{
    .key = "least_days_used",
    .title = phrase("Rule", "Days used, at least"),
    .sentence = phrase("Rule", "Spread {events} over at least {least} {least|day|days}."),
    .parameters = {RuleParameter::number("least", 0, limits::days, 2)},
    .ofSet = least_days_used::ofSet,
};

} // namespace slotwise::kinds
