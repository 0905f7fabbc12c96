#pragma once

#include "core/search/run/search_problem.h"

#include <span>

namespace slotwise::search {

/// Who sits in which room: a bipartite matching for each slot, kept up by augmenting paths.
class RoomMatching {
public:
    explicit RoomMatching(const SearchProblem& problem);

    [[nodiscard]] RoomId roomOf(EventId event) const { return roomOf_[event]; }
    [[nodiscard]] EventId occupant(Place place) const { return occupant_[index(place)]; }
    /// Slot by room: open and empty.
    [[nodiscard]] const BitMatrix& freeRooms() const { return free_; }
    /// Whether a room suits the event without anyone changing rooms.
    [[nodiscard]] bool hasFreeRoom(EventId event, SlotId slot) const {
        Word rooms = 0;
        for (int word = 0; word < free_.words(); ++word)
            rooms |= problem_->suitable.row(event)[word] & free_.row(slot)[word];
        return rooms != 0;
    }

    /// Whether the event gets a room if others may change theirs, and `leaving`, if any, gives up its own.
    [[nodiscard]] bool canSeat(EventId event, SlotId slot, EventId leaving = {}) const {
        if (free_.words() > 1)
            return findPath(event, slot, leaving.valid() ? roomOf_[leaving] : RoomId()).valid();
        const Word wanted = *free_.row(slot) | (leaving.valid() ? Word{1} << roomOf_[leaving] : 0);
        const Word open = *problem_->openRooms.matrix().row(slot);
        Word reached = *problem_->suitable.row(event) & open;
        for (Word unvisited = reached; (reached & wanted) == 0;) {
            if (unvisited == 0)
                return false;
            const Word lowest = unvisited & -unvisited;
            const Word more =
                *problem_->suitable.row(occupant({slot, RoomId(std::countr_zero(lowest))})) & open & ~reached;
            reached |= more;
            unvisited = (unvisited ^ lowest) | more;
        }
        return true;
    }

    /// Moves to the front those of the events that canSeat() in the slot, and returns how many they are.
    int keepSeatable(std::span<EventId> events, SlotId slot) const;

    /// The events of which one must leave for `event` to get a room: none if it gets one anyway, or if no
    /// suitable room is open. Valid until the next call on this matching.
    [[nodiscard]] std::span<const EventId> inTheWay(EventId event, SlotId slot) const;

    /// Moves as few others as it can. Changes nothing when it fails.
    bool seat(EventId event, SlotId slot);
    /// The place must be free.
    void seat(EventId event, Place place);
    void unseat(EventId event, SlotId slot);

private:
    [[nodiscard]] std::size_t index(Place place) const {
        return place.slot * problem_->roomCount + place.room;
    }
    /// The free room at the end of a shortest chain of room changes, which claimant_ then holds.
    [[nodiscard]] RoomId findPath(EventId event, SlotId slot, RoomId alsoFree) const;

    const SearchProblem* problem_;
    std::vector<RoomId> roomOf_;
    std::vector<EventId> occupant_;
    BitMatrix free_;

    mutable std::vector<EventId> queue_;
    mutable std::vector<EventId> claimant_;
    mutable std::vector<Word> unreached_;
};

} // namespace slotwise::search
