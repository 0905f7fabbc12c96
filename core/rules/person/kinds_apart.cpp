#include "core/model/lists.h"
#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace kinds_apart {

DayFault ofDay(const ResolvedRule& rule, const PersonDay& day) {
    const auto is = [&](const Booking* booking, int kind) {
        return contains(day.instance.event(booking->event).kinds, kind);
    };
    const auto [least, first, second] = rule.numbers;
    DayFault fault;
    for (auto a = day.classes.begin(); a != day.classes.end(); ++a)
        for (auto b = a + 1; b != day.classes.end() && (*b)->first - (*a)->end < least; ++b)
            if ((*b)->first >= (*a)->end && is(*a, first) && is(*b, second))
                fault = {fault.amount + 1, fault.periods | (*a)->periods | (*b)->periods};
    return fault;
}

} // namespace kinds_apart

/// Deviation: the pairs that are closer.
constinit const RuleKind kindsApart{
    .key = "kinds_apart",
    .title = phrase("Rule", "Time between two kinds of event"),
    .sentence = phrase(
        "Rule",
        "{who} has at least {least} {least|period|periods} between {first} and a later {second} on one day."),
    .parameters = {RuleParameter::number("least", 0, limits::periods, 1), RuleParameter::eventKind("first"),
                   RuleParameter::eventKind("second")},
    .readsClasses = true,
    .ofDay = kinds_apart::ofDay,
};

} // namespace slotwise::kinds
