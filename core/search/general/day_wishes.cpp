#include "core/search/general/day_wishes.h"

#include "core/model/lists.h"
#include "core/search/fitted.h"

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
    return anyOf(monitors.tracks(), [&](const Track& track) {
        load.gather(track.events, bookings.data(), track.closed);
        return load.doubleBooked();
    });
}

} // namespace

DayWishes::Table::Table(MonitorsPtr allRules, const Timetable& timetable)
    : instance_(allRules->instance()), otherRules_(std::move(allRules)), tracksOf_(instance_.eventCount()) {
    const Monitors own(instance_, [](const Rule& rule) {
        return judgesDaysAlone(rule) ? std::optional(rule.weight) : std::nullopt;
    });
    if (own.count() > 0 && !doubleBooks(own, timetable) && takeIn(own))
        otherRules_ = std::make_shared<const Monitors>(instance_, [](const Rule& rule) {
            return judgesDaysAlone(rule) ? std::nullopt : std::optional(rule.weight);
        });
}

bool DayWishes::Table::takeIn(const Monitors& monitors) {
    std::map<Profile, int> known;
    std::vector<Scaled> tracks;
    for (const Track& track : monitors.tracks()) {
        Penalty factor = 0;
        for (int id = track.firstMonitor; id < track.endMonitor; ++id)
            factor = std::gcd(factor, monitors[id].unit.penalty);
        Profile profile{track.closed};
        for (int id = track.firstMonitor; id < track.endMonitor && factor > 0; ++id)
            profile.wishes.emplace_back(monitors[id].rule, monitors[id].unit.penalty / factor);
        const auto [entry, added] = known.try_emplace(profile, static_cast<int>(known.size()));
        if (added)
            profiles_.push_back(std::move(profile));
        tracks.push_back({entry->second, factor});
    }
    if (profiles_.size() * instance_.week().dayCount() > mostProfileDays)
        return false;
    tracks_ = std::move(tracks);
    float meanTracks = 0;
    for (const Track& track : monitors.tracks())
        meanTracks += static_cast<float>(track.events.size()) / static_cast<float>(instance_.eventCount());
    samples_ = std::clamp(static_cast<int>(meanTracks / fitted::sampleSize), 1, mostSamples);
    tracksOf_.resize(static_cast<std::size_t>(instance_.eventCount()) * samples_);
    for (const EventId event : instance_.eventIds())
        for (const int track : monitors.of(event).tracks)
            tracksOf_[event * samples_ + track % samples_].push_back(track);
    return true;
}

DayWishes::DayWishes(const Table& table, Board& board)
    : table_(table), board_(board), remembered_(std::size_t{1} << rememberedBits) {
    const Week& week = table.instance_.week();
    const int days = week.dayCount();
    for (int day = 0; day < days; ++day)
        for (const auto [profile, factor] : table.tracks_)
            cells_.push_back({static_cast<Pattern>(profile * days + day) << profileShift, 0, 0, factor});
    for (Cell& cell : cells_)
        penalty_ += settle<true>(cell);
    for (const SlotId slot : week.slotIds())
        slots_.emplace_back(week.dayOf(slot), week.periodOf(slot));
    for (const EventId event : table.instance_.eventIds())
        mark(event, board.placeOf(event).slot);
    keepMarks();
}

Penalty DayWishes::count(Pattern pattern) const {
    const Instance& instance = table_.instance_;
    const auto [profile, day] =
        std::div(static_cast<int>(pattern >> profileShift), instance.week().dayCount());
    const DayMask wholeDay = instance.week().wholeDay();
    const DayLoad load{static_cast<DayMask>(pattern & wholeDay),
                       static_cast<DayMask>(pattern >> startsShift & wholeDay)};
    const auto& [closed, wishes] = table_.profiles_[profile];
    Penalty cost = 0;
    for (const auto& [rule, weight] : wishes) {
        const ResolvedRule& resolved = instance.resolved(rule);
        const PersonDay seen =
            personDay(instance, wholeDay, load, resolved.times[day], closed[day], false, {});
        cost += weight * instance.rule(rule).kind->ofDay(resolved, seen).amount;
    }
    return cost;
}

void DayWishes::mark(EventId event, SlotId start) {
    if (!start.valid())
        return;
    const auto [day, first] = slots_[start];
    marks_.push_back({cells_.data() + day * table_.tracks_.size(),
                      periodsBetween(first, first + board_.periodsFrom(start, event)) |
                          Pattern{1} << (startsShift + first),
                      &table_.tracksOf_[event * table_.samples_]});
}

/// A second call on the same cell finds no flips, and so no change.
template <bool keeping>
Penalty DayWishes::settle(Cell& cell) {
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
void DayWishes::evaluate(int sample, Sum& sum) {
    for (const auto [day, bits, tracks] : marks_)
        for (const int track : tracks[sample])
            day[track].flips ^= bits;
    Penalty changes = 0;
    float squares = 0;
    for (const auto [day, bits, tracks] : marks_)
        for (const int track : tracks[sample]) {
            const Penalty change = settle<keeping>(day[track]);
            changes += change;
            squares += static_cast<float>(change) * static_cast<float>(change);
        }
    sum = {sum.changes + changes, sum.squares + squares};
}

std::optional<Penalty> DayWishes::price(std::span<const Retiming> plan, float limit) {
    if (table_.tracks_.empty())
        return 0;
    marks_.clear();
    for (const Retiming& part : plan) {
        mark(part.event, part.from);
        mark(part.event, part.to);
    }
    Sum sum;
    for (int sample = 0;;) {
        evaluate<false>(sample++, sum);
        if (sample == table_.samples_)
            return sum.changes;
        const float seen = static_cast<float>(sample) / static_cast<float>(table_.samples_);
        if (static_cast<float>(sum.changes) - fitted::sureness * std::sqrt((1 - seen) * sum.squares) >
            seen * limit)
            return std::nullopt;
    }
}

void DayWishes::keepMarks() {
    Sum sum;
    for (int sample = 0; sample < table_.samples_; ++sample)
        evaluate<true>(sample, sum);
    penalty_ += sum.changes;
}

void DayWishes::keep() {
    if (table_.tracks_.empty())
        return;
    marks_.clear();
    for (const EventId event : board_.changedEvents())
        if (board_.placeOf(event).slot != board_.keptPlaceOf(event).slot) {
            mark(event, board_.keptPlaceOf(event).slot);
            mark(event, board_.placeOf(event).slot);
        }
    keepMarks();
}

} // namespace slotwise::search
