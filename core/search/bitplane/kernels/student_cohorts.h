#pragma once

#include "core/model/instance.h"

#include <span>

namespace slotwise::search {

/// The students, merged into cohorts that take the same events. Flat arrays keep a walk in the cache.
class StudentCohorts {
public:
    explicit StudentCohorts(const Instance& instance);

    [[nodiscard]] int count() const { return static_cast<int>(sizes_.size()); }
    [[nodiscard]] int size(int cohort) const { return sizes_[cohort]; }
    [[nodiscard]] std::span<const EventId> eventsOf(int cohort) const {
        return {events_.data() + firstEvent_[cohort], events_.data() + firstEvent_[cohort + 1]};
    }
    [[nodiscard]] const std::vector<int>& attending(EventId event) const { return attending_[event]; }

private:
    std::vector<int> sizes_;
    std::vector<int> firstEvent_{0};
    std::vector<EventId> events_;
    std::vector<std::vector<int>> attending_;
};

} // namespace slotwise::search
