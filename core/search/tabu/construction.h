#pragma once

#include "core/conflict/occupancy.h"
#include "core/model/random.h"
#include "core/search/path/search_path.h"

namespace slotwise::search {

/// Section 4 of the paper: one pass of the constructive solver over the unplaced events of a timetable.
class Construction {
public:
    Construction(const SearchProblem& problem, const SearchPath& path, const Timetable& start,
                 const std::array<int, 5>& weights);

    [[nodiscard]] const ConstructionState& state() const { return *state_; }
    [[nodiscard]] bool done() const { return waiting_.empty(); }

    /// Section 3: the places to which the event can be assigned without a clash or a closed time.
    [[nodiscard]] int possiblePlaces(EventId event) const { return possiblePlaces_[event]; }
    /// Step 2: takes an event with the fewest possible places off the list.
    EventId takeNextEvent(Random& random);
    /// Step 3: wq, for a possible place. None if it breaks a must.
    [[nodiscard]] std::optional<Penalty> weigh(EventId event, Place place) const;
    /// Step 3: a possible place that minimises wq, or none.
    [[nodiscard]] Place bestPlace(EventId event, Random& random) const;
    /// Before step 4: how the chosen place and its rivals weigh. It is slow, and changes nothing.
    [[nodiscard]] PlacingStep explain(EventId event, Place chosen, const SearchPath& path) const;
    /// Step 4.
    void assign(EventId event, Place place);

private:
    [[nodiscard]] std::optional<Penalty> weighStart(EventId event, SlotId start) const;
    [[nodiscard]] Penalty weighRoom(EventId event, Place place) const;
    void setPossible(EventId event, SlotId start, bool possible);
    void ruleOut(EventId event, StartRange starts);
    void loseRoom(EventId event, RoomId room, MeetingTime taken);
    [[nodiscard]] Word freeRooms(EventId event, SlotId start, int word) const;
    /// With "none" for an event that may lack a room.
    template <class Visit>
    void forEachFreeRoom(EventId event, SlotId start, Visit visit) const;

    const SearchProblem& problem_;
    std::unique_ptr<ConstructionState> state_;
    std::array<int, 5> weights_;
    /// The list L.
    std::vector<EventId> waiting_;
    /// Event by slot.
    BitMatrix possibleStarts_;
    std::vector<int> possiblePlaces_;
    /// Start by room: q1.
    std::vector<int> freeLiebhabers_;
    /// Has the same timetable as the state.
    Occupancy occupancy_;
};

/// Steps 1 to 5, from the run's best timetable. The last attempt skips the events that have no place, and
/// leaves them to the repair. Returns that attempt.
Timetable construct(const SearchPath& path, const std::array<int, 5>& weights, int restarts, Random& random,
                    SearchRun& run);

} // namespace slotwise::search
