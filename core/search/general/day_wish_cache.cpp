#include "core/search/general/day_wish_cache.h"

#include "core/model/lists.h"
#include "core/search/fitted/general.h"

#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace slotwise::search {
namespace {

constexpr int startsShift = limits::periods;
constexpr int profileShift = 2 * limits::periods;
/// The last is left for a pattern that no day has.
constexpr std::size_t mostProfileDays = (std::size_t{1} << (wordBits - profileShift)) - 1;
constexpr int rememberedBits = 13;
constexpr int mostSamples = 8;

bool judgesDaysAlone(const Rule& rule) {
    const RuleKind& kind = *rule.kind;
    return !rule.must && kind.ofDay != nullptr && !kind.readsClasses &&
           (kind.ofWeek == nullptr || kind.wishSumsDays);
}

bool doubleBooks(const Monitors& monitors, const Timetable& timetable) {
    const Instance& instance = monitors.instance();
    const std::vector<Booking> bookings = instance.bookings(timetable);
    PersonLoad load(instance);
    return anyOf(monitors.cohorts(), [&](const Cohort& cohort) {
        load.gather(cohort.events, bookings.data(), cohort.closed);
        return load.doubleBooked();
    });
}

} // namespace

DayWishCache::Shared::Shared(MonitorsPtr allRules, const Timetable& timetable)
    : instance_(allRules->instance()), otherRules_(std::move(allRules)), cohortsOf_(instance_.eventCount()) {
    const Monitors own(instance_, [](const Rule& rule) {
        return judgesDaysAlone(rule) ? std::optional(rule.weight) : std::nullopt;
    });
    if (own.count() > 0 && !doubleBooks(own, timetable) && takeIn(own))
        otherRules_ = std::make_shared<const Monitors>(instance_, [](const Rule& rule) {
            return judgesDaysAlone(rule) ? std::nullopt : std::optional(rule.weight);
        });
}

bool DayWishCache::Shared::takeIn(const Monitors& monitors) {
    std::map<Profile, int> known;
    std::vector<Scaled> cohorts;
    for (const Cohort& cohort : monitors.cohorts()) {
        Penalty factor = 0;
        for (int id = cohort.firstMonitor; id < cohort.endMonitor; ++id)
            factor = std::gcd(factor, monitors[id].unit.penalty);
        Profile profile{cohort.closed};
        for (int id = cohort.firstMonitor; id < cohort.endMonitor && factor > 0; ++id)
            profile.wishes.emplace_back(monitors[id].rule, monitors[id].unit.penalty / factor);
        const auto [entry, added] = known.try_emplace(profile, static_cast<int>(known.size()));
        if (added)
            profiles_.push_back(std::move(profile));
        cohorts.push_back({entry->second, factor});
    }
    if (profiles_.size() * instance_.week().dayCount() > mostProfileDays)
        return false;
    cohorts_ = std::move(cohorts);
    float meanCohorts = 0;
    for (const Cohort& cohort : monitors.cohorts())
        meanCohorts += static_cast<float>(cohort.events.size()) / static_cast<float>(instance_.eventCount());
    samples_ = std::clamp(static_cast<int>(meanCohorts / fitted::sampleSize), 1, mostSamples);
    cohortsOf_.resize(static_cast<std::size_t>(instance_.eventCount()) * samples_);
    for (const EventId event : instance_.eventIds())
        for (const int cohort : monitors.of(event).cohorts)
            cohortsOf_[event * samples_ + cohort % samples_].push_back(cohort);
    return true;
}

DayWishCache::DayWishCache(const Shared& shared, IncrementalEvaluator& evaluator)
    : shared_(shared), evaluator_(evaluator), remembered_(std::size_t{1} << rememberedBits) {
    const Week& week = shared.instance_.week();
    const int days = week.dayCount();
    for (int day = 0; day < days; ++day)
        for (const auto [profile, factor] : shared.cohorts_)
            cells_.push_back({static_cast<Pattern>(profile * days + day) << profileShift, 0, 0, factor});
    for (Cell& cell : cells_)
        penalty_ += settle<true>(cell);
    for (const SlotId slot : week.slotIds())
        slots_.emplace_back(week.dayOf(slot), week.periodOf(slot));
    for (const EventId event : shared.instance_.eventIds())
        mark(event, evaluator.placeOf(event).slot);
    keepMarks();
}

Penalty DayWishCache::count(Pattern pattern) const {
    const Instance& instance = shared_.instance_;
    const auto [profile, day] =
        std::div(static_cast<int>(pattern >> profileShift), instance.week().dayCount());
    const DayMask wholeDay = instance.week().wholeDay();
    const DayLoad load{static_cast<DayMask>(pattern & wholeDay),
                       static_cast<DayMask>(pattern >> startsShift & wholeDay)};
    const auto& [closed, wishes] = shared_.profiles_[profile];
    Penalty cost = 0;
    for (const auto& [rule, weight] : wishes) {
        const ResolvedRule& resolved = instance.resolved(rule);
        const PersonDay seen =
            personDay(instance, wholeDay, load, resolved.times[day], closed[day], false, {});
        cost += weight * instance.rule(rule).kind->ofDay(resolved, seen).amount;
    }
    return cost;
}

void DayWishCache::mark(EventId event, SlotId start) {
    if (!start.valid())
        return;
    const auto [day, first] = slots_[start];
    marks_.push_back({cells_.data() + day * shared_.cohorts_.size(),
                      periodsBetween(first, first + evaluator_.occupancy().timeAt(event, start).length()) |
                          Pattern{1} << (startsShift + first),
                      &shared_.cohortsOf_[event * shared_.samples_]});
}

/// A second call on the same cell finds no flips, and so no change.
template <bool keeping>
Penalty DayWishCache::settle(Cell& cell) {
    const Pattern pattern = cell.kept ^ std::exchange(cell.flips, 0);
    Remembered& entry = remembered_[pattern * 0x9e3779b97f4a7c15 >> (wordBits - rememberedBits)];
    if (entry.pattern != pattern) [[unlikely]]
        entry = {pattern, count(pattern)};
    const Penalty change = cell.factor * (entry.cost - cell.cost);
    if constexpr (keeping) {
        cell.kept = pattern;
        cell.cost = entry.cost;
    }
    return change;
}

template <bool keeping>
void DayWishCache::evaluate(int sample, Sum& sum) {
    for (const auto [day, bits, cohorts] : marks_)
        for (const int cohort : cohorts[sample])
            day[cohort].flips ^= bits;
    Penalty changes = 0;
    float squares = 0;
    for (const auto [day, bits, cohorts] : marks_)
        for (const int cohort : cohorts[sample]) {
            const Penalty change = settle<keeping>(day[cohort]);
            changes += change;
            squares += static_cast<float>(change) * static_cast<float>(change);
        }
    sum = {sum.changes + changes, sum.squares + squares};
}

std::optional<Penalty> DayWishCache::price(std::span<const Retiming> plan, float limit) {
    if (shared_.cohorts_.empty())
        return 0;
    marks_.clear();
    for (const Retiming& part : plan) {
        mark(part.event, part.from);
        mark(part.event, part.to);
    }
    Sum sum;
    for (int sample = 0;;) {
        evaluate<false>(sample++, sum);
        if (sample == shared_.samples_)
            return sum.changes;
        const float seen = static_cast<float>(sample) / static_cast<float>(shared_.samples_);
        if (static_cast<float>(sum.changes) - fitted::sureness * std::sqrt((1 - seen) * sum.squares) >
            seen * limit)
            return std::nullopt;
    }
}

void DayWishCache::keepMarks() {
    Sum sum;
    for (int sample = 0; sample < shared_.samples_; ++sample)
        evaluate<true>(sample, sum);
    penalty_ += sum.changes;
}

void DayWishCache::keep() {
    if (shared_.cohorts_.empty())
        return;
    marks_.clear();
    for (const EventId event : evaluator_.changedEvents())
        if (evaluator_.placeOf(event).slot != evaluator_.keptPlaceOf(event).slot) {
            mark(event, evaluator_.keptPlaceOf(event).slot);
            mark(event, evaluator_.placeOf(event).slot);
        }
    keepMarks();
}

} // namespace slotwise::search
