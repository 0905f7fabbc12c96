#pragma once

#include "core/conflict/occupancy.h"
#include "core/evaluator/monitors.h"
#include "core/score/person_load.h"

#include <limits>

namespace slotwise {

/// Holds a timetable and its cost, and prices a move by measuring only the rules that it touches. The
/// timetable may break anything.
///
/// Moves are tentative. They show at once in the places and the occupancy, can be priced together, and are
/// then kept or taken back. Each thread needs an evaluator of its own. The instance must outlive it.
class IncrementalEvaluator {
public:
    IncrementalEvaluator(MonitorsPtr monitors, const Timetable& timetable);
    /// With every rule.
    IncrementalEvaluator(const Instance& instance, const Timetable& timetable)
        : IncrementalEvaluator(std::make_shared<const Monitors>(instance), timetable) {}

    [[nodiscard]] const Instance& instance() const { return monitors_->instance(); }
    [[nodiscard]] const Monitors& monitors() const { return *monitors_; }

    // With the tentative moves.
    [[nodiscard]] const Timetable& timetable() const { return occupancy_.timetable(); }
    [[nodiscard]] Place placeOf(EventId event) const { return occupancy_.placeOf(event); }
    [[nodiscard]] const Booking& bookingOf(EventId event) const { return bookings()[event]; }
    [[nodiscard]] const Occupancy& occupancy() const { return occupancy_; }
    /// Returns the monitor's deviation, counted from scratch, and adds the events to blame to `culprits`
    /// unless that is null.
    int recount(MonitorId id, std::vector<EventId>* culprits);

    void move(EventId event, Place to) {
        journal_.emplace_back(event, placeOf(event));
        occupancy_.move(event, to);
    }
    /// Unplaces the event, tentatively.
    void lift(EventId event) { move(event, Place()); }
    void moveAll(const Timetable& timetable) {
        for (const EventId event : instance().eventIds())
            move(event, timetable[event]);
    }
    /// For takeBack().
    [[nodiscard]] std::size_t mark() const { return journal_.size(); }
    /// Undoes the tentative moves that were made since the mark, or by default all of them.
    void takeBack(std::size_t mark = 0);
    /// Each event that was moved tentatively, and the place that it left then.
    [[nodiscard]] std::span<const std::pair<EventId, Place>> journal() const { return journal_; }

    /// The events that are not in their kept places, once each. The list is valid until the next pricing.
    std::span<const EventId> changedEvents();

    /// What the tentative moves would change.
    Cost price() { return priceWithin(unlimited).value_or(Cost()); }
    /// Returns what price() would, or none as soon as the change in the musts or in the penalty is sure to
    /// exceed its limit.
    std::optional<Cost> priceWithin(const Cost& limit);
    /// The same as price() after these further moves, which it takes back again.
    Cost priceOf(std::span<const Move> moves);
    void keep();

    // As last kept.
    [[nodiscard]] const Cost& cost() const { return cost_; }
    [[nodiscard]] Place keptPlaceOf(EventId event) const { return keptPlaces_[event]; }
    [[nodiscard]] const Booking& keptBookingOf(EventId event) const { return keptBookings_[event]; }
    [[nodiscard]] int deviation(MonitorId id) const { return monitorStates_[id].deviation; }
    /// The most by which moving the event can lower the penalty.
    [[nodiscard]] Penalty penaltyAround(EventId event) const;
    /// In no fixed order.
    [[nodiscard]] const std::vector<MonitorId>& brokenMusts() const { return broken_; }

    /// A must's weight: what a unit of its deviation adds to Cost::musts. It is 1 at first.
    [[nodiscard]] int urgency(MonitorId id) const { return static_cast<int>(monitorStates_[id].unit.musts); }
    void setUrgency(MonitorId id, int urgency);

    static constexpr Cost unlimited{std::numeric_limits<std::int64_t>::max() / 2,
                                    std::numeric_limits<Penalty>::max() / 2};

private:
    struct MonitorState {
        Cost unit;
        int deviation = 0;
        int sumOfDays = 0;
        /// In broken_, or -1.
        int position = -1;
        /// Whether the present pricing has met it yet.
        bool met = false;
    };
    struct CohortState {
        Cost cost;
        /// A bit for each of changed_ that belongs to it. The last bit stands for all the rest.
        std::uint64_t changes = 0;
        int unplacedPeriods = 0;
        int unplacedEvents = 0;
        bool doubleBooked = false;
    };

    [[nodiscard]] const Booking* bookings() const { return occupancy_.bookings().data(); }

    template <bool keeping>
    bool evaluate(Cost& change, const Cost& limit);
    template <bool keeping>
    Cost evaluateCohort(int index, const Cost& limit);
    std::span<const Booking* const> trialClasses(int cohort, int day, DayMask window);
    void keepStart(int cohort, const Booking& booking);
    template <bool keeping>
    Cost recountCohort(int index);
    template <bool keeping>
    Cost read(int id, int deviation);

    MonitorsPtr monitors_;
    int days_;
    int periodsADay_;

    Occupancy occupancy_;
    std::vector<std::pair<EventId, Place>> journal_;

    Timetable keptPlaces_;
    std::vector<Booking> keptBookings_;
    Cost cost_;
    std::vector<MonitorState> monitorStates_;
    std::vector<CohortState> cohorts_;
    /// For each cohort and day.
    std::vector<DayLoad> loads_;
    /// For each monitor and day: the deviation. It is not kept up while the cohort is double-booked.
    std::vector<std::int16_t> dayAmounts_;
    /// For each cohort whose rules read classes, and each slot in which a class of theirs starts: that event.
    std::vector<std::vector<EventId>> starters_;
    std::vector<MonitorId> broken_;

    // Scratch.
    std::vector<EventId> changed_;
    std::vector<std::uint8_t> listed_;
    std::vector<MonitorId> metSets_;
    std::vector<int> metCohorts_;
    std::vector<DayLoad> trialLoads_;
    /// For each day and period: the classes of the cohort that is being priced, on the days in listedDays_.
    std::vector<const Booking*> dayClasses_;
    std::uint64_t listedDays_ = 0;
    std::vector<const Booking*> classes_;
    PersonLoad load_;
};

} // namespace slotwise
