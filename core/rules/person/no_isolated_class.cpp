#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace no_isolated_class {

DayFault ofDay(const ResolvedRule& /*rule*/, const PersonDay& day) {
    if (day.doubleBooked) {
        DayFault fault;
        for (const Booking* booking : day.classes)
            if ((day.busy & ~booking->periods & (booking->periods << 1 | booking->periods >> 1)) == 0)
                fault = {fault.amount + 1, fault.periods | booking->periods};
        return fault;
    }
    // Adding a run's first bit carries through its first class, and out of the run if that is the only one.
    const DayMask runStarts = day.busy & ~(day.busy << 1);
    const DayMask laterStarts = day.starts & ~runStarts;
    DayMask afterLone = ((day.busy & ~laterStarts) + runStarts) & ~day.busy;
    DayFault fault;
    for (; afterLone != 0; afterLone &= afterLone - 1) {
        const int end = firstOf(afterLone);
        fault = {fault.amount + 1,
                 fault.periods | periodsBetween(endOf(runStarts & periodsBetween(0, end)) - 1, end)};
    }
    return fault;
}

/// An unplaced class can join two others. As a wish it counts as the curriculum competition does.
int ofWeek(const ResolvedRule& rule, const PersonWeek& week, int sum) {
    return rule.must ? std::max(0, sum - 2 * week.unplacedEvents) : sum;
}

} // namespace no_isolated_class

/// Deviation: the classes without a neighbour.
constinit const RuleKind noIsolatedClass{
    .key = "no_isolated_class",
    .title = phrase("Rule", "Isolated class"),
    .sentence = phrase("Rule", "{who} has no class without another just before or after it."),
    .wishSumsDays = true,
    .ofDay = no_isolated_class::ofDay,
    .ofWeek = no_isolated_class::ofWeek,
};

} // namespace slotwise::kinds
