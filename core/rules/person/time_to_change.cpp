#include "core/rules/catalogue.h"
#include "core/rules/person/changes.h"

namespace slotwise::kinds {
namespace time_to_change {

DayFault ofDay(const ResolvedRule& rule, const PersonDay& day) {
    DayFault fault;
    forEachChange(day, rule.numbers[1] != 0, [&](const Booking& from, const Booking& to) {
        if (to.first - from.end < rule.numbers[0])
            fault = {fault.amount + 1, fault.periods | from.periods | to.periods};
    });
    return fault;
}

} // namespace time_to_change

/// Deviation: the changes with less time.
constinit const RuleKind timeToChange{
    .key = "time_to_change",
    .title = phrase("Rule", "Time to change building or room"),
    .sentence = phrase("Rule", "{who} has at least {least} free {least|period|periods} to change {of}."),
    .parameters = {RuleParameter::number("least", 0, limits::periods, 1),
                   RuleParameter::choice("of", {"building", phrase("Rule", "building")},
                                         {"room", phrase("Rule", "room")})},
    .readsRoom = true,
    .readsClasses = true,
    .ofDay = time_to_change::ofDay,
};

} // namespace slotwise::kinds
