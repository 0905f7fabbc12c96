#pragma once

#include "core/model/bits.h"
#include "core/model/instance.h"

/// Where an event may be, whatever the other events do.
namespace slotwise {

/// Whether the event ends within its day, and touches no break and no time closed to it or to its people.
bool timeOpenTo(const Instance& instance, EventId event, SlotId start);
/// The slots in which the event's closed times and its musts let it start, whatever its room.
SlotSet allowedStarts(const Instance& instance, EventId event);
/// Whether the event's needs and its musts let it be in the room at some time. `room` may be none.
bool allowedIn(const Instance& instance, EventId event, RoomId room);
/// allowedIn() for every event and room, with a row for each event. This is much quicker than asking for
/// each.
BitMatrix allowedRooms(const Instance& instance);
/// The starts at which the room is open for as long as the event lasts.
SlotSet startsInRoom(const Instance& instance, EventId event, RoomId room);
/// Whether the room is open throughout, and no must speaks against that room at that time.
bool roomOpenTo(const Instance& instance, EventId event, Place place);
/// Whether the room, which may be none, suits the event and is open to it then.
bool canHost(const Instance& instance, EventId event, Place place);

/// The event's musts that read only its time, or only its room.
std::vector<RuleId> mustsOnTime(const Instance& instance, EventId event);
std::vector<RuleId> mustsOnRoom(const Instance& instance, EventId event);

/// For a rule on places that reads only the room: visits each room, or none, in which the event deviates, and
/// by how much.
template <class Visit>
void forEachRoomFault(const Instance& instance, RuleId rule, EventId event, Visit visit) {
    Booking booking = instance.booking(event, {SlotId(0), RoomId()});
    const auto judge = [&](RoomId room) {
        booking.room = room;
        booking.building = room.valid() ? instance.room(room).building : BuildingId();
        return instance.placeDeviation(rule, booking);
    };
    if (!instance.rule(rule).kind->onlyInItsRooms) {
        for (int room = -1; room < instance.roomCount(); ++room)
            if (const int deviation = judge(RoomId(room)); deviation != 0)
                visit(RoomId(room), deviation);
    } else if (const std::vector<RoomId>& rooms = instance.resolved(rule).rooms; !rooms.empty()) {
        if (const int deviation = judge(rooms.front()); deviation != 0)
            for (const RoomId room : rooms)
                visit(room, deviation);
    }
}

} // namespace slotwise
