#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace three_in_a_row {

DayFault ofDay(const ResolvedRule& /*rule*/, const PersonDay& day) {
    const DayMask firsts = day.busy & day.busy >> 1 & day.busy >> 2;
    return {countOf(firsts), firsts | firsts << 1 | firsts << 2};
}

} // namespace three_in_a_row

/// Deviation: each three busy periods in a row, so that four count twice.
constinit const RuleKind serial{
    .key = "serial",
    .title = phrase("Rule", "Three classes in a row"),
    .sentence = phrase("Rule", "{who} avoids three periods in a row."),
    .ofDay = three_in_a_row::ofDay,
};

} // namespace slotwise::kinds
