#include "core/score/board.h"

#include <algorithm>
#include <array>
#include <bit>

namespace slotwise {

Board::Board(const Instance& instance, Timetable timetable)
    : instance_(instance), timetable_(std::move(timetable)),
      occupants_(instance.week().slotCount() * instance.roomCount()),
      days_(instance.studentCount() * instance.week().dayCount()), neighbours_(instance.eventCount()),
      trial_(timetable_), visitedIn_(instance.studentCount()) {
    const Week& week = instance.week();
    for (const SlotId slot : week.slotIds()) {
        dayIndex_.push_back(week.dayOf(slot));
        bitOf_.push_back(1U << week.periodOf(slot));
    }
    for (const EventId event : instance.eventIds()) {
        const Place place = timetable_[event];
        if (!place.valid())
            continue;
        occupants_[place.slot * instance.roomCount() + place.room].push_back(event);
        for (const StudentId student : instance.event(event).students) {
            Day& day = days_[student * week.dayCount() + dayIndex_[place.slot]];
            day.busyTwice |= day.busy & bitOf_[place.slot];
            day.busy |= bitOf_[place.slot];
        }
    }
}

const std::vector<Board::Neighbour>& Board::neighbours(EventId event) const {
    auto& cached = neighbours_[event];
    if (cached)
        return *cached;
    std::vector<Neighbour> all(instance_.eventCount());
    for (const StudentId student : instance_.event(event).students)
        for (const EventId other : instance_.eventsOf(student))
            all[other] = {other, all[other].students + 1};
    for (const TeacherId teacher : instance_.event(event).teachers)
        for (const EventId other : instance_.eventsOf(teacher))
            all[other] = {other, all[other].students, teacher};
    std::vector<Neighbour>& found = cached.emplace();
    std::copy_if(all.begin(), all.end(), std::back_inserter(found), [&](const Neighbour& neighbour) {
        return neighbour.event.valid() && neighbour.event != event;
    });
    return found;
}

std::vector<Problem> Board::problemsAfter(std::span<const Move> moves) const {
    using Kind = Problem::Kind;
    const auto placeOf = [&](EventId event) {
        const auto move =
            std::find_if(moves.begin(), moves.end(), [&](const Move& m) { return m.event == event; });
        return move == moves.end() ? timetable_[event] : move->to;
    };
    std::vector<Problem> problems;
    for (const auto& [event, from, place] : moves) {
        if (!place.valid())
            continue;
        for (const Neighbour& other : neighbours(event)) {
            if (placeOf(other.event).slot != place.slot)
                continue;
            if (other.students > 0)
                problems.push_back({.kind = Kind::StudentClash,
                                    .events = {event, other.event},
                                    .place = place,
                                    .count = other.students});
            if (other.teacher.valid())
                problems.push_back({.kind = Kind::TeacherClash,
                                    .events = {event, other.event},
                                    .place = place,
                                    .teacher = other.teacher});
        }
        for (Problem& problem : placeProblems(instance_, event, place))
            problems.push_back(std::move(problem));
        for (const EventId other : occupants(place))
            if (other != event && placeOf(other) == place)
                problems.push_back({.kind = Kind::RoomClash, .events = {event, other}, .place = place});
        for (const EventId other : instance_.earlierThan(event))
            if (placeOf(other).slot >= place.slot)
                problems.push_back({.kind = Kind::WrongOrder, .events = {other, event}, .place = place});
        for (const EventId other : instance_.laterThan(event))
            if (placeOf(other).valid() && placeOf(other).slot <= place.slot)
                problems.push_back({.kind = Kind::WrongOrder, .events = {event, other}, .place = place});
    }
    return problems;
}

int Board::costOf(std::uint32_t busy) const {
    const Weights& weights = instance_.weights();
    const std::uint32_t runs = busy & busy >> 1 & busy >> 2;
    return (runs == 0 ? 0 : weights.serial * std::popcount(runs)) +
           (busy != 0 && (busy & (busy - 1)) == 0 ? weights.singleDay : 0) +
           weights.lastSlot * static_cast<int>(busy >> (instance_.week().periodCount() - 1));
}

int Board::studentChange(StudentId student, SlotId from, SlotId to) const {
    int change = 0;
    std::uint32_t left = 0;
    if (from.valid()) {
        const Day& day = dayOf(student, from);
        left = day.busy & ~(bitOf_[from] & ~day.busyTwice);
        change += costOf(left) - costOf(day.busy);
    }
    if (to.valid()) {
        const std::uint32_t busy =
            from.valid() && dayIndex_[from] == dayIndex_[to] ? left : dayOf(student, to).busy;
        change += costOf(busy | bitOf_[to]) - costOf(busy);
    }
    return change;
}

Penalty Board::penaltyChange(std::span<const Move> moves) const {
    for (const Move& move : moves)
        trial_[move.event] = move.to;
    ++visit_;
    const int dayCount = instance_.week().dayCount();
    Penalty change = 0;
    for (const Move& move : moves)
        for (const StudentId student : instance_.event(move.event).students) {
            if (visitedIn_[student] == visit_)
                continue;
            visitedIn_[student] = visit_;
            std::array<std::uint32_t, limits::days> busy{};
            for (const EventId event : instance_.eventsOf(student))
                if (const SlotId slot = trial_[event].slot; slot.valid())
                    busy[dayIndex_[slot]] |= bitOf_[slot];
            for (int day = 0; day < dayCount; ++day)
                if (const std::uint32_t before = days_[student * dayCount + day].busy; before != busy[day])
                    change += costOf(busy[day]) - costOf(before);
        }
    for (const Move& move : moves)
        trial_[move.event] = timetable_[move.event];
    return change;
}

int studentsAffected(const Instance& instance, std::span<const Move> moves) {
    std::vector<bool> affected(instance.studentCount());
    for (const Move& move : moves)
        for (const StudentId student : instance.event(move.event).students)
            affected[student] = true;
    return static_cast<int>(std::count(affected.begin(), affected.end(), true));
}

} // namespace slotwise
