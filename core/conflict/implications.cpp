#include "core/conflict/implications.h"

#include "core/model/lists.h"

namespace slotwise {

std::vector<std::vector<EventId>> setsImplying(const Instance& instance, Implication implication) {
    std::vector<std::vector<EventId>> sets;
    for (const RuleId id : instance.ruleIds())
        if (const Rule& rule = instance.rule(id);
            rule.enabled && rule.must && rule.kind->implication(instance.resolved(id)) == implication)
            append(sets, instance.setsOf(id));
    return sets;
}

Orderings::Orderings(const Instance& instance)
    : earlier(instance.eventCount()), later(instance.eventCount()) {
    const std::ptrdiff_t slots = instance.week().slotCount();
    for (const std::vector<EventId>& chain : setsImplying(instance, Implication::Order))
        // Every pair, so that the order holds past an unplaced event. No more than a week's worth can be
        // placed.
        for (auto first = chain.begin(); first != chain.end(); ++first)
            for (auto second = first + 1; second != chain.end() && second - first <= slots; ++second) {
                later[*first].push_back(*second);
                earlier[*second].push_back(*first);
            }
    for (const EventId event : instance.eventIds()) {
        makeSet(earlier[event]);
        makeSet(later[event]);
    }
}

} // namespace slotwise
