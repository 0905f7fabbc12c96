#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace most_at_once {

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    const Week& week = set.instance.week();
    std::array<std::int16_t, limits::slots> held;
    std::fill_n(held.begin(), week.slotCount(), 0);
    std::array<DayMask, limits::days> crowded{};
    int over = 0;
    set.forEachPlaced([&](const Booking& booking) {
        for (DayMask periods = booking.periods & rule.times[booking.day]; periods != 0;
             periods &= periods - 1)
            if (++held[week.slot(booking.day, firstOf(periods))] > rule.numbers[0]) {
                ++over;
                crowded[booking.day] |= DayMask{1} << firstOf(periods);
            }
    });
    return set.blameFor(
        over, [&](const Booking& booking) { return (booking.periods & crowded[booking.day]) != 0; });
}

} // namespace most_at_once

/// Deviation: the events over, in each of the slots.
constinit const RuleKind mostAtOnce{
    .key = "most_at_once",
    .title = phrase("Rule", "Events at once, at most"),
    .sentence = phrase("Rule", "Hold at most {most} of {events} at once at {times}."),
    .parameters = {RuleParameter::number("most", 0, limits::events, 1)},
    .takesTimes = true,
    .ofSet = most_at_once::ofSet,
};

} // namespace slotwise::kinds
