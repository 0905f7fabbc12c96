#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace rooms_free {

int ofPlace(const ResolvedRule& rule, const Booking& booking, const Instance& /*instance*/) {
    return rule.chooses(booking.room) ? countOf(booking.periods & rule.times[booking.day]) : 0;
}

} // namespace rooms_free

/// Deviation: the periods in which an event has one of the rooms then.
constinit const RuleKind roomsFree{
    .key = "rooms_free",
    .title = phrase("Rule", "Rooms kept free"),
    .sentence = phrase("Rule", "Keep {events} out of {rooms} at {times}."),
    .takesTimes = true,
    .takesRooms = true,
    .readsRoom = true,
    .ofPlace = rooms_free::ofPlace,
};

} // namespace slotwise::kinds
