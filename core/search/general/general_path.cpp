#include "core/search/general/general_path.h"

#include "core/model/lists.h"
#include "core/rules/catalogue.h"
#include "core/search/general/general_cooling.h"
#include "core/search/general/general_neighbourhood.h"
#include "core/search/general/general_placer.h"
#include "core/search/general/legal_part.h"

namespace slotwise::search {
namespace {

class GeneralConstructionState final : public ConstructionState {
public:
    GeneralConstructionState(const GeneralProblem& general, MonitorsPtr monitors, const Timetable& start)
        : state_(general, std::move(monitors), start) {}

    [[nodiscard]] Timetable timetable() const override { return state_.timetable(); }
    [[nodiscard]] std::vector<EventId> unplaced() const override {
        return state_.problem().unplacedIn(state_.timetable());
    }
    [[nodiscard]] bool fits(EventId event, SlotId start) const override { return state_.fits(event, start); }

    std::optional<Penalty> priceStart(EventId event, SlotId start) override {
        const std::optional<Cost> change = price(event, {start, RoomId()});
        return change ? std::optional(change->penalty - priceRoom(event, RoomId())) : std::nullopt;
    }
    [[nodiscard]] Penalty priceRoom(EventId event, RoomId room) const override {
        return state_.monitors().roomCost(event, room).penalty;
    }
    bool allows(EventId event, Place place) override {
        return !state_.general().musts->of(event).readsRoom ||
               (state_.roomIsOpen(event, place) && price(event, place));
    }
    void put(EventId event, Place place) override {
        state_.move(event, place);
        state_.keep();
    }

private:
    /// The event's own musts on rooms are left aside, since the problem lists only rooms that they allow.
    std::optional<Cost> price(EventId event, Place place) {
        state_.move(event, place);
        const std::optional<Cost> change = state_.priceWithin(
            {state_.monitors().roomCost(event, place.room).musts, IncrementalEvaluator::unlimited.penalty});
        state_.takeBack();
        return change;
    }

    GeneralState state_;
};

/// The least that the event's own place costs, with the wishes of the people who have no other event.
Penalty leastOwnCost(const GeneralProblem& general, IncrementalEvaluator& evaluator, EventId event) {
    const Monitors& monitors = *general.allRules;
    Penalty byRoom = general.problem.mayLackRoom[event] != 0 ? monitors.roomCost(event, RoomId()).penalty
                                                             : std::numeric_limits<Penalty>::max();
    for (const RoomId room : general.roomsOf[event])
        byRoom = std::min(byRoom, monitors.roomCost(event, room).penalty);
    if (general.pinned[event].valid())
        byRoom = std::min(byRoom, monitors.roomCost(event, general.pinned[event].room).penalty);
    std::vector<MonitorId> lone;
    for (const int index : monitors.of(event).cohorts)
        if (const Cohort& cohort = monitors.cohorts()[index]; cohort.events.size() == 1)
            for (int id = cohort.firstMonitor; id < cohort.endMonitor; ++id)
                lone.emplace_back(id);
    Penalty byStart = std::numeric_limits<Penalty>::max();
    forEachInRow<SlotId>(general.problem.starts, event, [&](SlotId start) {
        Penalty penalty = monitors.startCost(event, start).penalty;
        if (penalty >= byStart)
            return;
        evaluator.move(event, {start, RoomId()});
        for (const MonitorId id : lone)
            penalty += monitors[id].unit.penalty * evaluator.recount(id, nullptr);
        evaluator.takeBack();
        byStart = std::min(byStart, penalty);
    });
    return byRoom + byStart;
}

} // namespace

Timetable GeneralPath::legalPart(const Timetable& timetable) const {
    return search::legalPart(general_, timetable);
}

Penalty GeneralPath::lowestPenalty() const {
    IncrementalEvaluator evaluator(general_.allRules, Timetable(general_.problem.eventCount));
    Penalty lowest = 0;
    for (const EventId event : general_.problem.events)
        lowest += leastOwnCost(general_, evaluator, event);
    return lowest;
}

PlacingEffort GeneralPath::placingEffort() const {
    const std::int64_t events = std::ssize(general_.problem.movable);
    return {256, 1000 + events * events / 2, 50};
}

std::unique_ptr<ConstructionState> GeneralPath::constructionState(const Timetable& start,
                                                                  const std::array<int, 5>& weights) const {
    // The paper's w3 to w5 stand in for the weights of its three dislikes.
    const std::array dislikes{&kinds::lastSlot, &kinds::serial, &kinds::singleDay};
    const auto weigh = [&](const Rule& rule) {
        const auto found = std::find(dislikes.begin(), dislikes.end(), rule.kind);
        return found == dislikes.end() || rule.weight == 0 ? rule.weight
                                                           : weights[2 + (found - dislikes.begin())];
    };
    const Instance& instance = general_.problem.instance;
    const bool reweighed =
        anyOf(instance.data().rules, [&](const Rule& rule) { return weigh(rule) != rule.weight; });
    return std::make_unique<GeneralConstructionState>(
        general_, reweighed ? std::make_shared<const Monitors>(instance, weigh) : general_.allRules, start);
}

std::unique_ptr<Placer> GeneralPath::placer(const Timetable& start, std::uint64_t seed) const {
    return std::make_unique<GeneralPlacer>(general_, start, seed);
}

std::unique_ptr<Neighbourhood> GeneralPath::neighbourhood(const Timetable& start) const {
    return std::make_unique<GeneralNeighbourhood>(general_, start);
}

std::unique_ptr<CoolingSchedule> GeneralPath::coolingSchedule(const Timetable& start) const {
    return std::make_unique<GeneralCooling>(general_, start);
}

} // namespace slotwise::search
