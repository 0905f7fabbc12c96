#include "core/score/person_load.h"

namespace slotwise {
namespace {

/// The bookings of those events that lie on the day and touch the window, in order of start.
void listClasses(std::span<const EventId> events, const Booking* bookings, int day, DayMask window,
                 std::vector<const Booking*>& classes) {
    classes.clear();
    for (const EventId event : events) {
        const Booking* booking = bookings + event;
        if (booking->day != day || (booking->periods & window) == 0)
            continue;
        classes.push_back(booking);
        for (std::size_t at = classes.size() - 1; at > 0 && classes[at - 1]->first > booking->first; --at)
            std::swap(classes[at - 1], classes[at]);
    }
}

} // namespace

void PersonLoad::gather(std::span<const EventId> events, const Booking* bookings, const DayMask* closed) {
    events_ = events;
    bookings_ = bookings;
    closed_ = closed;
    std::fill(loads_.begin(), loads_.end(), DayLoad());
    doubleBooked_ = false;
    unplacedPeriods_ = unplacedEvents_ = 0;
    for (const EventId event : events) {
        const Booking& booking = bookings[event];
        if (!booking.placed()) {
            unplacedPeriods_ += booking.length;
            ++unplacedEvents_;
            continue;
        }
        DayLoad& load = loads_[booking.day];
        doubleBooked_ = doubleBooked_ || (load.busy & booking.periods) != 0;
        load.busy |= booking.periods;
        load.starts |= DayMask{1} << booking.first;
    }
}

int PersonLoad::measure(const RuleKind& kind, const ResolvedRule& resolved) {
    const Week& week = instance_->week();
    const DayMask wholeDay = week.wholeDay();
    sumOfDays_ = 0;
    classes_.clear();
    for (int day = 0; day < std::ssize(loads_); ++day) {
        DayFault fault;
        if (kind.ofDay != nullptr) {
            if (kind.readsClasses || doubleBooked_)
                listClasses(events_, bookings_, day, resolved.times[day], classes_);
            fault = kind.ofDay(resolved, personDay(*instance_, wholeDay, loads_[day], resolved.times[day],
                                                   closed_[day], doubleBooked_, classes_));
        }
        sumOfDays_ += faults_[day] = fault.amount;
        blamed_[day] = fault.amount > 0 ? fault.periods : 0;
    }
    if (kind.ofWeek == nullptr)
        return sumOfDays_;
    return kind.ofWeek(resolved,
                       {loads_, resolved.times.data(), closed_, week.periodCount(), unplacedPeriods_,
                        unplacedEvents_, blamed_.data()},
                       sumOfDays_);
}

std::vector<EventId> PersonLoad::culprits(std::optional<int> day) const {
    std::vector<EventId> found;
    for (const EventId event : events_)
        if (const Booking& booking = bookings_[event]; booking.placed() &&
                                                       booking.day == day.value_or(booking.day) &&
                                                       (booking.periods & blamed_[booking.day]) != 0)
            found.push_back(event);
    std::sort(found.begin(), found.end(), [&](EventId a, EventId b) {
        return std::tuple(bookings_[a].day, bookings_[a].first, int{a}) <
               std::tuple(bookings_[b].day, bookings_[b].first, int{b});
    });
    return found;
}

} // namespace slotwise
