#include "core/model/week.h"

#include <algorithm>

namespace slotwise {

Week Week::regular(int days, int periods) {
    Week week;
    for (int day = 0; day < days; ++day)
        week.days.push_back({day % limits::weekdays});
    const int firstHour = std::clamp(24 - periods, 0, 8);
    for (int hour = firstHour; hour < firstHour + periods; ++hour)
        week.periods.push_back({hour * 60, hour * 60 + 45});
    return week;
}

Week Week::standard() {
    return regular(5, 9);
}

std::vector<DayMask> Week::masksOf(const SlotSet& slots) const {
    std::vector<DayMask> masks(days.size());
    for (int day = 0; day < dayCount(); ++day)
        for (int period = 0; period < periodCount(); ++period)
            masks[day] |= DayMask{slots[slot(day, period)]} << period;
    return masks;
}

std::vector<SlotId> Week::listOf(const SlotSet& slots) const {
    std::vector<SlotId> list;
    for (const SlotId slot : slotIds())
        if (slots[slot])
            list.push_back(slot);
    return list;
}

SlotSet Week::startsWithin(const SlotSet& open, int length) const {
    SlotSet starts = open;
    for (int later = 1; later < length; ++later) {
        starts &= open >> later;
        for (int day = 0; day < dayCount() && later <= periodCount(); ++day)
            starts[slot(day, periodCount() - later)] = false;
    }
    return starts;
}

int Week::weekOfCycle(int day) const {
    return static_cast<int>(std::count_if(days.begin(), days.begin() + day, [&](const Day& earlier) {
        return earlier.weekday && earlier.weekday == days[day].weekday;
    }));
}

bool Week::fitsCalendar() const {
    return std::all_of(days.begin(), days.end(), [](const Day& day) { return day.weekday.has_value(); }) &&
           std::all_of(periods.begin(), periods.end(), [](const Period& period) { return period.timed(); });
}

SlotSet setOf(const std::vector<SlotId>& slots) {
    SlotSet set;
    for (const SlotId slot : slots)
        set[slot] = true;
    return set;
}

SlotId sameSlot(SlotId slot, const Week& from, const Week& to) {
    const int day = from.dayOf(slot);
    const int period = from.periodOf(slot);
    if (period >= to.periodCount())
        return {};
    const Day& old = from.days[day];
    for (int other = 0; other < to.dayCount(); ++other)
        if (old.weekday
                ? to.days[other].weekday == old.weekday && to.weekOfCycle(other) == from.weekOfCycle(day)
                : to.days[other].label == old.label)
            return to.slot(other, period);
    const bool renamed = !old.label.empty() && from.dayCount() == to.dayCount();
    return renamed ? to.slot(day, period) : SlotId();
}

} // namespace slotwise
