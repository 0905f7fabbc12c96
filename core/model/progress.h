#pragma once

#include "core/model/instance.h"
#include "core/model/timetable.h"

#include <memory>
#include <optional>

namespace slotwise {

/// The part of a search that is running. `Repair` places the events that the construction has left out.
enum class Phase { Construction, Repair, Tabu, Anneal, Cooling, Improve };

/// Which of the search's two paths ran: the fast one, which is named after its bit planes, or the general
/// one.
enum class PathKind { Bitplane, General };

/// Why a search ended.
enum class Ending {
    LimitReached,
    Stopped,
    /// No timetable has a lower penalty.
    Unbeatable,
    /// Every event's time is pinned, or it has nowhere to go.
    NothingToMove,
    Repaired,
    /// The timetable is not feasible, and the search can do no more about it.
    NoWayOn,
    /// The first complete timetable was all that was asked for.
    Completed,
};

/// The figures of a running search at one moment, for the charts and the trace.
struct Progress {
    struct Tenure {
        int basic = 0;
        int dynamic = 0;
    };
    /// The figures of the annealing.
    struct Annealing {
        double temperature = 0;
        /// The share of recent steps that changed the timetable.
        double acceptance = 0;
        /// The mean number of events out of the timetable at a price, or on the general path of musts broken.
        double floating = 0;
    };

    Phase phase = Phase::Construction;
    /// Without the time spent paused.
    double seconds = 0;
    /// How much of the time or the iterations is used, from 0 to 1.
    double fraction = 0;
    std::int64_t iterations = 0;
    /// Penalties, once the search has begun to lower them.
    std::optional<Penalty> current;
    std::optional<Penalty> best;
    /// In the best timetable so far.
    int unplaced = 0;
    std::optional<Tenure> tenure;
    std::optional<Annealing> annealing;
    /// The events that the construction has yet to place.
    std::optional<int> waiting;

    [[nodiscard]] int stillToPlace() const { return waiting.value_or(unplaced); }
};

/// What each kind of wish costs in the best timetable at one time.
struct PenaltyShares {
    double seconds = 0;
    std::vector<std::pair<const RuleKind*, Penalty>> costs;
};

struct ChainRecording;

/// One of the tabu search's ejection chains.
struct EjectionChain {
    double seconds = 0;
    Penalty before = 0;
    Penalty after = 0;
    std::vector<Move> moves;
    /// Null once a trace has had to let it go.
    std::shared_ptr<const ChainRecording> recording;
};

} // namespace slotwise
