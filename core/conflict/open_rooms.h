#pragma once

#include "core/conflict/meeting_time.h"
#include "core/model/bits.h"

namespace slotwise {

/// The rooms' closed times, as a set of open rooms for each slot. Sets of rooms are read a word at a time.
class OpenRooms {
public:
    explicit OpenRooms(const Instance& instance) : open_(instance.week().slotCount(), instance.roomCount()) {
        for (const RoomId room : instance.roomIds())
            for (const SlotId slot : instance.week().slotIds())
                if (!instance.room(room).closed[slot])
                    open_.set(slot, room);
    }

    /// One word of the set of rooms that are open for all of that time.
    [[nodiscard]] Word during(MeetingTime time, int word) const {
        Word rooms = open_.row(time.first)[word];
        for (int slot = time.first + 1; slot < time.end; ++slot)
            rooms &= open_.row(slot)[word];
        return rooms;
    }
    [[nodiscard]] bool isOpen(RoomId room, MeetingTime time) const {
        for (int slot = time.first; slot < time.end; ++slot)
            if (!open_.test(slot, room))
                return false;
        return true;
    }

    /// A row for each slot, for the fast path, whose events all last one period.
    [[nodiscard]] const BitMatrix& matrix() const { return open_; }

private:
    BitMatrix open_;
};

} // namespace slotwise
