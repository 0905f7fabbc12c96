#pragma once

#include "core/search/run/search_run.h"

namespace slotwise::search {

/// The timetable that the paper's construction is building, as a path holds and prices it. It only ever
/// grows.
class ConstructionState : public TimetableSource {
public:
    [[nodiscard]] virtual std::vector<EventId> unplaced() const = 0;
    /// It may start there, and clashes with nothing, rooms apart.
    [[nodiscard]] virtual bool fits(EventId event, SlotId start) const = 0;

    /// The last three terms of wq, and the project's other wishes. None if that start breaks a must.
    virtual std::optional<Penalty> priceStart(EventId event, SlotId start) = 0;
    [[nodiscard]] virtual Penalty priceRoom(EventId /*event*/, RoomId /*room*/) const { return 0; }
    /// Whether no must speaks against the room at a start that has a price.
    virtual bool allows(EventId /*event*/, Place /*place*/) { return true; }

    virtual void put(EventId event, Place place) = 0;
};

} // namespace slotwise::search
