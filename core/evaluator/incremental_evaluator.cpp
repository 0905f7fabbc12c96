#include "core/evaluator/incremental_evaluator.h"

#include "core/model/lists.h"

#include <cassert>

namespace slotwise {
namespace {

constexpr int lastChangeBit = 63;

bool exceeds(const Cost& cost, const Cost& limit) {
    return cost.musts > limit.musts || cost.penalty > limit.penalty;
}

} // namespace

IncrementalEvaluator::IncrementalEvaluator(MonitorsPtr monitors, const Timetable& timetable)
    : monitors_(std::move(monitors)), days_(instance().week().dayCount()),
      periodsADay_(instance().week().periodCount()), occupancy_(instance(), timetable),
      keptPlaces_(occupancy_.timetable()), keptBookings_(occupancy_.bookings()),
      cohorts_(monitors_->cohorts().size()), loads_(cohorts_.size() * days_),
      dayAmounts_(static_cast<std::size_t>(monitors_->count()) * days_), starters_(cohorts_.size()),
      listed_(instance().eventCount()), trialLoads_(days_), dayClasses_(instance().week().slotCount()),
      load_(instance()) {
    for (const EventId event : instance().eventIds())
        cost_ += monitors_->placeCost(bookingOf(event), placeOf(event));
    monitorStates_.reserve(monitors_->count());
    for (const MonitorId id : monitors_->ids()) {
        monitorStates_.push_back({(*monitors_)[id].unit});
        if ((*monitors_)[id].cohort < 0)
            cost_ += read<true>(id, recount(id, nullptr));
    }
    for (int cohort = 0; cohort < std::ssize(cohorts_); ++cohort)
        cost_ += recountCohort<true>(cohort);
}

void IncrementalEvaluator::takeBack(std::size_t mark) {
    for (; journal_.size() > mark; journal_.pop_back())
        occupancy_.move(journal_.back().first, journal_.back().second);
}

int IncrementalEvaluator::recount(MonitorId id, std::vector<EventId>* culprits) {
    const Monitor& monitor = (*monitors_)[id];
    if (monitor.cohort < 0) {
        const int deviation =
            monitor.kind->ofSet(*monitor.resolved, {instance(), monitor.events, bookings(), culprits});
        if (culprits != nullptr)
            dropRepeats(*culprits);
        return deviation;
    }
    load_.gather(monitor.events, bookings(), monitors_->cohorts()[monitor.cohort].closed);
    const int deviation = load_.measure(*monitor.kind, *monitor.resolved);
    if (culprits != nullptr && deviation > 0)
        append(*culprits, load_.culprits());
    return deviation;
}

template <bool keeping>
Cost IncrementalEvaluator::read(int id, int deviation) {
    MonitorState& state = monitorStates_[id];
    if constexpr (keeping) {
        state.deviation = deviation;
        if (deviation > 0 && state.position < 0 && state.unit.musts > 0) {
            state.position = static_cast<int>(broken_.size());
            broken_.emplace_back(id);
        } else if (deviation == 0 && state.position >= 0) {
            monitorStates_[broken_.back()].position = state.position;
            broken_[state.position] = broken_.back();
            broken_.pop_back();
            state.position = -1;
        }
    }
    return state.unit * deviation;
}

template <bool keeping>
Cost IncrementalEvaluator::recountCohort(int index) {
    const Cohort& cohort = monitors_->cohorts()[index];
    load_.gather(cohort.events, bookings(), cohort.closed);
    Cost cost;
    for (int id = cohort.firstMonitor; id < cohort.endMonitor; ++id) {
        cost += read<keeping>(id, load_.measure(*(*monitors_)[id].kind, *(*monitors_)[id].resolved));
        if constexpr (keeping) {
            monitorStates_[id].sumOfDays = load_.sumOfDays();
            for (int day = 0; day < days_; ++day)
                dayAmounts_[static_cast<std::size_t>(id) * days_ + day] =
                    static_cast<std::int16_t>(load_.amountOn(day));
        }
    }
    if constexpr (keeping) {
        std::copy(load_.loads().begin(), load_.loads().end(),
                  &loads_[static_cast<std::size_t>(index) * days_]);
        cohorts_[index] = {cost, 0, load_.unplacedPeriods(), load_.unplacedEvents(), load_.doubleBooked()};
        if (cohort.readsClasses) {
            starters_[index].resize(instance().week().slotCount());
            for (const EventId event : cohort.events)
                keepStart(index, bookingOf(event));
        }
    }
    return cost;
}

void IncrementalEvaluator::keepStart(int cohort, const Booking& booking) {
    if (booking.placed())
        starters_[cohort][booking.day * periodsADay_ + booking.first] = booking.event;
}

/// The cohort's classes on that day after the tentative moves, in order of start.
std::span<const Booking* const> IncrementalEvaluator::trialClasses(int cohort, int day, DayMask window) {
    const DayMask starts = trialLoads_[day].starts;
    const std::span all(&dayClasses_[day * periodsADay_], countOf(starts));
    if ((listedDays_ >> day & 1) == 0) {
        listedDays_ |= std::uint64_t{1} << day;
        auto next = all.begin();
        // A start that is new has no event yet, or a stale one. The changes put that right.
        forEachBit<int>(starts, day * periodsADay_,
                        [&](int slot) { *next++ = bookings() + std::max<int>(0, starters_[cohort][slot]); });
        forEachBit<int>(cohorts_[cohort].changes, 0, [&](int change) {
            if (const Booking& booking = bookingOf(changed_[change]); booking.day == day)
                all[countOf(starts & periodsBetween(0, booking.first))] = &booking;
        });
    }
    if ((trialLoads_[day].busy & ~window) == 0)
        return all;
    classes_.clear();
    std::copy_if(all.begin(), all.end(), std::back_inserter(classes_),
                 [&](const Booking* booking) { return (booking->periods & window) != 0; });
    return classes_;
}

/// Recounts only the days that the changes touch, and stops at the first monitor that passes the limit.
template <bool keeping>
Cost IncrementalEvaluator::evaluateCohort(int index, const Cost& limit) {
    CohortState& state = cohorts_[index];
    if (state.doubleBooked || state.changes >> lastChangeBit != 0)
        return recountCohort<keeping>(index);
    const Cohort& cohort = monitors_->cohorts()[index];
    DayLoad* kept = &loads_[static_cast<std::size_t>(index) * days_];
    DayLoad* loads = trialLoads_.data();
    for (int day = 0; day < days_; ++day)
        loads[day] = kept[day];
    int unplacedPeriods = state.unplacedPeriods;
    int unplacedEvents = state.unplacedEvents;
    std::uint64_t touchedDays = 0;
    DayMask overlap = 0;
    const auto toggle = [&](const Booking& booking, int sign) {
        if (!booking.placed()) {
            unplacedPeriods += sign * booking.length;
            unplacedEvents += sign;
            return;
        }
        DayLoad& load = loads[booking.day];
        overlap |= sign > 0 ? load.busy & booking.periods : 0;
        load = {load.busy ^ booking.periods, load.starts ^ DayMask{1} << booking.first};
        touchedDays |= std::uint64_t{1} << booking.day;
    };
    forEachBit<int>(state.changes, 0, [&](int change) { toggle(keptBookings_[changed_[change]], -1); });
    forEachBit<int>(state.changes, 0, [&](int change) { toggle(bookingOf(changed_[change]), 1); });
    if (overlap != 0)
        return recountCohort<keeping>(index);

    const Instance& problem = instance();
    const DayMask wholeDay = periodsBetween(0, periodsADay_);
    listedDays_ = 0;
    Cost cost;
    for (int id = cohort.firstMonitor; id < cohort.endMonitor && !exceeds(cost, limit); ++id) {
        const RuleKind& kind = *(*monitors_)[id].kind;
        const ResolvedRule& resolved = *(*monitors_)[id].resolved;
        std::int16_t* amounts = &dayAmounts_[static_cast<std::size_t>(id) * days_];
        int sum = monitorStates_[id].sumOfDays;
        forEachBit<int>(kind.ofDay != nullptr ? touchedDays : 0, 0, [&](int day) {
            const std::span<const Booking* const> classes =
                kind.readsClasses ? trialClasses(index, day, resolved.times[day])
                                  : std::span<const Booking* const>();
            const int amount =
                kind.ofDay(resolved, personDay(problem, wholeDay, loads[day], resolved.times[day],
                                               cohort.closed[day], false, classes))
                    .amount;
            sum += amount - amounts[day];
            if constexpr (keeping)
                amounts[day] = static_cast<std::int16_t>(amount);
        });
        if constexpr (keeping)
            monitorStates_[id].sumOfDays = sum;
        cost += read<keeping>(id, kind.ofWeek == nullptr
                                      ? sum
                                      : kind.ofWeek(resolved,
                                                    {trialLoads_, resolved.times.data(), cohort.closed,
                                                     periodsADay_, unplacedPeriods, unplacedEvents, nullptr},
                                                    sum));
    }
    if constexpr (keeping) {
        std::copy_n(loads, days_, kept);
        forEachBit<int>(cohort.readsClasses ? state.changes : 0, 0,
                        [&](int change) { keepStart(index, bookingOf(changed_[change])); });
        state = {cost, 0, unplacedPeriods, unplacedEvents, false};
    }
    return cost;
}

std::span<const EventId> IncrementalEvaluator::changedEvents() {
    changed_.clear();
    for (const auto& [event, left] : journal_)
        if (listed_[event] == 0 && placeOf(event) != keptPlaces_[event]) {
            listed_[event] = 1;
            changed_.push_back(event);
        }
    for (const EventId event : changed_)
        listed_[event] = 0;
    return changed_;
}

/// First takes off all that the touched monitors cost now. From there `change` only rises, so it can give up
/// as soon as it passes the limit.
template <bool keeping>
bool IncrementalEvaluator::evaluate(Cost& change, const Cost& limit) {
    const Monitors& monitors = *monitors_;
    changedEvents();
    metSets_.clear();
    metCohorts_.clear();
    for (std::size_t index = 0; index < changed_.size(); ++index) {
        const EventId event = changed_[index];
        const Monitors::OfEvent& of = monitors.of(event);
        change += monitors.placeCost(bookingOf(event), placeOf(event));
        change -= monitors.placeCost(keptBookings_[event], keptPlaces_[event]);
        const bool newTime = placeOf(event).slot != keptPlaces_[event].slot;
        if (!newTime && !of.readsRoom)
            continue;
        const bool newRoom = placeOf(event).room != keptPlaces_[event].room;
        const bool comesOrGoes = placeOf(event).valid() != keptPlaces_[event].valid();
        for (const MonitorId id : of.sets)
            if (const RuleKind& kind = *monitors[id].kind;
                !monitorStates_[id].met &&
                ((newTime && (kind.readsTime || comesOrGoes)) || (newRoom && kind.readsRoom))) {
                monitorStates_[id].met = true;
                metSets_.push_back(id);
                change -= read<false>(id, monitorStates_[id].deviation);
            }
        const std::uint64_t bit = std::uint64_t{1} << std::min<std::size_t>(index, lastChangeBit);
        for (const int cohort : of.cohorts) {
            if (!newTime && !monitors.cohorts()[cohort].readsRoom)
                continue;
            CohortState& state = cohorts_[cohort];
            if (state.changes == 0) {
                metCohorts_.push_back(cohort);
                change -= state.cost;
            }
            state.changes |= bit;
        }
    }
    bool within = !exceeds(change, limit);
    for (const MonitorId id : metSets_) {
        monitorStates_[id].met = false;
        if (!within)
            continue;
        const Monitor& monitor = monitors[id];
        change += read<keeping>(
            id, monitor.kind->ofSet(*monitor.resolved, {instance(), monitor.events, bookings(), nullptr}));
        within = !exceeds(change, limit);
    }
    for (const int cohort : metCohorts_) {
        if (within) {
            change +=
                evaluateCohort<keeping>(cohort, {limit.musts - change.musts, limit.penalty - change.penalty});
            within = !exceeds(change, limit);
        }
        cohorts_[cohort].changes = 0;
    }
    return within;
}

std::optional<Cost> IncrementalEvaluator::priceWithin(const Cost& limit) {
    Cost change;
    return evaluate<false>(change, limit) ? std::optional(change) : std::nullopt;
}

Cost IncrementalEvaluator::priceOf(std::span<const Move> moves) {
    const std::size_t before = mark();
    for (const Move& made : moves)
        move(made.event, made.to);
    const Cost change = price();
    takeBack(before);
    return change;
}

void IncrementalEvaluator::keep() {
    evaluate<true>(cost_, unlimited);
    for (const EventId event : changed_) {
        keptPlaces_[event] = placeOf(event);
        keptBookings_[event] = bookingOf(event);
    }
    journal_.clear();
    assert(allOf(metSets_, [&](MonitorId id) { return deviation(id) == recount(id, nullptr); }));
    assert(allOf(metCohorts_,
                 [&](int cohort) { return cohorts_[cohort].cost == recountCohort<false>(cohort); }));
}

Penalty IncrementalEvaluator::penaltyAround(EventId event) const {
    const Monitors::OfEvent& of = monitors_->of(event);
    Penalty penalty = monitors_->placeCost(keptBookings_[event], keptPlaces_[event]).penalty;
    for (const MonitorId id : of.sets)
        penalty += monitorStates_[id].unit.penalty * monitorStates_[id].deviation;
    for (const int cohort : of.cohorts)
        penalty += cohorts_[cohort].cost.penalty;
    return penalty;
}

void IncrementalEvaluator::setUrgency(MonitorId id, int urgency) {
    MonitorState& state = monitorStates_[id];
    const std::int64_t change = (urgency - state.unit.musts) * state.deviation;
    state.unit.musts = urgency;
    cost_.musts += change;
    if (const int cohort = (*monitors_)[id].cohort; cohort >= 0)
        cohorts_[cohort].cost.musts += change;
}

} // namespace slotwise
