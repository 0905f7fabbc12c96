#include "core/analysis/neighbours.h"

#include "core/model/lists.h"

namespace slotwise {

const Word* Neighbours::of(EventId event) {
    const auto [entry, added] = rows_.try_emplace(event, 1, instance_.eventCount());
    BitMatrix& row = entry->second;
    const auto add = [&](const auto& people) {
        for (const Person person : people)
            for (const EventId other : instance_.eventsOf(person))
                row.set(0, other);
    };
    if (added) {
        add(instance_.attending(event));
        add(instance_.event(event).teachers);
        row.reset(0, event);
    }
    return row.row(0);
}

int sharedStudents(const Instance& instance, EventId a, EventId b) {
    std::vector<AttendeeId> both;
    std::set_intersection(instance.attending(a).begin(), instance.attending(a).end(),
                          instance.attending(b).begin(), instance.attending(b).end(),
                          std::back_inserter(both));
    int heads = 0;
    for (const AttendeeId attendee : both)
        heads += instance.people().weightOf(attendee);
    return heads;
}

int studentsAffected(const Instance& instance, std::span<const Move> moves) {
    std::vector<bool> affected(instance.people().attendeeCount());
    int heads = 0;
    for (const Move& move : moves)
        for (const AttendeeId attendee : instance.attending(move.event)) {
            heads += affected[attendee] ? 0 : instance.people().headsOf(attendee);
            affected[attendee] = true;
        }
    return heads;
}

} // namespace slotwise
