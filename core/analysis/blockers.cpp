#include "core/analysis/blockers.h"

#include <algorithm>

namespace slotwise {

std::vector<Problem> mainBlockers(const Board& board, EventId event, std::size_t most) {
    using Kind = Problem::Kind;
    const Instance& instance = board.instance();
    const SlotSet& open = instance.openSlots(event);
    std::vector<Problem> blockers;
    const auto add = [&](Problem problem, auto blocks) {
        for (const SlotId slot : instance.week().slotIds())
            problem.limit += blocks(slot) ? 1 : 0;
        if (problem.limit > 0)
            blockers.push_back(std::move(problem));
    };
    const auto slotOf = [&](EventId other) { return board.timetable()[other].slot; };
    const auto busyWith = [&](const std::vector<EventId>& events) {
        SlotSet busy;
        for (const EventId other : events)
            if (other != event && slotOf(other).valid())
                busy[slotOf(other)] = true;
        return busy & open;
    };

    add({.kind = Kind::ClosedToEvent, .events = {event}}, [&](SlotId slot) { return !open[slot]; });
    add({.kind = Kind::RoomClash, .events = {event}}, [&](SlotId slot) {
        for (const RoomId room : instance.roomIds())
            if (board.occupants({slot, room}).empty() && board.canHost({slot, room}, event))
                return false;
        return open[slot];
    });
    // One event blocks only its own slot, so clashes are summed up, under the event that shares the most
    // students.
    Problem students{.kind = Kind::StudentClash};
    std::vector<EventId> sharing;
    for (const Board::Neighbour& neighbour : board.neighbours(event))
        if (neighbour.students > 0 && slotOf(neighbour.event).valid() && open[slotOf(neighbour.event)]) {
            sharing.push_back(neighbour.event);
            if (neighbour.students > students.count)
                students = {.kind = Kind::StudentClash,
                            .events = {event, neighbour.event},
                            .count = neighbour.students};
        }
    add(students, [busy = busyWith(sharing)](SlotId slot) { return busy[slot]; });
    for (const TeacherId teacher : instance.event(event).teachers)
        add({.kind = Kind::TeacherClash, .events = {event}, .teacher = teacher},
            [busy = busyWith(instance.eventsOf(teacher))](SlotId slot) { return busy[slot]; });
    for (const EventId other : instance.earlierThan(event))
        add({.kind = Kind::WrongOrder, .events = {other, event}},
            [&](SlotId slot) { return open[slot] && slot <= slotOf(other); });
    for (const EventId other : instance.laterThan(event))
        add({.kind = Kind::WrongOrder, .events = {event, other}},
            [&](SlotId slot) { return open[slot] && slotOf(other).valid() && slot >= slotOf(other); });

    std::stable_sort(blockers.begin(), blockers.end(),
                     [](const Problem& a, const Problem& b) { return a.limit > b.limit; });
    blockers.resize(std::min(blockers.size(), most));
    return blockers;
}

} // namespace slotwise
