#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace back_to_back {

/// Whether the placed events lie on one day, with no more between them than the unplaced ones can fill.
bool formOneBlock(const EventSet& set, bool inOrder) {
    const Booking* previous = nullptr;
    DayMask busy = 0;
    int unplacedPeriods = 0;
    int skippedPeriods = 0;
    for (int index = 0; index < set.size(); ++index) {
        const Booking& next = set[index];
        if (!next.placed()) {
            unplacedPeriods += next.length;
            skippedPeriods += next.length;
            continue;
        }
        if (previous != nullptr && (next.day != previous->day || (next.periods & busy) != 0))
            return false;
        if (previous != nullptr && inOrder &&
            (next.first < previous->end || countOf(periodsBetween(previous->end, next.first) &
                                                   ~set.instance.breaksOn(next.day)) > skippedPeriods))
            return false;
        busy |= next.periods;
        previous = &next;
        skippedPeriods = 0;
    }
    return previous == nullptr ||
           countOf(spanOf(busy) & ~busy & ~set.instance.breaksOn(previous->day)) <= unplacedPeriods;
}

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    return set.blameAllFor(formOneBlock(set, rule.numbers[0] == 0) ? 0 : 1);
}

Implication implies(const ResolvedRule& /*rule*/) {
    return Implication::Bound;
}

} // namespace back_to_back

/// Deviation: 1. Breaks may lie between them.
constinit const RuleKind backToBack{
    .key = "back_to_back",
    .title = phrase("Rule", "Back to back"),
    .sentence = phrase("Rule", "Hold {events} back to back, {order}."),
    .parameters = {RuleParameter::choice("order", {"listed", phrase("Rule", "in this order")},
                                         {"any", phrase("Rule", "in any order")})},
    .ordered = true,
    .ofSet = back_to_back::ofSet,
    .implies = back_to_back::implies,
};

} // namespace slotwise::kinds
