#include "core/why/subjects.h"

#include "core/model/lists.h"

#include <numeric>

namespace slotwise::why {
namespace {

std::vector<GroupId> largestGroupsFirst(const Instance& instance) {
    std::vector<GroupId> groups;
    for (const GroupId group : IdRange<GroupId>(instance.groupCount()))
        groups.push_back(group);
    std::stable_sort(groups.begin(), groups.end(), [&](GroupId a, GroupId b) {
        return instance.people().membersOf(a).size() > instance.people().membersOf(b).size();
    });
    return groups;
}

/// Exactly these people, in few names. None if the groups do not add up to them.
std::optional<PeopleScope> scopeOfPeople(const Instance& instance, const std::vector<RuleSubject>& subjects) {
    const People& people = instance.people();
    PeopleScope scope;
    std::vector<bool> wanted(people.attendeeCount());
    for (const RuleSubject& subject : subjects)
        if (subject.person.teacher.valid())
            scope.teachers.push_back(subject.person.teacher);
        else
            wanted[subject.person.attendee] = true;
    std::vector<bool> missing = wanted;
    for (const GroupId group : largestGroupsFirst(instance)) {
        const std::vector<AttendeeId>& members = people.membersOf(group);
        if (!allOf(members, [&](AttendeeId id) -> bool { return wanted[id]; }) ||
            !anyOf(members, [&](AttendeeId id) -> bool { return missing[id]; }))
            continue;
        scope.groups.push_back(group);
        for (const AttendeeId member : members)
            missing[member] = false;
    }
    if (!wanted.empty() && !contains(wanted, false)) {
        scope.groups.clear();
        scope.allStudents = true;
    } else if (contains(missing, true)) {
        return std::nullopt;
    }
    return scope;
}

std::optional<Rule> ruleFor(const Instance& instance, Rule rule, const std::vector<RuleSubject>& subjects) {
    if (rule.kind->shape() == RuleKind::Shape::Person) {
        std::optional<PeopleScope> people = scopeOfPeople(instance, subjects);
        if (!people)
            return std::nullopt;
        people->countsHeads = rule.people.countsHeads;
        rule.people = std::move(*people);
    } else if (rule.events.eachCourse) {
        rule.events.courses.clear();
        for (const RuleSubject& subject : subjects)
            rule.events.courses.push_back(instance.event(subject.events.front()).course);
    } else {
        rule.events = {};
        for (const RuleSubject& subject : subjects)
            append(rule.events.listed, subject.events);
    }
    return rule;
}

std::vector<int> withSmallestGroups(const Instance& instance, const std::vector<RuleSubject>& subjects,
                                    std::vector<int> parts) {
    const People& people = instance.people();
    std::vector<GroupId> smallestOf(people.attendeeCount());
    for (const GroupId group : largestGroupsFirst(instance))
        for (const AttendeeId member : people.membersOf(group))
            smallestOf[member] = group;
    std::vector<bool> taken(people.attendeeCount());
    for (const int part : parts)
        if (const AttendeeId id = subjects[part].person.attendee; id.valid() && smallestOf[id].valid())
            for (const AttendeeId member : people.membersOf(smallestOf[id]))
                taken[member] = true;
    for (int part = 0; part < std::ssize(subjects); ++part)
        if (const AttendeeId id = subjects[part].person.attendee; id.valid() && taken[id])
            parts.push_back(part);
    makeSet(parts);
    return parts;
}

} // namespace

std::vector<RuleSubject> subjectsOf(const Instance& instance, RuleId id) {
    const Rule& rule = instance.rule(id);
    std::vector<RuleSubject> subjects;
    if (rule.kind->shape() == RuleKind::Shape::Person) {
        std::vector<EventId> scratch;
        for (const Person person : instance.people().chosenBy(rule.people))
            subjects.push_back({instance.countedBy(id, person, scratch), person});
    } else if (rule.kind->shape() == RuleKind::Shape::Set) {
        for (std::vector<EventId>& events : instance.setsOf(id))
            subjects.push_back({std::move(events)});
    } else if (rule.kind->marksEvents) {
        RuleSubject& all = subjects.emplace_back();
        for (const EventId event : instance.eventIds())
            all.events.push_back(event);
    } else {
        for (const EventId event : instance.resolved(id).events)
            subjects.push_back({{event}});
    }
    return subjects;
}

SplitMust splitMust(const Instance& instance, RuleId id, const std::vector<int>& parts) {
    const Rule& rule = instance.rule(id);
    if (parts.empty())
        return {rule};
    std::vector<RuleSubject> chosen;
    std::vector<RuleSubject> others;
    int position = 0;
    for (RuleSubject& subject : subjectsOf(instance, id))
        (std::binary_search(parts.begin(), parts.end(), position++) ? chosen : others)
            .push_back(std::move(subject));
    if (others.empty())
        return {rule};
    std::optional<Rule> part = ruleFor(instance, rule, chosen);
    std::optional<Rule> rest = ruleFor(instance, rule, others);
    return part && rest ? SplitMust{std::move(*part), std::move(rest)} : SplitMust{rule};
}

std::vector<int> nameableParts(const Instance& instance, RuleId rule, std::vector<int> parts) {
    const std::vector<RuleSubject> subjects = subjectsOf(instance, rule);
    if (instance.rule(rule).kind->shape() != RuleKind::Shape::Person)
        return parts;
    parts = withSmallestGroups(instance, subjects, std::move(parts));
    if (!splitMust(instance, rule, parts).rest) {
        parts.resize(subjects.size());
        std::iota(parts.begin(), parts.end(), 0);
    }
    return parts;
}

} // namespace slotwise::why
