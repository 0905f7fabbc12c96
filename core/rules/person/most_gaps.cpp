#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace most_gaps {

DayFault ofDay(const ResolvedRule& rule, const PersonDay& day) {
    const auto [most, perWeek, unused] = rule.numbers;
    const int gaps = countOf(spanOf(day.busy) & ~day.busy & day.open);
    return {perWeek != 0 ? gaps : std::max(0, gaps - most), day.busy};
}

int ofWeek(const ResolvedRule& rule, const PersonWeek& week, int sum) {
    const auto [most, perWeek, unused] = rule.numbers;
    return week.beyondMending(perWeek != 0 ? sum - most : sum);
}

} // namespace most_gaps

/// Deviation: the periods over. Breaks and the person's closed times are no gaps.
constinit const RuleKind mostGaps{
    .key = "most_gaps",
    .title = phrase("Rule", "Gaps, at most"),
    .sentence = phrase("Rule", "{who} has at most {most} free {most|period|periods} between classes {per}."),
    .parameters = {RuleParameter::number("most", 0, limits::slots, 1),
                   RuleParameter::choice("per", {"day", phrase("Rule", "a day")},
                                         {"week", phrase("Rule", "a week")})},
    .ofDay = most_gaps::ofDay,
    .ofWeek = most_gaps::ofWeek,
};

} // namespace slotwise::kinds
