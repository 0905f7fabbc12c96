#pragma once

#include "core/evaluator/incremental_evaluator.h"

/// What dragging an event does. All of these leave the evaluator as they found it.
namespace slotwise {

/// The moves of dropping an event on a place. It trades places with a lone occupant; an event from the tray
/// has no place to trade, so it double-books the room and displaces nobody.
std::vector<Move> dropMoves(const IncrementalEvaluator& evaluator, EventId event, Place target);

/// If only rooms keep the event from starting in the target's slot: few room changes that let it in, in the
/// target's room if that suits it. The event's own move comes first. Empty if it finds no such way.
std::vector<Move> rearrangement(IncrementalEvaluator& evaluator, const Pins& pins, EventId event,
                                Place target);

/// What dropping a dragged event on one place would do.
struct DropOutcome {
    enum class Kind : std::uint8_t { Stay, Move, Swap, Blocked };
    Kind kind = Kind::Blocked;
    /// For a blocked place: its room suits the event, and rearrangement() can free it.
    bool rearrangeable = false;
    /// Of dropMoves(). Blocked places are not priced, since a clash takes long to count.
    Penalty change = 0;
};

/// What dropping one event would do, at every start, in every room and in none. violationsAfter() says why a
/// place is blocked.
class DropMap {
public:
    DropMap(IncrementalEvaluator& evaluator, const Pins& pins, EventId event);

    [[nodiscard]] const DropOutcome& at(Place place) const {
        return outcomes_[place.slot * columns_ + place.room + 1];
    }

private:
    int columns_;
    std::vector<DropOutcome> outcomes_;
};

} // namespace slotwise
