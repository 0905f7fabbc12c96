#pragma once

#include "core/model/instance.h"

#include <functional>

namespace slotwise {

using MonitorId = Id<struct MonitorTag>;

/// What broken musts and missed wishes cost in a timetable, or how a move changes that. Clashes, closed times
/// and unsuitable rooms are not counted in it.
struct Cost {
    /// The sum of the musts' deviations, each times the weight that is called its urgency.
    std::int64_t musts = 0;
    Penalty penalty = 0;

    Cost& operator+=(const Cost& other) { return *this = {musts + other.musts, penalty + other.penalty}; }
    Cost& operator-=(const Cost& other) { return *this = {musts - other.musts, penalty - other.penalty}; }
    Cost operator*(std::int64_t count) const { return {musts * count, penalty * count}; }
    // NOLINTNEXTLINE(modernize-use-nullptr): its hidden 0 is no pointer
    auto operator<=>(const Cost&) const = default;
};

/// One rule, applied to one set of events or to one cohort.
struct Monitor {
    const RuleKind* kind = nullptr;
    const ResolvedRule* resolved = nullptr;
    RuleId rule;
    /// What each unit of deviation costs, for all those people together.
    Cost unit;
    std::span<const EventId> events;
    /// For a rule on people: the index of their cohort, and one of them.
    int cohort = -1;
    Person person;
};

/// People who have the same events and the same closed times, so that a rule is measured once for them all.
struct Cohort {
    std::span<const EventId> events;
    const DayMask* closed = nullptr;
    /// The ids of its monitors. The musts come first.
    int firstMonitor = 0;
    int endMonitor = 0;
    bool readsRoom = false;
    bool readsClasses = false;
};

/// An instance's rules, expanded into the monitors and the tables of costs that an IncrementalEvaluator
/// reads. It never changes, so threads share it. The instance must outlive it.
class Monitors {
public:
    /// Gives a wish its weight, or leaves out any rule by returning none.
    using Selection = std::function<std::optional<int>(const Rule&)>;
    static std::optional<int> allRules(const Rule& rule) { return rule.weight; }
    static std::optional<int> onlyMusts(const Rule& rule) {
        return rule.must ? std::optional(0) : std::nullopt;
    }

    /// The monitors and costs that one event's move can change.
    struct OfEvent {
        /// The musts come first.
        std::vector<MonitorId> sets;
        std::vector<int> cohorts;
        /// Whether anything but its cost by room depends on its room.
        bool readsRoom = false;
        /// The offsets in tables_ of the event's costs by start and of its costs by room. The latter begin
        /// with the cost of having no room.
        std::size_t byStart = 0;
        std::size_t byRoom = 0;
        /// The rules on its place that read both time and room.
        std::vector<std::pair<RuleId, Cost>> byBoth;
    };

    explicit Monitors(const Instance& instance, const Selection& select = allRules);
    Monitors(const Monitors&) = delete;
    Monitors& operator=(const Monitors&) = delete;

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] int count() const { return static_cast<int>(monitors_.size()); }
    [[nodiscard]] IdRange<MonitorId> ids() const { return IdRange<MonitorId>(count()); }
    [[nodiscard]] const Monitor& operator[](int id) const { return monitors_[id]; }
    [[nodiscard]] const std::vector<Cohort>& cohorts() const { return cohorts_; }
    [[nodiscard]] const OfEvent& of(EventId event) const { return ofEvent_[event]; }
    [[nodiscard]] std::vector<MonitorId> mustsOf(EventId event) const;

    [[nodiscard]] const Cost& startCost(EventId event, SlotId slot) const {
        return tables_[ofEvent_[event].byStart + slot];
    }
    /// The room may be none.
    [[nodiscard]] const Cost& roomCost(EventId event, RoomId room) const {
        return tables_[ofEvent_[event].byRoom + (room + 1)];
    }
    /// Of all the rules on the event's own place.
    [[nodiscard]] Cost placeCost(const Booking& booking, Place place) const;

private:
    using Units = std::vector<std::optional<Cost>>;
    void tabulatePlaces(const Units& units);
    void watchSets(const Units& units);
    void watchPeople(const Units& units);

    const Instance& instance_;
    std::vector<Monitor> monitors_;
    std::vector<Cohort> cohorts_;
    std::vector<OfEvent> ofEvent_;
    std::vector<Cost> tables_;
    /// What the spans point into, where the instance has no such list.
    std::vector<std::vector<EventId>> lists_;
};

using MonitorsPtr = std::shared_ptr<const Monitors>;

} // namespace slotwise
