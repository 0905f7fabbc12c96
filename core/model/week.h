#pragma once

#include "core/model/ids.h"
#include "core/model/limits.h"

#include <bitset>
#include <vector>

namespace slotwise {

using SlotSet = std::bitset<limits::slots>;

/// Clock times of a period, in minutes after midnight.
struct Period {
    int start = 0;
    int end = 0;
    bool operator==(const Period&) const = default;
};

/// The teaching week. Slots are numbered day by day.
struct Week {
    /// The weekday of each teaching day, from 0 for Monday, each at most once.
    std::vector<int> weekdays;
    /// In rising order, without overlap.
    std::vector<Period> periods;

    /// Days from Monday, and periods on the hour from 08:00 or as much earlier as they need.
    static Week regular(int days, int periods);
    /// The week of a new project: Monday to Friday, nine periods from 08:00.
    static Week standard();

    [[nodiscard]] int dayCount() const { return static_cast<int>(weekdays.size()); }
    [[nodiscard]] int periodCount() const { return static_cast<int>(periods.size()); }
    [[nodiscard]] int slotCount() const { return dayCount() * periodCount(); }
    [[nodiscard]] IdRange<SlotId> slotIds() const { return IdRange<SlotId>(slotCount()); }
    [[nodiscard]] SlotId slot(int day, int period) const { return SlotId(day * periodCount() + period); }
    [[nodiscard]] int dayOf(SlotId slot) const { return slot / periodCount(); }
    [[nodiscard]] int periodOf(SlotId slot) const { return slot % periodCount(); }
    [[nodiscard]] bool isLastOfDay(SlotId slot) const { return periodOf(slot) == periodCount() - 1; }
    [[nodiscard]] SlotSet allSlots() const { return ~SlotSet() >> (limits::slots - slotCount()); }

    bool operator==(const Week&) const = default;
};

} // namespace slotwise
