#include "core/rules/catalogue.h"
#include "core/rules/person/changes.h"

namespace slotwise::kinds {
namespace most_changes {

DayFault ofDay(const ResolvedRule& rule, const PersonDay& day) {
    const auto [most, ofRoom, perWeek] = rule.numbers;
    DayFault changes;
    forEachChange(day, ofRoom != 0, [&](const Booking& from, const Booking& to) {
        changes = {changes.amount + 1, changes.periods | from.periods | to.periods};
    });
    return {perWeek != 0 ? changes.amount : std::max(0, changes.amount - most), changes.periods};
}

int ofWeek(const ResolvedRule& rule, const PersonWeek& /*week*/, int sum) {
    const auto [most, ofRoom, perWeek] = rule.numbers;
    return perWeek != 0 ? std::max(0, sum - most) : sum;
}

} // namespace most_changes

/// Deviation: the changes over.
constinit const RuleKind mostChanges{
    .key = "most_changes",
    .title = phrase("Rule", "Changes of building or room"),
    .sentence = phrase("Rule", "{who} changes {of} at most {most} {most|time|times} {per}."),
    .parameters = {RuleParameter::number("most", 0, limits::slots, 1),
                   RuleParameter::choice("of", {"building", phrase("Rule", "building")},
                                         {"room", phrase("Rule", "room")}),
                   RuleParameter::choice("per", {"day", phrase("Rule", "a day")},
                                         {"week", phrase("Rule", "a week")})},
    .readsRoom = true,
    .readsClasses = true,
    .ofDay = most_changes::ofDay,
    .ofWeek = most_changes::ofWeek,
};

} // namespace slotwise::kinds
