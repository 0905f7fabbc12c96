#pragma once

#include "core/model/instance.h"

namespace slotwise {

/// The sets of events of all the musts that imply this.
std::vector<std::vector<EventId>> setsImplying(const Instance& instance, Implication implication);

/// By event: those that must end before it starts, and those that must start after it ends.
struct Orderings {
    explicit Orderings(const Instance& instance);

    std::vector<std::vector<EventId>> earlier;
    std::vector<std::vector<EventId>> later;
};

} // namespace slotwise
