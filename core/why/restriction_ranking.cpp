#include "core/why/restriction_ranking.h"

#include "core/conflict/allowed_places.h"
#include "core/conflict/conflict_graph.h"
#include "core/model/lists.h"
#include "core/why/subjects.h"

#include <cmath>

namespace slotwise::why {
namespace {

/// Blame on a must itself, or on a pinned event, against blame on the events that it bears on.
constexpr double ownBlame = 2;

} // namespace

RestrictionRanking::RestrictionRanking(const Project& project) {
    addMusts(*project.instance);
    addClosedTimes(*project.instance);
    addPins(project);
}

void RestrictionRanking::addMusts(const Instance& instance) {
    for (const RuleId id : instance.ruleIds()) {
        // Without a must on seats, the model itself asks for them.
        if (const Rule& rule = instance.rule(id); !rule.must || !rule.enabled || rule.kind->judgesSeats)
            continue;
        const std::vector<RuleSubject> subjects = subjectsOf(instance, id);
        Reach reach{{Restriction::Kind::Must, id}, {}, std::max(1, static_cast<int>(subjects.size()))};
        for (const RuleSubject& subject : subjects)
            append(reach.events, subject.events);
        makeSet(reach.events);
        reaches_.push_back(std::move(reach));
    }
}

void RestrictionRanking::addClosedTimes(const Instance& instance) {
    using Kind = Restriction::Kind;
    for (const TeacherId teacher : instance.teacherIds())
        if (instance.teacher(teacher).closed.any())
            reaches_.push_back({{Kind::Teacher, teacher}, instance.eventsOf(teacher)});
    for (const GroupId group : IdRange<GroupId>(instance.groupCount()))
        if (instance.group(group).closed.any())
            reaches_.push_back({{Kind::Group, group}, instance.people().eventsOf(group)});
    for (const RoomId room : instance.roomIds()) {
        if (instance.room(room).closed.none())
            continue;
        Reach reach{{Kind::Room, room}};
        for (const EventId event : instance.eventIds())
            if (allowedIn(instance, event, room) && !allowedIn(instance, event, RoomId()))
                reach.events.push_back(event);
        reaches_.push_back(std::move(reach));
    }
    for (const EventId event : instance.eventIds())
        if (instance.event(event).closed.any())
            reaches_.push_back({{Kind::Event, event}, {event}});
}

void RestrictionRanking::addPins(const Project& project) {
    const Instance& instance = *project.instance;
    LazyConflictGraph conflicts(instance);
    // The events that share a must on a set with each event.
    std::vector<std::vector<EventId>> tied(instance.eventCount());
    for (const Reach& reach : reaches_)
        if (reach.of.kind == Restriction::Kind::Must &&
            instance.rule(RuleId(reach.of.index)).kind->shape() == RuleKind::Shape::Set)
            for (const std::vector<EventId>& set : instance.setsOf(RuleId(reach.of.index)))
                for (const EventId event : set)
                    if (project.pins[event].any())
                        append(tied[event], set);
    for (const EventId event : instance.eventIds()) {
        if (!project.pins[event].any())
            continue;
        Reach reach{{Restriction::Kind::Pin, event}, std::move(tied[event])};
        conflicts.of(event).forEach([&](EventId other) { reach.events.push_back(other); });
        makeSet(reach.events);
        reaches_.push_back(std::move(reach));
    }
}

std::vector<Restriction> RestrictionRanking::ranked(const PlacingBlame& blame) const {
    std::vector<std::pair<double, Restriction>> weighed;
    weighed.reserve(reaches_.size());
    for (const auto& [of, events, subjects] : reaches_) {
        const std::int64_t own = of.kind == Restriction::Kind::Must  ? blame.rules[of.index]
                                 : of.kind == Restriction::Kind::Pin ? blame.events[of.index]
                                                                     : 0;
        weighed.emplace_back(
            -(ownBlame * static_cast<double>(own) / std::sqrt(subjects) + suspicionOf(events, blame)), of);
    }
    std::sort(weighed.begin(), weighed.end());
    std::vector<Restriction> order;
    order.reserve(weighed.size());
    for (const auto& [weight, of] : weighed)
        order.push_back(of);
    return order;
}

double suspicionOf(std::span<const EventId> events, const PlacingBlame& blame) {
    double sum = 0;
    for (const EventId event : events)
        sum += static_cast<double>(blame.events[event]);
    return events.empty() ? 0 : sum / std::sqrt(static_cast<double>(events.size()));
}

} // namespace slotwise::why
