#pragma once

#include "core/model/instance.h"

#include <span>

namespace slotwise::search {

/// The students, merged into groups that take the same events. Flat arrays keep a walk in the cache.
class StudentGroups {
public:
    explicit StudentGroups(const Instance& instance);

    [[nodiscard]] int count() const { return static_cast<int>(sizes_.size()); }
    [[nodiscard]] int size(int group) const { return sizes_[group]; }
    [[nodiscard]] std::span<const EventId> eventsOf(int group) const {
        return {events_.data() + firstEvent_[group], events_.data() + firstEvent_[group + 1]};
    }
    [[nodiscard]] const std::vector<int>& attending(EventId event) const { return attending_[event]; }

private:
    std::vector<int> sizes_;
    std::vector<int> firstEvent_{0};
    std::vector<EventId> events_;
    std::vector<std::vector<int>> attending_;
};

} // namespace slotwise::search
