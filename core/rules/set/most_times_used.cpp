#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace most_times_used {

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    std::array<DayMask, limits::days> used{};
    int count = 0;
    set.forEachPlaced([&](const Booking& booking) {
        count += countOf(booking.periods & rule.times[booking.day] & ~used[booking.day]);
        used[booking.day] |= booking.periods;
    });
    return set.blameFor(count - rule.numbers[0], [&](const Booking& booking) {
        return (booking.periods & rule.times[booking.day]) != 0;
    });
}

} // namespace most_times_used

/// Deviation: the slots over.
constinit const RuleKind mostTimesUsed{
    .key = "most_times_used",
    .title = phrase("Rule", "Times used, at most"),
    .sentence = phrase("Rule", "Let {events} use at most {most} of {times}."),
    .parameters = {RuleParameter::number("most", 0, limits::slots, 1)},
    .takesTimes = true,
    .ofSet = most_times_used::ofSet,
};

} // namespace slotwise::kinds
