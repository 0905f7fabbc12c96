#include "core/search/general/legal_part.h"

#include "core/search/general/stage.h"

namespace slotwise::search {

Timetable legalPart(const Layout& layout, const Timetable& timetable, std::span<const EventId> order) {
    const SearchProblem& problem = layout.problem;
    // Events whose time alone is pinned keep the timetable's rooms, if those serve them all.
    Timetable fixed = layout.pinned;
    Stage stage(layout, layout.musts, fixed);
    for (const EventId event : problem.events)
        if (problem.pins[event] == Pin{.time = true} && timetable[event] != fixed[event])
            stage.lift(event);
    bool served = true;
    for (const EventId event : problem.events)
        if (fixed[event].valid() && !stage.isPlaced(event)) {
            served = served && timetable[event].slot == fixed[event].slot &&
                     stage.roomIsFree(event, timetable[event]);
            stage.move(event, served ? timetable[event] : fixed[event]);
        }
    if (served && stage.priceWithin(keepingMusts))
        stage.keep();
    stage.takeBack();

    for (const bool roomPinned : {true, false})
        for (const EventId event : order.empty() ? std::span(problem.movable) : order)
            if (problem.pins[event].room == roomPinned && timetable[event].valid())
                stage.tryToKeep(event, timetable[event]);
    return stage.timetable();
}

} // namespace slotwise::search
