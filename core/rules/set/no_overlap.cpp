#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace no_overlap {

int ofSet(const ResolvedRule& /*rule*/, const EventSet& set) {
    return set.sumOverPairs([](const Booking& a, const Booking& b) { return a.overlaps(b); });
}

Implication implies(const ResolvedRule& /*rule*/) {
    return Implication::Apart;
}

} // namespace no_overlap

/// Deviation: the pairs that overlap.
constinit const RuleKind noOverlap{
    .key = "no_overlap",
    .title = phrase("Rule", "No overlap"),
    .sentence = phrase("Rule", "Hold {events} at different times."),
    .ofSet = no_overlap::ofSet,
    .implies = no_overlap::implies,
};

} // namespace slotwise::kinds
