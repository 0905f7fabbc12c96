#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace most_in_a_row {

DayFault ofDay(const ResolvedRule& rule, const PersonDay& day) {
    const auto [most, countsRuns, unused] = rule.numbers;
    DayMask over = day.busy;
    for (int length = 0; length < most && over != 0; ++length)
        over &= over << 1;
    if (over == 0)
        return {};
    DayMask runs = over;
    for (int length = 0; length < most; ++length)
        runs |= runs >> 1;
    // Runs can shrink in number by joining, which a must may not rely on.
    return {countOf(countsRuns != 0 && !rule.must ? over & ~(over << 1) : over), runs};
}

int mostPeriods(const ResolvedRule& rule, std::span<const DayMask> open) {
    int periods = 0;
    for (const DayMask day : open)
        for (int period = 0, run = 0; period < endOf(day); ++period) {
            run = (day >> period & 1) != 0 && run < rule.numbers[0] ? run + 1 : 0;
            periods += run > 0 ? 1 : 0;
        }
    return periods;
}

} // namespace most_in_a_row

/// Deviation: the periods over, or as FET has it, the runs that are too long.
constinit const RuleKind mostInARow{
    .key = "most_in_a_row",
    .title = phrase("Rule", "Periods in a row, at most"),
    .sentence = phrase("Rule", "{who} has at most {most} {most|period|periods} in a row, counting {counts}."),
    .parameters = {RuleParameter::number("most", 1, limits::periods, 4),
                   RuleParameter::choice("counts", {"periods", phrase("Rule", "each period over")},
                                         {"runs", phrase("Rule", "each run that is too long")})},
    .ofDay = most_in_a_row::ofDay,
    .mostPeriods = most_in_a_row::mostPeriods,
};

} // namespace slotwise::kinds
