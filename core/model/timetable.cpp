#include "core/model/timetable.h"

#include <algorithm>

namespace slotwise {

std::vector<Move> differences(const Timetable& before, const Timetable& after) {
    std::vector<Move> moves;
    for (std::size_t event = 0; event < before.size(); ++event)
        if (before[event] != after[event])
            moves.push_back({EventId(event), before[event], after[event]});
    return moves;
}

Timetable applied(Timetable timetable, const std::vector<Move>& moves) {
    for (const Move& move : moves)
        timetable[move.event] = move.to;
    return timetable;
}

bool anyPlaced(const Timetable& timetable) {
    return std::any_of(timetable.begin(), timetable.end(), [](Place place) { return place.valid(); });
}

} // namespace slotwise
