#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace rooms_kept {

int ofPlace(const ResolvedRule& rule, const Booking& booking, const Instance& /*instance*/) {
    return rule.chooses(booking.room) && !rule.chooses(booking.event) ? 1 : 0;
}

} // namespace rooms_kept

/// Deviation: 1 for each other event in those rooms.
constinit const RuleKind roomsKept{
    .key = "rooms_kept",
    .title = phrase("Rule", "Reserved rooms"),
    .sentence = phrase("Rule", "Reserve {rooms} for {events}."),
    .takesRooms = true,
    .marksEvents = true,
    .readsTime = false,
    .readsRoom = true,
    .onlyInItsRooms = true,
    .ofPlace = rooms_kept::ofPlace,
};

} // namespace slotwise::kinds
