#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace edge_of_day {

DayFault ofDay(const ResolvedRule& rule, const PersonDay& day) {
    DayFault fault;
    for (const Booking* booking : day.classes) {
        const DayMask beyond = day.busy & (rule.numbers[0] != 0 ? periodsBetween(0, booking->first)
                                                                : ~periodsBetween(0, booking->end));
        if (beyond != 0 && rule.chooses(booking->event))
            fault = {fault.amount + countOf(beyond), fault.periods | beyond | booking->periods};
    }
    return fault;
}

} // namespace edge_of_day

/// Deviation: the busy periods after such an event, or before it.
constinit const RuleKind edgeOfDay{
    .key = "edge_of_day",
    .title = phrase("Rule", "Last or first of the day"),
    .sentence = phrase("Rule", "{who} has {events} as the {edge} class of the day."),
    .parameters = {RuleParameter::choice("edge", {"last", phrase("Rule", "last")},
                                         {"first", phrase("Rule", "first")})},
    .marksEvents = true,
    .readsClasses = true,
    .ofDay = edge_of_day::ofDay,
};

} // namespace slotwise::kinds
