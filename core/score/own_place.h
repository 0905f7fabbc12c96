#pragma once

#include "core/model/bits.h"
#include "core/score/violation.h"

/// What holds for an event in a place whatever the other events do.
namespace slotwise {

/// With the wishes that it misses.
std::vector<Violation> placeViolations(const Instance& instance, EventId event, Place place);

/// The slots in which it may start, in some room, by its closed times and its musts.
SlotSet allowedStarts(const Instance& instance, EventId event);
/// Whether it may be in the room at some time, by its needs and its musts. `room` may be none.
bool allowedIn(const Instance& instance, EventId event, RoomId room);
/// Event by room: the same for all of them, and much sooner.
BitMatrix allowedRooms(const Instance& instance);
/// The starts at which the room is open for as long as the event lasts.
SlotSet startsInRoom(const Instance& instance, EventId event, RoomId room);
/// Whether the room is open throughout, and no must speaks against that room at that time.
bool roomOpenTo(const Instance& instance, EventId event, Place place);

/// The event's musts that read only its time, or only its room.
std::vector<RuleId> mustsOnTime(const Instance& instance, EventId event);
std::vector<RuleId> mustsOnRoom(const Instance& instance, EventId event);

inline int placeDeviation(const Instance& instance, RuleId rule, const Booking& booking) {
    return instance.rule(rule).kind->ofPlace(instance.resolved(rule), booking, instance);
}

/// For a rule on places that reads only the room: visits each room, or none, in which the event deviates, and
/// by how much.
template <class Visit>
void forEachRoomFault(const Instance& instance, RuleId rule, EventId event, Visit visit) {
    Booking booking = instance.booking(event, {SlotId(0), RoomId()});
    const auto judge = [&](RoomId room) {
        booking.room = room;
        booking.building = room.valid() ? instance.room(room).building : BuildingId();
        return placeDeviation(instance, rule, booking);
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
