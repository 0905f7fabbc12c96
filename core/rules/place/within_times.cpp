#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace within_times {

int ofPlace(const ResolvedRule& rule, const Booking& booking, const Instance& /*instance*/) {
    return countOf(booking.periods & ~rule.times[booking.day]);
}

} // namespace within_times

/// Deviation: the periods outside.
constinit const RuleKind withinTimes{
    .key = "within_times",
    .title = phrase("Rule", "Allowed times"),
    .sentence = phrase("Rule", "Keep {events} within {times}."),
    .takesTimes = true,
    .ofPlace = within_times::ofPlace,
};

} // namespace slotwise::kinds
