#pragma once

#include "core/score/score.h"

#include <span>

namespace slotwise {

/// A timetable, which may break any rule, indexed for questions of the form "what if".
/// It caches as it is asked, so each thread needs its own. The instance must outlive it.
class Board {
public:
    struct Neighbour {
        EventId event;
        /// 0 if the two share only a teacher.
        int students = 0;
        TeacherId teacher;
    };

    Board(const Instance& instance, Timetable timetable);

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Timetable& timetable() const { return timetable_; }
    [[nodiscard]] const std::vector<EventId>& occupants(Place place) const {
        return occupants_[place.slot * instance_.roomCount() + place.room];
    }
    /// The room suits the event and is open then.
    [[nodiscard]] bool canHost(Place place, EventId event) const {
        return !instance_.room(place.room).closed[place.slot] && instance_.suits(place.room, event);
    }

    /// The events that may not share a slot with this one.
    [[nodiscard]] const std::vector<Neighbour>& neighbours(EventId event) const;
    /// The hard constraints that the moved events would break once all the moves are made.
    [[nodiscard]] std::vector<Problem> problemsAfter(std::span<const Move> moves) const;

    /// Exact for any moves, each of another event.
    [[nodiscard]] Penalty penaltyChange(std::span<const Move> moves) const;
    /// What one student's penalty changes by when one of their events changes slot. Either slot may be none.
    [[nodiscard]] int studentChange(StudentId student, SlotId from, SlotId to) const;
    [[nodiscard]] bool isBusy(StudentId student, SlotId slot) const {
        return (dayOf(student, slot).busy & bitOf_[slot]) != 0;
    }

private:
    /// A bit for each period.
    struct Day {
        std::uint32_t busy = 0;
        std::uint32_t busyTwice = 0;
    };

    [[nodiscard]] const Day& dayOf(StudentId student, SlotId slot) const {
        return days_[static_cast<std::size_t>(student) * instance_.week().dayCount() + dayIndex_[slot]];
    }
    [[nodiscard]] int costOf(std::uint32_t busy) const;

    const Instance& instance_;
    Timetable timetable_;
    std::vector<std::vector<EventId>> occupants_;
    std::vector<int> dayIndex_;
    std::vector<std::uint32_t> bitOf_;
    std::vector<Day> days_;

    mutable std::vector<std::optional<std::vector<Neighbour>>> neighbours_;
    mutable Timetable trial_;
    mutable std::vector<std::uint64_t> visitedIn_;
    mutable std::uint64_t visit_ = 0;
};

/// The students of the moved events, each counted once.
int studentsAffected(const Instance& instance, std::span<const Move> moves);

} // namespace slotwise
