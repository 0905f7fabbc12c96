#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace same_start {

enum When { SameTime, SameDay, SamePeriod };

int ofSet(const ResolvedRule& rule, const EventSet& set) {
    return set.sumOverPairs([&](const Booking& a, const Booking& b) {
        return (rule.numbers[0] != SamePeriod && a.day != b.day) ||
               (rule.numbers[0] != SameDay && a.first != b.first);
    });
}

Implication implies(const ResolvedRule& rule) {
    return rule.numbers[0] == SameTime ? Implication::Bound : Implication::None;
}

} // namespace same_start

/// Deviation: the pairs that differ.
constinit const RuleKind sameStart{
    .key = "same_start",
    .title = phrase("Rule", "Same day or time"),
    .sentence = phrase("Rule", "Start {events} {when}."),
    .parameters = {RuleParameter::choice("when", {"time", phrase("Rule", "at the same time")},
                                         {"day", phrase("Rule", "on the same day")},
                                         {"period", phrase("Rule", "in the same period of the day")})},
    .ofSet = same_start::ofSet,
    .implies = same_start::implies,
};

} // namespace slotwise::kinds
