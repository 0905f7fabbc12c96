#pragma once

#include "core/model/instance.h"

/// A must taken apart, so that it can be loosened only for those who need it.
namespace slotwise::why {

/// A person, an event or a course's meetings, for whom a rule holds separately. A rule that cannot be taken
/// apart has a single subject.
struct RuleSubject {
    std::vector<EventId> events;
    Person person;
};
std::vector<RuleSubject> subjectsOf(const Instance& instance, RuleId rule);

/// A must, divided into one rule for some of its subjects and one for the others.
struct SplitMust {
    Rule part;
    /// None if the part is the whole rule.
    std::optional<Rule> rest;
};
/// The rule for the subjects in those positions, and for the others. It stays whole if there are no positions
/// or no others, or if no scope can tell them apart.
SplitMust splitMust(const Instance& instance, RuleId rule, const std::vector<int>& parts);

/// Those positions, and as few more as a scope needs to name them: a student can only be chosen with a group.
std::vector<int> nameableParts(const Instance& instance, RuleId rule, std::vector<int> parts);

} // namespace slotwise::why
