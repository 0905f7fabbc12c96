#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace last_slot {

DayFault ofDay(const ResolvedRule& /*rule*/, const PersonDay& day) {
    const DayMask last = day.busy & ~(day.wholeDay >> 1);
    return {last != 0 ? 1 : 0, last};
}

} // namespace last_slot

/// Deviation: the days on which that period is busy.
constinit const RuleKind lastSlot{
    .key = "last_slot",
    .title = phrase("Rule", "Class in the last period"),
    .sentence = phrase("Rule", "{who} is free in the last period of the day."),
    .ofDay = last_slot::ofDay,
};

} // namespace slotwise::kinds
