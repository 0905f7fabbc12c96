#include "core/conflict/conflict_graph.h"

#include "core/conflict/implications.h"

namespace slotwise {
namespace {

/// Sets the bits of the other events that share a person with this one.
void markSharedPeople(const Instance& instance, EventId event, BitMatrix& matrix, int row) {
    const auto mark = [&](const auto& people) {
        for (const Person person : people)
            for (const EventId other : instance.eventsOf(person))
                matrix.set(row, other);
    };
    mark(instance.attending(event));
    mark(instance.event(event).teachers);
    matrix.reset(row, event);
}

template <class Item>
std::vector<Item> inBoth(const std::vector<Item>& a, const std::vector<Item>& b) {
    std::vector<Item> both;
    std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
    return both;
}

} // namespace

ConflictGraph::ConflictGraph(const Instance& instance)
    : times_(instance), matrix_(instance.eventCount(), instance.eventCount(), blockWords) {
    for (const EventId event : instance.eventIds())
        markSharedPeople(instance, event, matrix_, event);
    for (const Implication implication : {Implication::Apart, Implication::Order})
        for (const std::vector<EventId>& events : setsImplying(instance, implication))
            keepApart(events);
}

void ConflictGraph::keepApart(std::span<const EventId> events) {
    for (const EventId event : events) {
        for (const EventId other : events)
            matrix_.set(event, other);
        matrix_.reset(event, event);
    }
}

ConflictSet LazyConflictGraph::of(EventId event) {
    const auto [entry, added] = rows_.try_emplace(event, 1, instance_.eventCount());
    if (added)
        markSharedPeople(instance_, event, entry->second, 0);
    return {entry->second.span(0)};
}

int sharedStudents(const Instance& instance, EventId a, EventId b) {
    int heads = 0;
    for (const AttendeeId attendee : inBoth(instance.attending(a), instance.attending(b)))
        heads += instance.people().weightOf(attendee);
    return heads;
}

std::vector<TeacherId> sharedTeachers(const Instance& instance, EventId a, EventId b) {
    return inBoth(instance.event(a).teachers, instance.event(b).teachers);
}

} // namespace slotwise
