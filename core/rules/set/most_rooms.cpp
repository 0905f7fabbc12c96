#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace most_rooms {

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    int rooms = 0;
    for (int index = 0; index < set.size(); ++index) {
        const RoomId room = set[index].room;
        int first = 0;
        while (set[first].room != room)
            ++first;
        rooms += room.valid() && first == index ? 1 : 0;
    }
    return set.blameFor(rooms - rule.numbers[0], [](const Booking& booking) { return booking.room.valid(); });
}

} // namespace most_rooms

/// Deviation: the rooms over.
constinit const RuleKind mostRooms{
    .key = "most_rooms",
    .title = phrase("Rule", "Rooms used, at most"),
    .sentence = phrase("Rule", "Hold {events} in at most {most} {most|room|rooms}."),
    .parameters = {RuleParameter::number("most", 1, limits::rooms, 1)},
    .readsTime = false,
    .readsRoom = true,
    .ofSet = most_rooms::ofSet,
};

} // namespace slotwise::kinds
