#include "core/search/general/general_path.h"

#include "core/model/lists.h"
#include "core/rules/catalogue.h"
#include "core/search/general/general_walk.h"
#include "core/search/general/legal_part.h"
#include "core/search/general/single_moves.h"
#include "core/search/general/weighted_placer.h"

namespace slotwise::search {
namespace {

class GeneralDraft final : public Draft {
public:
    GeneralDraft(const Layout& layout, MonitorsPtr monitors, const Timetable& start)
        : stage_(layout, std::move(monitors), start) {}

    [[nodiscard]] Timetable timetable() const override { return stage_.timetable(); }
    [[nodiscard]] std::vector<EventId> unplaced() const override {
        return stage_.problem().unplacedIn(stage_.timetable());
    }
    [[nodiscard]] bool fits(EventId event, SlotId start) const override { return stage_.fits(event, start); }
    [[nodiscard]] Word freeRooms(SlotId slot, int word) const override {
        return stage_.problem().openRooms.row(slot)[word] & ~stage_.occupancy().takenRooms().row(slot)[word];
    }
    [[nodiscard]] int takenRooms(SlotId slot) const override {
        int count = 0;
        forEachInRow<RoomId>(stage_.occupancy().takenRooms(), slot, [&](RoomId) { ++count; });
        return count;
    }

    std::optional<Penalty> priceStart(EventId event, SlotId start) override {
        const std::optional<Cost> change = price(event, {start, RoomId()});
        return change ? std::optional(change->penalty - priceRoom(event, RoomId())) : std::nullopt;
    }
    [[nodiscard]] Penalty priceRoom(EventId event, RoomId room) const override {
        return stage_.monitors().roomCost(event, room).penalty;
    }
    bool allows(EventId event, Place place) override {
        return !stage_.layout().musts->of(event).readsRoom ||
               (stage_.roomIsOpen(event, place) && price(event, place));
    }
    void put(EventId event, Place place) override {
        stage_.move(event, place);
        stage_.keep();
    }

private:
    /// The space has settled which rooms it may have, so its own musts on rooms are left aside.
    std::optional<Cost> price(EventId event, Place place) {
        stage_.move(event, place);
        const std::optional<Cost> change = stage_.priceWithin(
            {stage_.monitors().roomCost(event, place.room).musts, IncrementalEvaluator::unlimited.penalty});
        stage_.takeBack();
        return change;
    }

    Stage stage_;
};

/// The least that the event's own place costs, with the wishes of the people who have no other event.
Penalty leastOwnCost(const Layout& layout, IncrementalEvaluator& evaluator, EventId event) {
    const Monitors& monitors = *layout.allRules;
    Penalty byRoom = layout.problem.mayLackRoom[event] != 0 ? monitors.roomCost(event, RoomId()).penalty
                                                            : std::numeric_limits<Penalty>::max();
    for (const RoomId room : layout.roomsOf[event])
        byRoom = std::min(byRoom, monitors.roomCost(event, room).penalty);
    if (layout.pinned[event].valid())
        byRoom = std::min(byRoom, monitors.roomCost(event, layout.pinned[event].room).penalty);
    std::vector<MonitorId> lone;
    for (const int index : monitors.of(event).cohorts)
        if (const Cohort& cohort = monitors.cohorts()[index]; cohort.events.size() == 1)
            for (int id = cohort.firstMonitor; id < cohort.endMonitor; ++id)
                lone.emplace_back(id);
    Penalty byStart = std::numeric_limits<Penalty>::max();
    forEachInRow<SlotId>(layout.problem.starts, event, [&](SlotId start) {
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
    return search::legalPart(layout_, timetable);
}

Penalty GeneralPath::lowestPenalty() const {
    IncrementalEvaluator evaluator(layout_.allRules, Timetable(layout_.problem.eventCount));
    Penalty lowest = 0;
    for (const EventId event : layout_.problem.events)
        lowest += leastOwnCost(layout_, evaluator, event);
    return lowest;
}

PlacingEffort GeneralPath::placingEffort() const {
    const std::int64_t events = std::ssize(layout_.problem.movable);
    return {256, 1000 + events * events / 2, 50};
}

std::unique_ptr<Draft> GeneralPath::draft(const Timetable& start, const std::array<int, 5>& weights) const {
    // The paper's w3 to w5 stand in for the weights of its three dislikes.
    const std::array dislikes{&kinds::lastSlot, &kinds::serial, &kinds::singleDay};
    const auto weigh = [&](const Rule& rule) {
        const auto found = std::find(dislikes.begin(), dislikes.end(), rule.kind);
        return found == dislikes.end() || rule.weight == 0 ? rule.weight
                                                           : weights[2 + (found - dislikes.begin())];
    };
    const Instance& instance = layout_.problem.instance;
    const bool reweighed =
        anyOf(instance.data().rules, [&](const Rule& rule) { return weigh(rule) != rule.weight; });
    return std::make_unique<GeneralDraft>(
        layout_, reweighed ? std::make_shared<const Monitors>(instance, weigh) : layout_.allRules, start);
}

std::unique_ptr<Placer> GeneralPath::placer(const Timetable& start, std::uint64_t seed) const {
    return std::make_unique<WeightedPlacer>(layout_, start, seed);
}

std::unique_ptr<Neighbourhood> GeneralPath::neighbourhood(const Timetable& start) const {
    return std::make_unique<SingleMoves>(layout_, start);
}

std::unique_ptr<Schedule> GeneralPath::schedule(const Timetable& start) const {
    return std::make_unique<GeneralSchedule>(layout_, start);
}

} // namespace slotwise::search
