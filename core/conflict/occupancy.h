#pragma once

#include "core/model/bits.h"
#include "core/model/timetable.h"

namespace slotwise {

/// Which events are in each slot, and in each room then. Any number may be.
class Occupancy {
public:
    Occupancy(int slots, int rooms, int events)
        : rooms_(rooms), members_(slots, events), taken_(slots, rooms), cells_(slots * rooms) {}

    /// For `periods` slots from the place's.
    void add(EventId event, Place place, int periods) {
        for (int slot = place.slot; slot < place.slot + periods; ++slot) {
            members_.set(slot, event);
            if (place.room.valid()) {
                Cell& cell = cells_[slot * rooms_ + place.room];
                cell = {cell.count + 1, cell.mixed ^ event};
                taken_.set(slot, place.room);
            }
        }
    }
    void remove(EventId event, Place place, int periods) {
        for (int slot = place.slot; slot < place.slot + periods; ++slot) {
            members_.reset(slot, event);
            if (place.room.valid()) {
                Cell& cell = cells_[slot * rooms_ + place.room];
                cell = {cell.count - 1, cell.mixed ^ event};
                if (cell.count == 0)
                    taken_.reset(slot, place.room);
            }
        }
    }

    /// Slot by event, and slot by room.
    [[nodiscard]] const BitMatrix& members() const { return members_; }
    [[nodiscard]] const BitMatrix& takenRooms() const { return taken_; }
    [[nodiscard]] int countIn(int slot, RoomId room) const { return cells_[slot * rooms_ + room].count; }
    /// Where countIn() is 1.
    [[nodiscard]] EventId loneIn(int slot, RoomId room) const {
        return EventId(cells_[slot * rooms_ + room].mixed);
    }

    /// Visits, once each, the events in those slots whose bit is set in `among`. The visit may remove its
    /// event.
    template <class Visit>
    void forEachAmong(const Word* among, int start, int periods, Visit visit) const {
        for (int word = 0; word < members_.words(); ++word) {
            Word present = members_.row(start)[word];
            for (int later = 1; later < periods; ++later)
                present |= members_.row(start + later)[word];
            forEachBit<EventId>(present & among[word], word * wordBits, visit);
        }
    }
    [[nodiscard]] bool anyAmong(const Word* among, int start, int periods) const {
        Word present = 0;
        for (int slot = start; slot < start + periods; ++slot)
            for (int word = 0; word < members_.words(); ++word)
                present |= members_.row(slot)[word] & among[word];
        return present != 0;
    }

    /// Whether none of those events is in these slots, unless it is the excused one.
    [[nodiscard]] bool noneAmongBut(const Word* among, int start, int periods, EventId excused) const {
        const int ownWord = excused / wordBits;
        const Word ownBit = Word{1} << excused % wordBits;
        Word present = 0;
        for (int slot = start; slot < start + periods; ++slot)
            for (int word = 0; word < members_.words(); ++word)
                present |= members_.row(slot)[word] & among[word] & ~(word == ownWord ? ownBit : 0);
        return present == 0;
    }

private:
    struct Cell {
        int count = 0;
        /// The exclusive or of the events' ids, which is the id itself when there is one.
        int mixed = 0;
    };

    int rooms_;
    BitMatrix members_;
    BitMatrix taken_;
    std::vector<Cell> cells_;
};

} // namespace slotwise
