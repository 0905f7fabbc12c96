#pragma once

#include "core/model/random.h"
#include "core/search/run/run.h"

namespace slotwise::search {

/// Section 4 of the paper: one pass of the constructive solver over the unplaced events of a placement.
class Construction {
public:
    Construction(Placement start, const std::array<int, 5>& weights);

    [[nodiscard]] const Placement& placement() const { return placement_; }
    [[nodiscard]] bool done() const { return waiting_.empty(); }

    /// Section 3: the places to which the event can be assigned without breaking a hard constraint.
    [[nodiscard]] int possiblePlaces(EventId event) const { return possiblePlaces_[event]; }
    /// Step 2: takes an event with the fewest possible places off the list.
    EventId takeNextEvent(Random& random);
    /// Step 3: wq, for a possible place.
    [[nodiscard]] int weigh(EventId event, Place place) const;
    /// Step 3: a possible place that minimises wq, or none.
    [[nodiscard]] Place bestPlace(EventId event, Random& random) const;
    /// Step 4.
    void assign(EventId event, Place place);

private:
    [[nodiscard]] int weighSlot(EventId event, SlotId slot) const;
    [[nodiscard]] int weighRoom(Place place) const;
    void setPossible(EventId event, SlotId slot, bool possible);
    template <class Visit>
    void forEachFreeRoom(EventId event, SlotId slot, Visit visit) const;

    const Space& space_;
    Placement placement_;
    std::array<int, 5> weights_;
    /// With w3, w4 and w5 as its weights, its price is the last three terms of wq.
    std::unique_ptr<Pricer> pricer_;
    /// The list L.
    std::vector<EventId> waiting_;
    std::vector<SlotSet> possibleSlots_;
    std::vector<int> possiblePlaces_;
    /// Slot by room: q1.
    std::vector<int> freeLiebhabers_;
};

/// Steps 1 to 5. The last attempt skips the events that have no place, and leaves them to the repair.
Placement construct(const Placement& start, const std::array<int, 5>& weights, int restarts, Random& random,
                    Run& run);

} // namespace slotwise::search
