#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace least_rest {

int ofWeek(const ResolvedRule& rule, const PersonWeek& week, int /*sum*/) {
    const auto [least, circular, unused] = rule.numbers;
    int deviation = 0;
    for (int day = 0; day + (circular != 0 ? 0 : 1) < week.dayCount(); ++day) {
        const int next = (day + 1) % week.dayCount();
        const DayMask evening = week.busy(day);
        const DayMask morning = week.busy(next);
        if (evening == 0 || morning == 0)
            continue;
        if (const int shortBy = least - (week.periodsADay - endOf(evening)) - firstOf(morning); shortBy > 0) {
            deviation += shortBy;
            week.blame(day, DayMask{1} << (endOf(evening) - 1));
            week.blame(next, DayMask{1} << firstOf(morning));
        }
    }
    return deviation;
}

} // namespace least_rest

/// Deviation: the periods short.
constinit const RuleKind leastRest{
    .key = "least_rest",
    .title = phrase("Rule", "Rest overnight"),
    .sentence = phrase(
        "Rule",
        "{who} is free for at least {least} {least|period|periods} between one day and the next, {nights}."),
    .parameters = {RuleParameter::number("least", 0, 2 * limits::periods, 3),
                   RuleParameter::choice("nights", {"within", phrase("Rule", "within the week")},
                                         {"all", phrase("Rule", "also from the last day to the first")})},
    .ofWeek = least_rest::ofWeek,
};

} // namespace slotwise::kinds
