#pragma once

#include "core/model/instance.h"
#include "core/model/settings.h"

namespace slotwise {

/// What solve() is to search, from where, with which engine and for how long.
struct SolveRequest {
    InstancePtr instance;
    Engine engine = Engine::Auto;
    /// The run ends at whichever limit comes first; at least one must be set. With iterations alone,
    /// the same seed and thread count give the same timetable.
    std::optional<double> seconds;
    std::optional<std::int64_t> iterations;
    std::uint64_t seed = 1;
    /// 0 uses every core.
    int threads = 1;
    TabuParameters tabu;

    /// The timetable to continue from, which may break any rule. Empty starts from nothing.
    Timetable start;
    Pins pins;
    /// If not empty, no other event is moved or placed.
    std::vector<EventId> only;
    /// Fix the violations and place the unplaced events, moving as few as possible, and no more.
    bool repairOnly = false;
    /// At most this many events end in another slot or room than they have in `start`.
    std::optional<int> maxMoves;
    /// End at the first timetable that places everything and breaks no must.
    bool untilComplete = false;
};

} // namespace slotwise
