#include "core/search/general/legal_part.h"

#include "core/search/general/general_state.h"

namespace slotwise::search {

Timetable legalPart(const GeneralProblem& general, const Timetable& timetable,
                    std::span<const EventId> order) {
    const SearchProblem& problem = general.problem;
    // Events whose time alone is pinned keep the timetable's rooms, if those serve them all.
    Timetable fixed = general.pinned;
    GeneralState state(general, general.musts, fixed);
    for (const EventId event : problem.events)
        if (problem.pins[event] == Pin{.time = true} && timetable[event] != fixed[event])
            state.lift(event);
    bool served = true;
    for (const EventId event : problem.events)
        if (fixed[event].valid() && !state.isPlaced(event)) {
            served = served && timetable[event].slot == fixed[event].slot &&
                     state.roomIsFree(event, timetable[event]);
            state.move(event, served ? timetable[event] : fixed[event]);
        }
    if (served && state.priceWithin(keepingMusts))
        state.keep();
    state.takeBack();

    for (const bool roomPinned : {true, false})
        for (const EventId event : order.empty() ? std::span(problem.movable) : order)
            if (problem.pins[event].room == roomPinned && timetable[event].valid())
                state.tryToKeep(event, timetable[event]);
    return state.timetable();
}

} // namespace slotwise::search
