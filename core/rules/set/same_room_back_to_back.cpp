#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace same_room_back_to_back {

int ofSet(const ResolvedRule& /*rule*/, const EventSet& set) {
    return set.sumOverPairs([](const Booking& a, const Booking& b) {
        return a.day == b.day && a.distanceTo(b) == 0 && a.room != b.room && a.room.valid() && b.room.valid();
    });
}

} // namespace same_room_back_to_back

/// Deviation: the pairs that touch and have different rooms.
constinit const RuleKind sameRoomBackToBack{
    .key = "same_room_back_to_back",
    .title = phrase("Rule", "Same room when back to back"),
    .sentence = phrase("Rule", "Hold {events} in the same room when they are back to back."),
    .readsRoom = true,
    .ofSet = same_room_back_to_back::ofSet,
};

} // namespace slotwise::kinds
