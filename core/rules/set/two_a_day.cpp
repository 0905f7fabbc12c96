#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace two_a_day {

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    std::uint64_t once = 0;
    std::uint64_t twice = 0;
    std::uint64_t crowded = 0;
    set.forEachPlaced([&](const Booking& booking) {
        const std::uint64_t day = std::uint64_t{1} << booking.day;
        crowded |= twice & day;
        twice |= once & day;
        once |= day;
    });
    const bool mustTouch = rule.numbers[0] != 0;
    if ((mustTouch ? twice : crowded) == 0)
        return 0;
    return set.sumOverPairs([&](const Booking& a, const Booking& b) {
        return a.day == b.day && ((crowded >> a.day & 1) != 0 || (mustTouch && a.distanceTo(b) != 0));
    });
}

int mostEvents(const ResolvedRule& /*rule*/, const Week& week) {
    return 2 * week.dayCount();
}

} // namespace two_a_day

/// Deviation: the pairs on a day that has three or more, and the other pairs on one day that do not touch.
constinit const RuleKind twoADay{
    .key = "two_a_day",
    .title = phrase("Rule", "At most two on a day"),
    .sentence = phrase("Rule", "Hold at most two of {events} on one day, {how}."),
    .parameters = {RuleParameter::choice("how", {"anywhere", phrase("Rule", "however far apart")},
                                         {"back_to_back", phrase("Rule", "and those back to back")})},
    .ofSet = two_a_day::ofSet,
    .mostEvents = two_a_day::mostEvents,
};

} // namespace slotwise::kinds
