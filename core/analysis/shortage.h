#pragma once

#include "core/analysis/proofs.h"

#include <functional>
#include <vector>

namespace slotwise {

/// More items than the bins that they can use will hold: a violation of Hall's condition.
struct Shortage {
    std::vector<int> items;
    std::vector<int> bins;
    int capacity = 0;
};

/// Tries to give each item a bin that it `fits`, and returns the shortages that prevent it, none inside
/// another. Items that fit no bin at all are passed over.
std::vector<Shortage> findShortages(int items, const std::vector<int>& capacities,
                                    const std::function<bool(int item, int bin)>& fits);

/// `periods` has the event of each item.
Proof proofOf(Proof::Kind kind, const Shortage& shortage, const std::vector<EventId>& periods);
/// The same, where the bins are rooms.
Proof tooFewPlaces(const Shortage& shortage, const std::vector<EventId>& periods);

} // namespace slotwise
