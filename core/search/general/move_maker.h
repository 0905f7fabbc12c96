#pragma once

#include "core/search/general/kempe_shift.h"

namespace slotwise::search {

/// The events that a move can start from: the placed ones that can change their time or their room.
std::vector<EventId> eventsToMove(const SearchProblem& problem, const Timetable& timetable);

/// Makes the general annealing's random moves. Each is made tentatively in the state, and double-books
/// nothing. After one that returns false, the caller must take back whatever it has moved.
class MoveMaker {
public:
    /// The filter may be null. It is asked about each move that changes a time.
    MoveMaker(GeneralState& state, Random& random, MoveFilter* filter = nullptr);

    /// One of the moves below, for a placed event.
    bool moveAtRandom(EventId event);
    /// To that start, with a kick or else a Kempe shift. It takes `room` if that can be had.
    bool moveTo(EventId event, Place to);

private:
    /// Sends the event to a place where at most one other is in its way. That one goes to the vacated time,
    /// or to any free one.
    bool kick(EventId event, Place to);
    /// Where the victim of that kick is to go, or none.
    SlotId findNewStart(EventId victim, const Retiming& kicker);
    bool shift(EventId event, SlotId start, bool keepingRooms);
    /// A Kempe shift that takes along the classes just before or after the event, since those may be why its
    /// people like it where it is.
    bool shiftWithNeighbours(EventId event, SlotId start);
    bool finishShift(bool keepingRooms);
    bool admitted(std::span<const Retiming> plan) { return filter_ == nullptr || filter_->admits(plan); }
    /// Whether another meeting of its course starts there, with which it would merely trade places.
    [[nodiscard]] bool meetsTwin(EventId event, SlotId start) const;
    /// Gives a whole bundle another of its arrangements, where nothing is in the way.
    bool rearrange(const Bundle& bundle);
    /// At the same time. The room's holders move to other rooms.
    bool changeRoom(EventId event, RoomId room);
    /// Sends the event and all its roommates to one room.
    bool gather(EventId event);

    /// Puts a lifted event at that start. If its room matters, it tries those two rooms before any other.
    bool settle(EventId event, SlotId start, RoomId first, RoomId second);
    [[nodiscard]] RoomId drawRoom(EventId event);
    [[nodiscard]] RoomId drawAnyRoom(EventId event);
    [[nodiscard]] bool movesAlone(EventId event) const { return general_.movesAlone[event] != 0; }

    GeneralState& state_;
    const GeneralProblem& general_;
    const SearchProblem& problem_;
    Random& random_;
    MoveFilter* filter_;
    KempeShift shift_;
    std::vector<Retiming> plan_;
    std::vector<std::pair<EventId, Place>> lifted_;
};

} // namespace slotwise::search
