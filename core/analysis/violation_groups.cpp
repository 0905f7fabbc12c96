#include "core/analysis/violation_groups.h"

#include <map>

namespace slotwise {
namespace {

ViolationGroup groupOf(std::vector<Violation> violations) {
    ViolationGroup group;
    std::map<std::vector<EventId>, std::size_t> itemOf;
    std::map<std::pair<AttendeeId, TeacherId>, Penalty> paid;
    for (Violation& violation : violations) {
        group.cost += violation.cost;
        if (violation.person != Person())
            paid[{violation.person.attendee, violation.person.teacher}] += violation.cost;
        const auto [entry, added] = itemOf.try_emplace(violation.events, group.items.size());
        if (added || !violation.rule.valid()) {
            group.items.push_back({std::move(violation)});
            continue;
        }
        group.items[entry->second].violation.cost += violation.cost;
        ++group.items[entry->second].people;
    }
    for (const auto& [who, cost] : paid)
        group.payers.emplace_back(who.first.valid() ? Person(who.first) : Person(who.second), cost);
    std::stable_sort(group.payers.begin(), group.payers.end(),
                     [](const auto& a, const auto& b) { return a.second > b.second; });
    std::stable_sort(group.items.begin(), group.items.end(),
                     [](const ViolationGroup::Item& a, const ViolationGroup::Item& b) {
                         return std::pair(a.violation.cost, a.violation.amount) >
                                std::pair(b.violation.cost, b.violation.amount);
                     });
    return group;
}

} // namespace

std::vector<ViolationGroup> groupViolations(const Instance& instance, const Timetable& timetable) {
    constexpr std::size_t mostListed = 500'000;
    std::map<std::pair<Violation::Kind, RuleId>, std::vector<Violation>> byRule;
    for (Violation& violation : evaluate(instance, timetable, mostListed).violations)
        byRule[{violation.kind, violation.rule}].push_back(std::move(violation));
    std::vector<ViolationGroup> groups;
    groups.reserve(byRule.size());
    for (auto& [key, violations] : byRule)
        groups.push_back(groupOf(std::move(violations)));
    std::stable_sort(groups.begin(), groups.end(), [](const ViolationGroup& a, const ViolationGroup& b) {
        return std::pair(a.first().kind, b.cost) < std::pair(b.first().kind, a.cost);
    });
    return groups;
}

} // namespace slotwise
