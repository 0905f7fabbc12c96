#pragma once

#include "core/model/progress.h"

#include <array>
#include <variant>

/// What a search tells of single steps, to those who watch it.
namespace slotwise {

/// One entry in the tabu search's sorted list of moves.
struct ListedMove {
    /// The room is left open where the search draws it only for the move that it makes.
    Move move;
    Penalty change = 0;
    /// For how many more moves the event was tabu.
    int tabuFor = 0;
};

/// Section 5.3 of the paper: the sorted list, and the move that was taken from it.
struct MoveChoice {
    enum class Reason {
        /// It gave a new best, so no coin was tossed.
        NewBest,
        /// The same, for an event that was tabu.
        Aspired,
        Coin,
        /// No move that is not tabu comes after it.
        LastLeft,
        AllTabu,
    };

    /// The head of the list, at least as far as the move taken.
    std::vector<ListedMove> list;
    /// The length of the whole list.
    int listed = 0;
    int chosen = 0;
    Reason reason{};
    Penalty before = 0;

    [[nodiscard]] const ListedMove& taken() const { return list[chosen]; }
    [[nodiscard]] Penalty after() const { return before + taken().change; }
};

/// All that it takes to play an ejection chain back.
struct ChainRecording {
    Timetable start;
    std::vector<MoveChoice> steps;
};

/// An event that has just moved, and that the tabu search leaves alone for now.
struct TabuEvent {
    EventId event;
    int movesLeft = 0;
    /// Only moves from this day count. Within a chain there is none, and all do.
    std::optional<int> day;
};

/// A move of the basic search or of an ejection chain.
struct TabuStep {
    /// Its list is empty where a chain found no event for its free place.
    MoveChoice choice;
    /// After the move, soonest free first.
    std::vector<TabuEvent> tabu;
    /// The chain's moves so far, with this one.
    std::vector<Move> chain;
    /// As planned. 0 in the basic search.
    int chainLength = 0;
};

/// A place that the construction considered for an event, with the paper's terms q1 to q5 of its weight.
struct WeighedPlace {
    Place place;
    std::array<Penalty, 5> q{};
    /// What the wishes that the paper does not know would cost.
    Penalty otherWishes = 0;
    /// wq, and the other wishes.
    Penalty weight = 0;
};

/// Section 4 of the paper: the construction has given one event its turn.
struct PlacingStep {
    EventId event;
    int possiblePlaces = 0;
    /// The lightest few, with the chosen one first. Empty if it found none.
    std::vector<WeighedPlace> places;
    /// The other places that weigh as little as the chosen one.
    int ties = 0;
    /// Whether finding no place makes the construction start again.
    bool restarts = false;
};

/// A step of a phase that has no list to show.
struct PlainStep {
    Phase phase{};
    /// Since the last pause. None if the search ran freely until this one.
    std::optional<std::vector<Move>> moves;
};

/// What a paused search tells of its last step.
using SearchStep = std::variant<PlainStep, PlacingStep, TabuStep>;

} // namespace slotwise
