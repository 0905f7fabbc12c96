#pragma once

#include "core/model/instance.h"

namespace slotwise {

/// The periods in which one person is busy, gathered from scratch so that rules on people can be measured.
class PersonLoad {
public:
    explicit PersonLoad(const Instance& instance)
        : instance_(&instance), loads_(instance.week().dayCount()), faults_(loads_.size()),
          blamed_(loads_.size()) {}

    /// `bookings` is by event. The arguments must outlive the questions that follow.
    void gather(std::span<const EventId> events, const Booking* bookings, const DayMask* closed);

    [[nodiscard]] std::span<const DayLoad> loads() const { return loads_; }
    [[nodiscard]] bool doubleBooked() const { return doubleBooked_; }
    [[nodiscard]] int unplacedPeriods() const { return unplacedPeriods_; }
    [[nodiscard]] int unplacedEvents() const { return unplacedEvents_; }

    /// Returns the rule's deviation.
    int measure(const RuleKind& kind, const ResolvedRule& resolved);

    // Of the rule that was measured last.
    [[nodiscard]] int amountOn(int day) const { return faults_[day]; }
    [[nodiscard]] int sumOfDays() const { return sumOfDays_; }
    /// In order of time. With a day, only those on it.
    [[nodiscard]] std::vector<EventId> culprits(std::optional<int> day = {}) const;

private:
    const Instance* instance_;
    std::span<const EventId> events_;
    const Booking* bookings_ = nullptr;
    const DayMask* closed_ = nullptr;
    std::vector<DayLoad> loads_;
    bool doubleBooked_ = false;
    int unplacedPeriods_ = 0;
    int unplacedEvents_ = 0;
    std::vector<int> faults_;
    int sumOfDays_ = 0;
    std::vector<DayMask> blamed_;
    std::vector<const Booking*> classes_;
};

inline PersonDay personDay(const Instance& instance, DayMask wholeDay, DayLoad load, DayMask window,
                           DayMask closed, bool doubleBooked, std::span<const Booking* const> classes) {
    return {instance,     wholeDay, load.busy & window, load.starts & window, window & ~closed,
            doubleBooked, classes};
}

} // namespace slotwise
