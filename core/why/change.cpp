#include "core/why/change.h"

#include "core/why/subjects.h"

namespace slotwise::why {
namespace {

void changeMust(const Instance& instance, const Change& change, std::vector<Rule>& rules) {
    auto [part, rest] = splitMust(instance, RuleId(change.of.index), change.parts);
    if (drops(change))
        part.enabled = false;
    else if (change.number)
        part.numbers[change.number->parameter] = change.number->value;
    rules[change.of.index] = rest.value_or(part);
    if (rest && part.enabled)
        rules.push_back(std::move(part));
}

} // namespace

const Change* changeOf(const Changes& changes, Restriction restriction) {
    const auto found = std::lower_bound(changes.begin(), changes.end(), restriction,
                                        [](const Change& change, Restriction of) { return change.of < of; });
    return found != changes.end() && found->of == restriction ? &*found : nullptr;
}

bool drops(const Change& change) {
    return change.of.kind == Restriction::Kind::Must && (!change.number || change.number->value == 0);
}

std::pair<int, std::int64_t> extentOf(const Changes& changes, const Instance& instance) {
    std::int64_t sum = 0;
    for (const Change& change : changes) {
        // Dropping a must goes one step further than any number does.
        int steps = drops(change) ? 1 : 0;
        if (change.number)
            steps += std::abs(change.number->value -
                              instance.rule(RuleId(change.of.index)).numbers[change.number->parameter]);
        else
            ++steps;
        sum += steps * std::max<std::int64_t>(1, std::ssize(change.parts));
    }
    return {static_cast<int>(changes.size()), sum};
}

Project changed(const Project& project, const Changes& changes) {
    InstanceData data = project.instance->data();
    Pins pins = project.pins;
    for (const Change& change : changes) {
        if (change.of.kind == Restriction::Kind::Must)
            changeMust(*project.instance, change, data.rules);
        else if (change.of.kind == Restriction::Kind::Pin)
            pins[change.of.index] = Pin();
        else if (change.parts.empty())
            closedTimes(data, change.of).reset();
        else
            for (const int slot : change.parts)
                closedTimes(data, change.of).reset(slot);
    }
    Project result = data == project.instance->data()
                         ? project
                         : replaceInstance(project, std::move(data), Match::ByPosition);
    result.pins = std::move(pins);
    return result;
}

Project remedied(const Project& project, const Remedy& remedy) {
    Project result = changed(project, remedy.changes);
    result.timetable = remedy.timetable;
    return result;
}

} // namespace slotwise::why
