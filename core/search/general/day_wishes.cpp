#include "core/search/general/day_wishes.h"

#include "core/model/lists.h"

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
    for (const EventId event : instance_.eventIds())
        tracksOf_[event] = monitors.of(event).tracks;
    return true;
}

DayWishes::DayWishes(const Table& table, Board& board)
    : table_(table), board_(board), remembered_(std::size_t{1} << rememberedBits) {
    const int days = table.instance_.week().dayCount();
    for (int day = 0; day < days; ++day)
        for (const auto [profile, factor] : table.tracks_)
            cells_.push_back({static_cast<Pattern>(profile * days + day) << profileShift, 0, 0, factor});
    for (const EventId event : table.instance_.eventIds())
        flip(board.bookingOf(event));
    for (Cell& cell : cells_)
        penalty_ += settle<true>(cell);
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
        const Terms& terms = instance.terms(rule);
        const PersonDay seen = personDay(instance, wholeDay, load, terms.times[day], closed[day], false, {});
        cost += weight * instance.rule(rule).kind->ofDay(terms, seen).amount;
    }
    return cost;
}

void DayWishes::flip(const Booking& booking) {
    if (!booking.placed())
        return;
    const Pattern bits = booking.periods | Pattern{1} << (startsShift + booking.first);
    Cell* day = cells_.data() + booking.day * table_.tracks_.size();
    for (const int track : table_.tracksOf_[booking.event])
        day[track].flips ^= bits;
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
Penalty DayWishes::evaluate() {
    const std::span<const EventId> changed = board_.changedEvents();
    const auto forEachBooking = [&](auto visit) {
        for (const EventId event : changed)
            if (board_.placeOf(event).slot != board_.keptPlaceOf(event).slot) {
                visit(board_.keptBookingOf(event));
                visit(board_.bookingOf(event));
            }
    };
    forEachBooking([&](const Booking& booking) { flip(booking); });
    Penalty change = 0;
    forEachBooking([&](const Booking& booking) {
        if (!booking.placed())
            return;
        Cell* day = cells_.data() + booking.day * table_.tracks_.size();
        for (const int track : table_.tracksOf_[booking.event])
            change += settle<keeping>(day[track]);
    });
    return change;
}

Penalty DayWishes::price() {
    return table_.tracks_.empty() ? 0 : evaluate<false>();
}

void DayWishes::keep() {
    if (!table_.tracks_.empty())
        penalty_ += evaluate<true>();
}

} // namespace slotwise::search
