#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace in_rooms {

int ofPlace(const ResolvedRule& rule, const Booking& booking, const Instance& /*instance*/) {
    return rule.chooses(booking.room) ? 0 : 1;
}

} // namespace in_rooms

/// Deviation: 1 for another room, or for none.
constinit const RuleKind inRooms{
    .key = "in_rooms",
    .title = phrase("Rule", "Chosen rooms"),
    .sentence = phrase("Rule", "Hold {events} in {rooms}."),
    .takesRooms = true,
    .readsTime = false,
    .readsRoom = true,
    .ofPlace = in_rooms::ofPlace,
};

} // namespace slotwise::kinds
