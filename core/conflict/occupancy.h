#pragma once

#include "core/conflict/conflict_graph.h"
#include "core/conflict/open_rooms.h"

namespace slotwise {

/// A timetable, indexed by time and by room. It tells which events are in another's way, and which rooms are
/// free. The timetable may double-book people and rooms.
class Occupancy {
public:
    Occupancy(const Instance& instance, const Timetable& timetable);

    /// `to` may be none, which unplaces the event.
    void move(EventId event, Place to);

    [[nodiscard]] const Timetable& timetable() const { return places_; }
    [[nodiscard]] Place placeOf(EventId event) const { return places_[event]; }
    /// By event.
    [[nodiscard]] const std::vector<Booking>& bookings() const { return bookings_; }
    /// When the event would meet if it began in that slot.
    [[nodiscard]] MeetingTime timeAt(EventId event, SlotId start) const { return times_.at(event, start); }

    // Events that are in the way.

    /// Whether any of the conflicting events meets during that time.
    [[nodiscard]] bool anyConflict(ConflictSet conflicting, MeetingTime time) const {
        Word present = 0;
        for (int slot = time.first; slot < time.end; ++slot)
            for (int word = 0; word < meeting_.words(); ++word)
                present |= meeting_.row(slot)[word] & conflicting.words[word];
        return present != 0;
    }
    /// The same, as if one event were unplaced.
    [[nodiscard]] bool anyConflictBesides(EventId excused, ConflictSet conflicting, MeetingTime time) const {
        const int ownWord = excused / wordBits;
        const Word ownBit = Word{1} << excused % wordBits;
        Word present = 0;
        for (int slot = time.first; slot < time.end; ++slot)
            for (int word = 0; word < meeting_.words(); ++word)
                present |=
                    meeting_.row(slot)[word] & conflicting.words[word] & ~(word == ownWord ? ownBit : 0);
        return present != 0;
    }
    /// Visits each conflicting event that meets during that time, once. The visit may unplace its event.
    template <class Visit>
    void forEachConflict(ConflictSet conflicting, MeetingTime time, Visit visit) const {
        for (int word = 0; word < meeting_.words(); ++word) {
            Word present = meeting_.row(time.first)[word];
            for (int slot = time.first + 1; slot < time.end; ++slot)
                present |= meeting_.row(slot)[word];
            forEachBit<EventId>(present & conflicting.words[word], word * wordBits, visit);
        }
    }
    /// Hands `take` each conflicting event that meets during that time and has no bit in `taken`. `take` must
    /// set that bit, and may set others. Returns false as soon as `take` does.
    template <class Take>
    bool takeConflicts(ConflictSet conflicting, MeetingTime time, const Word* taken, Take take) const;

    // Rooms. One is free if it is open and nothing is in it.

    /// One word of the set of rooms that are free for all of that time.
    [[nodiscard]] Word freeRooms(MeetingTime time, int word) const {
        Word rooms = openRooms_.during(time, word);
        for (int slot = time.first; slot < time.end; ++slot)
            rooms &= ~takenRooms_.row(slot)[word];
        return rooms;
    }
    [[nodiscard]] bool isFree(RoomId room, MeetingTime time) const {
        for (int slot = time.first; slot < time.end; ++slot)
            if (takenRooms_.test(slot, room))
                return false;
        return openRooms_.isOpen(room, time);
    }
    [[nodiscard]] int takenRoomCount(SlotId slot) const;
    /// The event that is in the room in that one slot. None if there is none, or several.
    [[nodiscard]] EventId loneHolder(RoomId room, SlotId slot) const {
        const RoomUse& use = useOf(room, slot);
        return use.count == 1 ? EventId(use.mixedIds) : EventId();
    }
    /// The other events that are in the place's room while the event would be, once each.
    [[nodiscard]] std::vector<EventId> holdersOf(EventId event, Place place) const;
    /// A quicker form of holdersOf(). It may visit a long event once for each period, and the event itself if
    /// that is in the room now. The visit may move its event.
    template <class Visit>
    void forEachHolder(EventId event, Place place, Visit visit) const;

private:
    /// Who is in one room in one slot.
    struct RoomUse {
        int count = 0;
        /// The exclusive or of the events' ids, which is the id itself when there is one.
        int mixedIds = 0;
    };
    struct DayAndPeriod {
        int day;
        int period;
    };

    [[nodiscard]] const RoomUse& useOf(RoomId room, int slot) const {
        return uses_[slot * roomCount_ + room];
    }
    void add(EventId event, RoomId room, MeetingTime time);
    void remove(EventId event, RoomId room, MeetingTime time);

    MeetingTimes times_;
    OpenRooms openRooms_;
    int roomCount_;
    /// By slot, and by room.
    std::vector<DayAndPeriod> slots_;
    std::vector<BuildingId> buildings_;

    Timetable places_;
    std::vector<Booking> bookings_;
    /// A row for each slot, of the events that meet then and of the rooms that they take.
    BitMatrix meeting_;
    BitMatrix takenRooms_;
    /// Slot by room.
    std::vector<RoomUse> uses_;
};

template <class Take>
inline bool Occupancy::takeConflicts(ConflictSet conflicting, MeetingTime time, const Word* taken,
                                     Take take) const {
    const int words = meeting_.words();
    for (int slot = time.first; slot < time.end; ++slot) {
        const Word* present = meeting_.row(slot);
        const auto inTheWay = [&](int word) {
            return present[word] & conflicting.words[word] & ~taken[word];
        };
        for (int first = 0; first < words; first += wordBits) {
            // Listing the words first spares a branch for each, which would often be mispredicted.
            Word wordsLeft = 0;
            for (int word = first; word < std::min(words, first + wordBits); ++word)
                wordsLeft |= Word{inTheWay(word) != 0} << (word - first);
            while (wordsLeft != 0) {
                const int word = first + std::countr_zero(wordsLeft);
                const Word events = inTheWay(word);
                if (events != 0 && !take(EventId(word * wordBits + std::countr_zero(events))))
                    return false;
                wordsLeft &= wordsLeft - ((events & (events - 1)) == 0 ? 1 : 0);
            }
        }
    }
    return true;
}

template <class Visit>
inline void Occupancy::forEachHolder(EventId event, Place place, Visit visit) const {
    if (!place.room.valid())
        return;
    const MeetingTime time = timeAt(event, place.slot);
    for (int slot = time.first; slot < time.end; ++slot) {
        const RoomUse use = useOf(place.room, slot);
        if (use.count == 1)
            visit(EventId(use.mixedIds));
        else if (use.count > 1)
            for (const EventId holder : holdersOf(event, {SlotId(slot), place.room}))
                if (placeOf(holder).slot < time.end)
                    visit(holder);
    }
}

} // namespace slotwise
