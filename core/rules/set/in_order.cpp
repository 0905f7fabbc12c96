#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace in_order {

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    return set.sumOverPairs([&](const Booking& a, const Booking& b) {
        return a.day == b.day ? a.end > b.first : rule.numbers[0] == 0 && a.day > b.day;
    });
}

Implication implies(const ResolvedRule& rule) {
    return rule.numbers[0] == 0 ? Implication::Order : Implication::None;
}

} // namespace in_order

/// Deviation: the pairs of which the first does not end before the second starts.
constinit const RuleKind inOrder{
    .key = "in_order",
    .title = phrase("Rule", "In order"),
    .sentence = phrase("Rule", "Hold {events} in this order, {when}."),
    .parameters = {RuleParameter::choice("when", {"always", phrase("Rule", "through the week")},
                                         {"same_day", phrase("Rule", "when they share a day")})},
    .ordered = true,
    .ofSet = in_order::ofSet,
    .implies = in_order::implies,
};

} // namespace slotwise::kinds
