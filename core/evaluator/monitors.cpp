#include "core/evaluator/monitors.h"

#include "core/conflict/allowed_places.h"
#include "core/model/lists.h"

#include <map>
#include <unordered_map>

namespace slotwise {
namespace {

struct CohortKey {
    std::span<const EventId> events;
    const DayMask* closed;

    bool operator==(const CohortKey& other) const {
        return closed == other.closed &&
               std::equal(events.begin(), events.end(), other.events.begin(), other.events.end());
    }
    struct Hash {
        std::size_t operator()(const CohortKey& key) const {
            std::size_t hash = 0;
            for (const EventId event : key.events)
                hash = (hash + event + 1) * 0x9e3779b97f4a7c15;
            return hash;
        }
    };
};

} // namespace

Monitors::Monitors(const Instance& instance, const Selection& select)
    : instance_(instance), ofEvent_(instance.eventCount()) {
    Units units;
    for (const Rule& rule : instance.data().rules) {
        const std::optional<int> weight = rule.enabled ? select(rule) : std::nullopt;
        units.push_back(!weight || (!rule.must && *weight == 0) ? std::nullopt
                        : rule.must                             ? std::optional(Cost{1, 0})
                                                                : std::optional(Cost{0, *weight}));
    }
    tabulatePlaces(units);
    watchSets(units);
    watchPeople(units);
}

void Monitors::tabulatePlaces(const Units& units) {
    const int slotCount = instance_.week().slotCount();
    // Events without such rules share this row of zeros.
    tables_.resize(std::max(slotCount, instance_.roomCount() + 1));
    // A row is known by what its rules add to which entries, since most add nothing to most.
    using Additions = std::vector<std::pair<int, Cost>>;
    std::map<std::pair<int, Additions>, std::size_t> rows;
    const auto store = [&](int size, Additions additions) -> std::size_t {
        if (additions.empty())
            return 0;
        const auto [entry, added] = rows.try_emplace({size, std::move(additions)}, tables_.size());
        if (added) {
            tables_.resize(tables_.size() + size);
            for (const auto& [index, cost] : entry->first.second)
                tables_[entry->second + index] += cost;
        }
        return entry->second;
    };
    for (const EventId event : instance_.eventIds()) {
        OfEvent& of = ofEvent_[event];
        Additions byStart;
        Additions byRoom;
        for (const RuleId rule : instance_.placeRulesOf(event)) {
            const std::optional<Cost>& unit = units[rule];
            const RuleKind& kind = *instance_.rule(rule).kind;
            if (!unit)
                continue;
            if (kind.readsTime && kind.readsRoom) {
                of.byBoth.emplace_back(rule, *unit);
                of.readsRoom = true;
            } else if (kind.readsRoom) {
                forEachRoomFault(instance_, rule, event, [&](RoomId room, int deviation) {
                    byRoom.emplace_back(room + 1, *unit * deviation);
                });
            } else {
                for (const SlotId slot : instance_.week().slotIds())
                    if (const int deviation =
                            instance_.placeDeviation(rule, instance_.booking(event, {slot})))
                        byStart.emplace_back(slot, *unit * deviation);
            }
        }
        of.byStart = store(slotCount, std::move(byStart));
        of.byRoom = store(instance_.roomCount() + 1, std::move(byRoom));
    }
}

void Monitors::watchSets(const Units& units) {
    for (const bool musts : {true, false})
        for (const RuleId id : instance_.ruleIds()) {
            const Rule& rule = instance_.rule(id);
            const std::optional<Cost>& unit = units[id];
            if (!unit || rule.must != musts || rule.kind->shape() != RuleKind::Shape::Set)
                continue;
            for (std::vector<EventId>& set : instance_.setsOf(id)) {
                const MonitorId monitor(monitors_.size());
                for (const EventId event : set) {
                    OfEvent& of = ofEvent_[event];
                    if (of.sets.empty() || of.sets.back() != monitor)
                        of.sets.push_back(monitor);
                    of.readsRoom = of.readsRoom || rule.kind->readsRoom;
                }
                monitors_.push_back(
                    {rule.kind, &instance_.resolved(id), id, *unit, lists_.emplace_back(std::move(set))});
            }
        }
}

void Monitors::watchPeople(const Units& units) {
    const People& people = instance_.people();
    std::unordered_map<CohortKey, int, CohortKey::Hash> cohortOf;
    std::vector<Monitor> found;
    // By cohort: its latest monitor, which takes in the next person if it is of the same rule.
    std::vector<int> latest;
    std::vector<EventId> scratch;
    for (const RuleId id : instance_.ruleIds()) {
        const Rule& rule = instance_.rule(id);
        const std::optional<Cost>& unit = units[id];
        if (!unit || rule.kind->shape() != RuleKind::Shape::Person)
            continue;
        for (const Person person : people.chosenBy(rule.people)) {
            const std::vector<EventId>& events = instance_.countedBy(id, person, scratch);
            if (rule.kind->marksEvents &&
                !anyOf(events, [&](EventId event) { return instance_.resolved(id).chooses(event); }))
                continue;
            CohortKey key{events, people.closedTo(person).data()};
            auto entry = cohortOf.find(key);
            if (entry == cohortOf.end()) {
                if (&events == &scratch)
                    key.events = lists_.emplace_back(scratch);
                entry = cohortOf.emplace(key, static_cast<int>(cohorts_.size())).first;
                cohorts_.push_back({key.events, key.closed});
                latest.push_back(-1);
            }
            const int cohort = entry->second;
            if (latest[cohort] < 0 || found[latest[cohort]].rule != id) {
                latest[cohort] = static_cast<int>(found.size());
                found.push_back({rule.kind,
                                 &instance_.resolved(id),
                                 id,
                                 {unit->musts, 0},
                                 cohorts_[cohort].events,
                                 cohort,
                                 person});
            }
            found[latest[cohort]].unit.penalty +=
                unit->penalty * (rule.people.countsHeads ? people.weightOf(person) : 1);
        }
    }

    std::vector<int> next(cohorts_.size());
    for (const Monitor& monitor : found) {
        ++cohorts_[monitor.cohort].endMonitor;
        cohorts_[monitor.cohort].readsRoom = cohorts_[monitor.cohort].readsRoom || monitor.kind->readsRoom;
        cohorts_[monitor.cohort].readsClasses =
            cohorts_[monitor.cohort].readsClasses || monitor.kind->readsClasses;
    }
    int end = count();
    for (int index = 0; index < std::ssize(cohorts_); ++index) {
        Cohort& cohort = cohorts_[index];
        next[index] = cohort.firstMonitor = end;
        end = cohort.endMonitor += end;
        for (const EventId event : cohort.events) {
            ofEvent_[event].cohorts.push_back(index);
            ofEvent_[event].readsRoom = ofEvent_[event].readsRoom || cohort.readsRoom;
        }
    }
    monitors_.resize(end);
    for (const bool musts : {true, false})
        for (const Monitor& monitor : found)
            if (monitor.resolved->must == musts)
                monitors_[next[monitor.cohort]++] = monitor;
}

std::vector<MonitorId> Monitors::mustsOf(EventId event) const {
    std::vector<MonitorId> musts = of(event).sets;
    std::erase_if(musts, [&](MonitorId id) { return !monitors_[id].resolved->must; });
    for (const int cohort : of(event).cohorts)
        for (int id = cohorts_[cohort].firstMonitor;
             id < cohorts_[cohort].endMonitor && monitors_[id].resolved->must; ++id)
            musts.emplace_back(id);
    return musts;
}

Cost Monitors::placeCost(const Booking& booking, Place place) const {
    if (!place.valid())
        return {};
    Cost cost = startCost(booking.event, place.slot);
    cost += roomCost(booking.event, place.room);
    for (const auto& [rule, unit] : of(booking.event).byBoth)
        cost += unit * instance_.placeDeviation(rule, booking);
    return cost;
}

} // namespace slotwise
