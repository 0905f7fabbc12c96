#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace starting_times {

int ofPlace(const ResolvedRule& rule, const Booking& booking, const Instance& /*instance*/) {
    return (rule.times[booking.day] >> booking.first & 1) != 0 ? 0 : 1;
}

} // namespace starting_times

/// Deviation: 1 for any other start.
constinit const RuleKind startingTimes{
    .key = "starting_times",
    .title = phrase("Rule", "Starting times"),
    .sentence = phrase("Rule", "Start {events} only at {times}."),
    .takesTimes = true,
    .ofPlace = starting_times::ofPlace,
};

} // namespace slotwise::kinds
