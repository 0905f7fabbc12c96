#pragma once

#include "core/evaluator/incremental_evaluator.h"
#include "core/model/random.h"
#include "core/search/general/general_problem.h"

namespace slotwise::search {

/// An evaluator that also knows which starts and rooms the search may give each event. The general path never
/// double-books a person or a room in it, unless pins do.
class GeneralState : public IncrementalEvaluator {
public:
    GeneralState(const GeneralProblem& general, MonitorsPtr monitors, const Timetable& timetable)
        : IncrementalEvaluator(std::move(monitors), timetable), general_(&general),
          problem_(&general.problem) {}

    [[nodiscard]] const GeneralProblem& general() const { return *general_; }
    [[nodiscard]] const SearchProblem& problem() const { return *problem_; }
    [[nodiscard]] bool isPlaced(EventId event) const { return placeOf(event).valid(); }
    [[nodiscard]] MeetingTime timeAt(EventId event, SlotId start) const {
        return occupancy().timeAt(event, start);
    }
    [[nodiscard]] bool mayStart(EventId event, int slot) const {
        return slot >= 0 && slot < problem_->slotCount && problem_->starts.test(event, slot);
    }
    /// Whether the event may start there and conflicts with nothing, leaving rooms aside.
    [[nodiscard]] bool fits(EventId event, SlotId start) const {
        return problem_->starts.test(event, start) &&
               !occupancy().anyConflict(problem_->conflicts.of(event), timeAt(event, start));
    }
    template <class Visit>
    void forEachConflict(EventId event, SlotId start, Visit visit) const {
        occupancy().forEachConflict(problem_->conflicts.of(event), timeAt(event, start), visit);
    }

    /// Whether the room, which may be none, suits the event and is open to it then.
    [[nodiscard]] bool roomIsOpen(EventId event, Place place) const;
    /// Whether the room is open to the event and nothing is in it, not even the event itself.
    [[nodiscard]] bool roomIsFree(EventId event, Place place) const;
    /// One word of the set of rooms that suit the event and are open and empty from that start.
    [[nodiscard]] Word freeRooms(EventId event, SlotId start, int word) const;
    /// Whether there is such a room, or the event needs none.
    [[nodiscard]] bool hasFreeRoom(EventId event, SlotId start) const;
    /// The free room that is least in demand, or "none" for an event that needs none. Empty if no room is
    /// free.
    [[nodiscard]] std::optional<RoomId> firstFreeRoom(EventId event, SlotId start) const;
    /// Any free room. An event that needs none gets "none" only if no room is free.
    [[nodiscard]] std::optional<RoomId> randomFreeRoom(EventId event, SlotId start, Random& random) const;

    /// Puts a lifted event at that start, in a free room that its wishes are likely to accept. An event that
    /// takes any room gets the one least in demand, which leaves the halls to those who need them. If it
    /// returns false, nothing has moved.
    bool seat(EventId event, SlotId start, Random& random);

    /// Moves an event there and keeps that, if the place is free and no must gets worse.
    bool tryToKeep(EventId event, Place place);

private:
    /// Whether the room suits the event, and no must speaks against it at that time.
    [[nodiscard]] bool roomIsAllowed(EventId event, Place place) const;
    /// A roommate's room if that is free, unless one of a few random free rooms is cheaper.
    [[nodiscard]] std::optional<RoomId> likelyFreeRoom(EventId event, SlotId start, Random& random) const;
    /// Takes the room of another event, if that one takes any room and can move to a free one.
    bool seatByDisplacing(EventId event, SlotId start);

    const GeneralProblem* general_;
    const SearchProblem* problem_;
};

/// No must may get worse, and the penalty may do anything.
inline constexpr Cost keepingMusts{0, IncrementalEvaluator::unlimited.penalty};

} // namespace slotwise::search
