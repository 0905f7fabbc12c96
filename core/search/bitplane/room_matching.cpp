#include "core/search/bitplane/room_matching.h"

#include <algorithm>

namespace slotwise::search {

RoomMatching::RoomMatching(const SearchProblem& problem)
    : problem_(&problem), roomOf_(problem.eventCount), occupant_(problem.slotCount * problem.roomCount),
      free_(problem.openRooms.matrix()), claimant_(problem.roomCount), unreached_(free_.words()) {
    queue_.reserve(problem.roomCount + 1);
}

RoomId RoomMatching::findPath(EventId event, SlotId slot, RoomId alsoFree) const {
    const int words = free_.words();
    for (int word = 0; word < words; ++word)
        unreached_[word] = problem_->openRooms.matrix().row(slot)[word] & ~free_.row(slot)[word];
    queue_.assign(1, event);
    for (std::size_t next = 0; next < queue_.size(); ++next) {
        const EventId claimant = queue_[next];
        const Word* suitable = problem_->suitable.row(claimant);
        // The smallest free room, which leaves the halls to those who need them.
        RoomId found;
        for (int word = 0; word < words && !found.valid(); ++word)
            forEachBit<RoomId>(suitable[word] & free_.row(slot)[word], word * wordBits, [&](RoomId room) {
                if (!found.valid() ||
                    problem_->instance.room(room).capacity < problem_->instance.room(found).capacity)
                    found = room;
            });
        if (!found.valid() && alsoFree.valid() && problem_->suitable.test(claimant, alsoFree))
            found = alsoFree;
        if (found.valid()) {
            claimant_[found] = claimant;
            return found;
        }
        for (int word = 0; word < words; ++word) {
            forEachBit<RoomId>(suitable[word] & unreached_[word], word * wordBits, [&](RoomId room) {
                claimant_[room] = claimant;
                queue_.push_back(occupant({slot, room}));
            });
            unreached_[word] &= ~suitable[word];
        }
    }
    return {};
}

int RoomMatching::keepSeatable(std::span<EventId> events, SlotId slot) const {
    int kept = 0;
    const auto keep = [&](auto seatable) {
        for (const EventId event : events) {
            events[kept] = event;
            kept += seatable(event) ? 1 : 0;
        }
    };
    if (free_.words() > 1) {
        keep([&](EventId event) { return hasFreeRoom(event, slot) || canSeat(event, slot); });
        return kept;
    }
    // The rooms that are free, or whose occupants can move to one of these.
    const Word* suitable = problem_->suitable.row(0);
    const EventId* occupants = &occupant_[index({slot, RoomId(0)})];
    const Word taken = *problem_->openRooms.matrix().row(slot) & ~*free_.row(slot);
    Word obtainable = *free_.row(slot);
    for (Word before = 0; before != obtainable;) {
        before = obtainable;
        forEachBit<RoomId>(taken, 0, [&](RoomId room) {
            obtainable |= Word{(suitable[occupants[room]] & obtainable) != 0} << room;
        });
    }
    keep([&](EventId event) { return (suitable[event] & obtainable) != 0; });
    return kept;
}

std::span<const EventId> RoomMatching::inTheWay(EventId event, SlotId slot) const {
    if (findPath(event, slot, {}).valid())
        return {};
    return std::span(queue_).subspan(1);
}

bool RoomMatching::seat(EventId event, SlotId slot) {
    RoomId room = findPath(event, slot, {});
    if (!room.valid())
        return false;
    free_.reset(slot, room);
    for (EventId claimant; claimant != event;) {
        claimant = claimant_[room];
        occupant_[index({slot, room})] = claimant;
        std::swap(room, roomOf_[claimant]);
    }
    return true;
}

void RoomMatching::seat(EventId event, Place place) {
    free_.reset(place.slot, place.room);
    occupant_[index(place)] = event;
    roomOf_[event] = place.room;
}

void RoomMatching::unseat(EventId event, SlotId slot) {
    free_.set(slot, roomOf_[event]);
    occupant_[index({slot, roomOf_[event]})] = EventId();
    roomOf_[event] = RoomId();
}

} // namespace slotwise::search
