#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace serial_rule {

DayFault ofDay(const Terms& /*terms*/, const PersonDay& day) {
    const DayMask firsts = day.busy & day.busy >> 1 & day.busy >> 2;
    return {countOf(firsts), firsts | firsts << 1 | firsts << 2};
}

} // namespace serial_rule

/// Deviation: each three busy periods in a row, so that four count twice.
constinit const RuleKind serial{
    .key = "serial",
    .title = phrase("Rule", "Three classes in a row"),
    .sentence = phrase("Rule", "{who} avoids three periods in a row."),
    .ofDay = serial_rule::ofDay,
};

} // namespace slotwise::kinds
