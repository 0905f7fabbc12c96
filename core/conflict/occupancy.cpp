#include "core/conflict/occupancy.h"

#include "core/model/lists.h"

namespace slotwise {

Occupancy::Occupancy(const Instance& instance, const Timetable& timetable)
    : times_(instance), openRooms_(instance), roomCount_(instance.roomCount()),
      places_(instance.eventCount()), bookings_(instance.bookings(places_)),
      meeting_(instance.week().slotCount(), instance.eventCount()),
      takenRooms_(instance.week().slotCount(), roomCount_), uses_(instance.week().slotCount() * roomCount_) {
    const Week& week = instance.week();
    for (const SlotId slot : week.slotIds())
        slots_.push_back({week.dayOf(slot), week.periodOf(slot)});
    for (const Room& room : instance.data().rooms)
        buildings_.push_back(room.building);
    for (const EventId event : instance.eventIds())
        move(event, timetable[event]);
}

inline void Occupancy::add(EventId event, RoomId room, MeetingTime time) {
    for (int slot = time.first; slot < time.end; ++slot) {
        meeting_.set(slot, event);
        if (room.valid()) {
            RoomUse& use = uses_[slot * roomCount_ + room];
            use = {use.count + 1, use.mixedIds ^ event};
            takenRooms_.set(slot, room);
        }
    }
}

inline void Occupancy::remove(EventId event, RoomId room, MeetingTime time) {
    for (int slot = time.first; slot < time.end; ++slot) {
        meeting_.reset(slot, event);
        if (room.valid()) {
            RoomUse& use = uses_[slot * roomCount_ + room];
            use = {use.count - 1, use.mixedIds ^ event};
            if (use.count == 0)
                takenRooms_.reset(slot, room);
        }
    }
}

void Occupancy::move(EventId event, Place to) {
    Booking& booking = bookings_[event];
    if (const Place from = places_[event]; from.valid())
        remove(event, from.room, timeAt(event, from.slot));
    places_[event] = to;
    if (!to.valid()) {
        booking = {event, booking.length};
        return;
    }
    const MeetingTime time = timeAt(event, to.slot);
    const auto [day, first] = slots_[to.slot];
    const int end = first + time.length();
    booking = {event,   booking.length,
               day,     first,
               end,     periodsBetween(first, end),
               to.room, to.room.valid() ? buildings_[to.room] : BuildingId()};
    add(event, to.room, time);
}

int Occupancy::takenRoomCount(SlotId slot) const {
    int count = 0;
    for (const Word rooms : takenRooms_.span(slot))
        count += std::popcount(rooms);
    return count;
}

std::vector<EventId> Occupancy::holdersOf(EventId event, Place place) const {
    std::vector<EventId> holders;
    if (!place.room.valid())
        return holders;
    const auto list = [&](EventId other) {
        if (other != event && places_[other].room == place.room && !contains(holders, other))
            holders.push_back(other);
    };
    const MeetingTime time = timeAt(event, place.slot);
    for (int slot = time.first; slot < time.end; ++slot)
        if (const RoomUse use = useOf(place.room, slot); use.count == 1)
            list(EventId(use.mixedIds));
        else if (use.count > 1)
            forEachInRow<EventId>(meeting_, slot, list);
    return holders;
}

} // namespace slotwise
