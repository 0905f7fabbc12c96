#pragma once

#include "core/search/bitplane/kernels/clash_index.h"
#include "core/search/bitplane/kernels/pricer.h"
#include "core/search/bitplane/room_matching.h"

namespace slotwise::search {

/// The fast path's timetable, indexed by slot. It breaks no hard constraint, though events may be unplaced.
class LegalPlacement {
public:
    /// Nothing placed.
    explicit LegalPlacement(const SearchProblem& problem);
    /// As much of the timetable as breaks no rule: pinned events first, then the others in order of id.
    LegalPlacement(const SearchProblem& problem, const Timetable& timetable);

    [[nodiscard]] const SearchProblem& problem() const { return *problem_; }
    [[nodiscard]] const ClashIndex& clashes() const { return clashes_; }
    [[nodiscard]] const RoomMatching& rooms() const { return rooms_; }

    [[nodiscard]] SlotId slotOf(EventId event) const { return slotOf_[event]; }
    [[nodiscard]] const SlotId* slotsByEvent() const { return slotOf_.data(); }
    [[nodiscard]] Place placeOf(EventId event) const { return {slotOf_[event], rooms_.roomOf(event)}; }
    /// In no fixed order, and valid until the next change.
    [[nodiscard]] EventSpan eventsIn(SlotId slot) const {
        return {members_.data() + slot * problem_->roomCount, static_cast<std::size_t>(sizes_[slot])};
    }
    [[nodiscard]] bool full(SlotId slot) const { return sizes_[slot] == problem_->roomCount; }
    /// Of the events that the search places.
    [[nodiscard]] const std::vector<EventId>& unplaced() const { return unplaced_; }
    [[nodiscard]] Timetable timetable() const;

    /// Whether the event's orderings would hold in the slot, leaving `ignored` aside.
    [[nodiscard]] bool inOrder(EventId event, SlotId slot, EventId ignored = {}) const {
        return problem_->ordered[event] == 0 || orderingsHold(event, slot, ignored);
    }
    /// Whether the slot suits the event, rooms apart.
    [[nodiscard]] bool fits(EventId event, SlotId slot) const {
        return clashes_.fits(event, slot) && inOrder(event, slot);
    }

    /// The event must be unplaced and fit. Others may change rooms; returns false if no room can be had.
    bool put(EventId event, SlotId slot);
    /// The event must be unplaced and fit, and the place must be free and suit it.
    void put(EventId event, Place place);
    void lift(EventId event);

    /// Sends `toB` from slot a to b and `toA` from b to a, which must cause no clash. Returns false, with
    /// every event in its old slot and room, if they cannot all get rooms.
    bool exchange(SlotId a, SlotId b, EventSpan toB, EventSpan toA);

private:
    /// Places those of the events with a pinned time that contradict none before them.
    void placePinned();
    [[nodiscard]] bool orderingsHold(EventId event, SlotId slot, EventId ignored) const;
    [[nodiscard]] bool isFreeFor(EventId event, Place place) const;
    void enter(EventId event, SlotId slot);
    void leave(EventId event);

    const SearchProblem* problem_;
    ClashIndex clashes_;
    RoomMatching rooms_;
    std::vector<SlotId> slotOf_;
    /// Slot by position, with sizes_ in use.
    std::vector<EventId> members_;
    std::vector<int> sizes_;
    std::vector<EventId> unplaced_;
    /// By event: where it stands in members_ or unplaced_.
    std::vector<int> position_;
    std::vector<std::pair<EventId, Place>> seating_;
};

} // namespace slotwise::search
