#pragma once

#include "core/model/day_mask.h"
#include "core/model/ids.h"
#include "core/model/limits.h"

#include <bitset>
#include <optional>
#include <string>
#include <vector>

namespace slotwise {

/// A bit for each slot of the week.
using SlotSet = std::bitset<limits::slots>;

/// A teaching day has a weekday, a label or both.
struct Day {
    /// From 0 for Monday. One that comes again belongs to the next week of a cycle.
    std::optional<int> weekday;
    std::string label;
    bool operator==(const Day&) const = default;
};

/// A period has clock times, a label or both.
struct Period {
    /// In minutes after midnight. Both are 0 where the times are not known.
    int start = 0;
    int end = 0;
    std::string label;

    [[nodiscard]] bool timed() const { return start != 0 || end != 0; }
    bool operator==(const Period&) const = default;
};

/// The teaching week, or a cycle of several. Slots are numbered day by day.
struct Week {
    std::vector<Day> days;
    /// Those with times are in rising order, without overlap.
    std::vector<Period> periods;
    /// Closed to everyone.
    SlotSet breaks;

    /// Days from Monday, and periods on the hour from 08:00 or as much earlier as they need.
    static Week regular(int days, int periods);
    /// The week of a new project: Monday to Friday, nine periods from 08:00.
    static Week standard();

    [[nodiscard]] int dayCount() const { return static_cast<int>(days.size()); }
    [[nodiscard]] int periodCount() const { return static_cast<int>(periods.size()); }
    [[nodiscard]] int slotCount() const { return dayCount() * periodCount(); }
    [[nodiscard]] IdRange<SlotId> slotIds() const { return IdRange<SlotId>(slotCount()); }
    [[nodiscard]] SlotId slot(int day, int period) const { return SlotId(day * periodCount() + period); }
    [[nodiscard]] int dayOf(SlotId slot) const { return slot / periodCount(); }
    [[nodiscard]] int periodOf(SlotId slot) const { return slot % periodCount(); }
    [[nodiscard]] bool isLastOfDay(SlotId slot) const { return periodOf(slot) == periodCount() - 1; }
    [[nodiscard]] SlotSet allSlots() const { return ~SlotSet() >> (limits::slots - slotCount()); }
    [[nodiscard]] DayMask wholeDay() const { return periodsBetween(0, periodCount()); }

    /// By day.
    [[nodiscard]] std::vector<DayMask> masksOf(const SlotSet& slots) const;
    [[nodiscard]] std::vector<SlotId> listOf(const SlotSet& slots) const;
    /// The slots from which `length` periods of one day are all among the open ones.
    [[nodiscard]] SlotSet startsWithin(const SlotSet& open, int length) const;
    /// How often the day's weekday has come before it.
    [[nodiscard]] int weekOfCycle(int day) const;
    /// Every day has a weekday, and every period its times.
    [[nodiscard]] bool fitsCalendar() const;

    bool operator==(const Week&) const = default;
};

SlotSet setOf(const std::vector<SlotId>& slots);

/// The same day and period in another week, if it has them.
SlotId sameSlot(SlotId slot, const Week& from, const Week& to);

} // namespace slotwise
