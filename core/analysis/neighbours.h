#pragma once

#include "core/model/bits.h"
#include "core/model/instance.h"

#include <unordered_map>

namespace slotwise {

/// The events that may not overlap an event, because they share people with it. Found when first asked for.
class Neighbours {
public:
    explicit Neighbours(const Instance& instance) : instance_(instance) {}

    /// A bit for each event.
    const Word* of(EventId event);

private:
    const Instance& instance_;
    std::unordered_map<int, BitMatrix> rows_;
};

/// The heads that attend both events, where a group of unknown size counts as one.
int sharedStudents(const Instance& instance, EventId a, EventId b);
/// The students of the moved events, each counted once.
int studentsAffected(const Instance& instance, std::span<const Move> moves);

} // namespace slotwise
