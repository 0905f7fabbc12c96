#pragma once

#include "core/model/instance.h"

namespace slotwise {

/// Returns the sets of events on which an enabled must has the given implication.
std::vector<std::vector<EventId>> setsImplying(const Instance& instance, Implication implication);

/// The musts that put events in order. For each event, it lists those that must end before it starts and
/// those that must start after it ends.
struct Orderings {
    explicit Orderings(const Instance& instance);

    std::vector<std::vector<EventId>> earlier;
    std::vector<std::vector<EventId>> later;
};

} // namespace slotwise
