#include "core/search/general/general_problem.h"

#include "core/model/lists.h"
#include "core/search/general/bundles.h"
#include "core/search/general/general_state.h"

namespace slotwise::search {
namespace {

void listRooms(GeneralProblem& general) {
    const SearchProblem& problem = general.problem;
    std::vector<double> demand(problem.roomCount);
    for (const EventId event : problem.events) {
        const Word* suitable = problem.suitable.row(event);
        const auto [entry, added] =
            general.roomLists.try_emplace({suitable, suitable + problem.suitable.words()});
        std::vector<RoomId>& rooms = entry->second;
        if (added)
            forEachInRow<RoomId>(problem.suitable, event, [&](RoomId room) { rooms.push_back(room); });
        general.roomsOf[event] = rooms;
        for (const RoomId room : rooms)
            demand[room] += problem.times.lengthOf(event) / static_cast<double>(rooms.size());
        const Monitors& monitors = *general.allRules;
        general.takesAnyRoom[event] = !monitors.of(event).readsRoom && problem.mayLackRoom[event] == 0 &&
                                              allOf(rooms,
                                                    [&](RoomId room) {
                                                        return monitors.roomCost(event, room) ==
                                                               monitors.roomCost(event, rooms.front());
                                                    })
                                          ? 1
                                          : 0;
        general.hasTimedRoomMust[event] = general.musts->of(event).byBoth.empty() ? 0 : 1;
    }
    for (auto& [suitable, rooms] : general.roomLists)
        std::stable_sort(rooms.begin(), rooms.end(),
                         [&](RoomId a, RoomId b) { return demand[a] < demand[b]; });
}

void listRoommates(GeneralProblem& general) {
    constexpr std::size_t mostRoommates = 32;
    const Monitors& monitors = *general.allRules;
    for (const EventId event : general.problem.events) {
        std::vector<EventId>& mates = general.roommatesOf[event];
        const auto add = [&](std::span<const EventId> events) {
            for (auto other = events.begin(); other != events.end() && mates.size() < mostRoommates; ++other)
                if (*other != event && !contains(mates, *other))
                    mates.push_back(*other);
        };
        for (const MonitorId id : monitors.of(event).sets)
            if (monitors[id].kind->readsRoom)
                add(monitors[id].events);
        for (const int cohort : monitors.of(event).cohorts)
            if (monitors.cohorts()[cohort].readsRoom)
                add(monitors.cohorts()[cohort].events);
    }
}

void listTwins(GeneralProblem& general) {
    constexpr std::size_t mostTwins = 16;
    const Instance& instance = general.problem.instance;
    for (const EventId event : general.problem.movable) {
        const Event& own = instance.event(event);
        if (!own.course.valid())
            continue;
        std::vector<EventId>& twins = general.twinsOf[event];
        for (const EventId other : instance.meetingsOf(own.course))
            if (const Event& mate = instance.event(other);
                other != event && twins.size() < mostTwins && mate.length == own.length &&
                mate.teachers == own.teachers && instance.attending(other) == instance.attending(event))
                twins.push_back(other);
    }
}

/// Only where the list is shorter than a look at every slot's events.
void listConflicts(GeneralProblem& general) {
    const SearchProblem& problem = general.problem;
    constexpr int mostConflicts = 1000;
    const std::size_t most = std::min(problem.slotCount * problem.conflicts.matrix().words(), mostConflicts);
    for (const Bundle& bundle : general.bundles) {
        std::vector<EventId> conflicting;
        problem.conflicts.of(bundle.members.front()).forEach([&](EventId other) {
            conflicting.push_back(other);
        });
        std::stable_sort(conflicting.begin(), conflicting.end(),
                         [&](EventId a, EventId b) { return general.bundleOf[a] < general.bundleOf[b]; });
        if (bundle.members.size() == 1 && conflicting.size() <= most)
            general.conflictsOf[bundle.members.front()] = std::move(conflicting);
    }
}

/// Those with a pinned room first: the others can make way for them.
void placePinned(GeneralProblem& general, GeneralState& state) {
    const SearchProblem& problem = general.problem;
    std::vector<EventId> displaced;
    for (const bool roomPinned : {true, false})
        for (const EventId event : problem.events) {
            if (problem.pins[event] != Pin{true, roomPinned})
                continue;
            if (roomPinned || state.roomIsFree(event, problem.start[event]))
                state.move(event, problem.start[event]);
            else
                displaced.push_back(event);
        }
    for (const EventId event : displaced) {
        const SlotId start = problem.start[event].slot;
        state.move(event, {start, state.firstFreeRoom(event, start).value_or(problem.start[event].room)});
    }
    state.keep();
    general.pinned = state.timetable();
}

} // namespace

GeneralProblem::GeneralProblem(const SearchProblem& problem)
    : problem(problem), allRules(std::make_shared<const Monitors>(problem.instance)),
      musts(std::make_shared<const Monitors>(problem.instance, Monitors::onlyMusts)),
      bundleOf(problem.eventCount), movesAlone(problem.eventCount), twinsOf(problem.eventCount),
      conflictsOf(problem.eventCount), roomsOf(problem.eventCount), roommatesOf(problem.eventCount),
      hasTimedRoomMust(problem.eventCount), takesAnyRoom(problem.eventCount) {
    listRooms(*this);
    listRoommates(*this);
    GeneralState state(*this, musts, Timetable(problem.eventCount));
    placePinned(*this, state);
    for (const MonitorId id : musts->ids())
        floors.push_back(state.deviation(id));
    bundles = findBundles(state);
    for (std::size_t index = 0; index < bundles.size(); ++index)
        for (const EventId event : bundles[index].members) {
            bundleOf[event] = BundleId(index);
            movesAlone[event] = bundles[index].members.size() == 1 ? 1 : 0;
        }
    listTwins(*this);
    listConflicts(*this);
}

} // namespace slotwise::search
