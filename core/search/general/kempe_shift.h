#pragma once

#include "core/search/general/general_state.h"
#include "core/search/general/retiming.h"

namespace slotwise::search {

/// A Kempe chain for events of any length. One event moves by some slots, whatever is in its way moves by as
/// many in the other direction, and so on. The chain is planned without a change to the state, and then made.
class KempeShift {
public:
    explicit KempeShift(GeneralState& state) : state_(state), taken_(1, state.problem().eventCount) {}

    /// Starts a new plan in which a placed event goes to that start. The plan fails if it must grow after
    /// reaching `longest` events. Returns false if the event cannot move there.
    bool begin(EventId event, int start, float longest);
    /// The same for one more event, unless the plan has it already.
    bool add(EventId event, int start);
    /// Adds the events in the way until none is left, or returns false if that fails. With `keepingRooms`, a
    /// room's holder is in the way even if other rooms are free.
    bool close(bool keepingRooms);
    [[nodiscard]] std::span<const Retiming> plan() const { return plan_; }
    /// Makes the moves tentatively. After false, some may have been made, and are to be taken back.
    bool make(Random& random);

private:
    /// With the rest of its bundle.
    bool take(EventId event, int distance);
    bool takeAlone(EventId event, int distance);
    bool takeBundle(EventId event, int distance);
    bool pushConflicting(Retiming link);
    bool pushHolders(Retiming link, bool keepingRooms);
    /// Once the events of the plan have left.
    [[nodiscard]] bool comesFree(EventId event, Place place) const;
    [[nodiscard]] bool getsVacatedRoom(EventId event, SlotId start) const;

    GeneralState& state_;
    std::size_t longest_ = 0;
    std::vector<Retiming> plan_;
    /// One row: the events of the plan.
    BitMatrix taken_;
    std::vector<Move> moves_;
};

} // namespace slotwise::search
