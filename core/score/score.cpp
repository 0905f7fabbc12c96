#include "core/score/score.h"

#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <tuple>
#include <utility>

namespace slotwise {
namespace {

using Kind = Problem::Kind;

class Scorer {
public:
    Scorer(const Instance& instance, const Timetable& timetable, std::size_t mostProblems)
        : instance_(instance), timetable_(timetable), mostProblems_(mostProblems) {
        result_.broken.resize(instance.eventCount());
        result_.eventPenalty.resize(instance.eventCount());
        result_.studentPenalty.resize(instance.studentCount());
    }

    Evaluation run() && {
        for (const StudentId student : instance_.studentIds())
            checkStudent(student);
        for (const auto& [pair, students] : sharedStudents_)
            list({.kind = Kind::StudentClash,
                  .events = {pair.first, pair.second},
                  .place = timetable_[pair.first],
                  .count = students});
        checkTeachers();
        checkRoomClashes();
        checkPlaces();
        checkOrderings();
        checkUnplaced();
        std::move(soft_.begin(), soft_.end(), std::back_inserter(result_.problems));
        result_.score.penalty = result_.score.soft.weighted(instance_.weights());
        return std::move(result_);
    }

private:
    [[nodiscard]] SlotId slotOf(EventId event) const { return timetable_[event].slot; }

    void list(Problem problem) {
        if (result_.problems.size() < mostProblems_)
            result_.problems.push_back(std::move(problem));
    }

    /// The placed ones among the events, in order of time.
    const std::vector<EventId>& inTimeOrder(const std::vector<EventId>& events) {
        sorted_.clear();
        std::copy_if(events.begin(), events.end(), std::back_inserter(sorted_),
                     [&](EventId event) { return timetable_[event].valid(); });
        std::sort(sorted_.begin(), sorted_.end(), [&](EventId a, EventId b) {
            return std::pair<int, int>(slotOf(a), a) < std::pair<int, int>(slotOf(b), b);
        });
        return sorted_;
    }

    /// Visits each pair of events that share a slot, and returns how many there are.
    template <class Visit>
    std::int64_t clashes(const std::vector<EventId>& sorted, Visit visit) {
        std::int64_t pairs = 0;
        for (std::size_t a = 0; a < sorted.size(); ++a)
            for (std::size_t b = a + 1; b < sorted.size() && slotOf(sorted[b]) == slotOf(sorted[a]); ++b) {
                result_.broken[sorted[a]] = result_.broken[sorted[b]] = true;
                if (result_.problems.size() < mostProblems_)
                    visit(sorted[a], sorted[b]);
                ++pairs;
            }
        return pairs;
    }

    void checkStudent(StudentId student) {
        const std::vector<EventId>& events = inTimeOrder(instance_.eventsOf(student));
        result_.score.hard.studentClashes += clashes(events, [&](EventId a, EventId b) {
            if (sharedStudents_.size() < mostProblems_ || sharedStudents_.contains({a, b}))
                ++sharedStudents_[{a, b}];
        });
        SlotSet busy;
        for (const EventId event : events)
            busy[slotOf(event)] = true;

        const Week& week = instance_.week();
        const Weights& weights = instance_.weights();
        SoftCounts& soft = result_.score.soft;
        std::array<int, limits::days> busyPeriods{};
        std::array<int, limits::days> lastBusy{};
        int previous = -1;
        for (const EventId event : events) {
            const SlotId slot = slotOf(event);
            if (std::exchange(previous, slot) == slot)
                continue;
            ++busyPeriods[week.dayOf(slot)];
            lastBusy[week.dayOf(slot)] = slot;
            if (week.isLastOfDay(slot))
                charge(Kind::LastSlot, student, slot, slot, weights.lastSlot, soft.lastSlot);
            if (week.periodOf(slot) >= 2 && busy[slot - 1] && busy[slot - 2])
                charge(Kind::Serial, student, slot - 2, slot, weights.serial, soft.serial);
        }
        for (int day = 0; day < week.dayCount(); ++day)
            if (busyPeriods[day] == 1)
                charge(Kind::SingleDay, student, lastBusy[day], lastBusy[day], weights.singleDay,
                       soft.singleDay);
    }

    /// Counts one soft violation by the current student's events from `firstSlot` to `lastSlot`.
    void charge(Kind kind, StudentId student, int firstSlot, int lastSlot, int points, std::int64_t& count) {
        ++count;
        result_.studentPenalty[student] += points;
        const auto first =
            std::find_if(sorted_.begin(), sorted_.end(), [&](EventId e) { return slotOf(e) >= firstSlot; });
        const auto last = std::find_if(first, sorted_.end(), [&](EventId e) { return slotOf(e) > lastSlot; });
        for (const EventId event : std::span(first, last))
            result_.eventPenalty[event] += points;
        if (soft_.size() < mostProblems_ && points > 0)
            soft_.push_back({.kind = kind,
                             .events = {first, last},
                             .place = timetable_[*first],
                             .student = student,
                             .count = points});
    }

    void checkTeachers() {
        for (const TeacherId teacher : instance_.teacherIds())
            result_.score.hard.teacherClashes +=
                clashes(inTimeOrder(instance_.eventsOf(teacher)), [&](EventId a, EventId b) {
                    list({.kind = Kind::TeacherClash,
                          .events = {a, b},
                          .place = timetable_[a],
                          .teacher = teacher});
                });
    }

    void checkRoomClashes() {
        std::vector<std::vector<EventId>> byRoom(instance_.roomCount());
        for (const EventId event : instance_.eventIds())
            if (timetable_[event].valid())
                byRoom[timetable_[event].room].push_back(event);
        for (const std::vector<EventId>& events : byRoom)
            result_.score.hard.roomClashes += clashes(inTimeOrder(events), [&](EventId a, EventId b) {
                list({.kind = Kind::RoomClash, .events = {a, b}, .place = timetable_[a]});
            });
    }

    void checkPlaces() {
        for (const EventId event : instance_.eventIds()) {
            const Place place = timetable_[event];
            if (!place.valid())
                continue;
            result_.score.hard.unsuitableRooms += instance_.suits(place.room, event) ? 0 : 1;
            if (!instance_.openSlots(event)[place.slot] || instance_.room(place.room).closed[place.slot])
                ++result_.score.hard.unavailableSlots;
            for (Problem& problem : placeProblems(instance_, event, place)) {
                result_.broken[event] = true;
                list(std::move(problem));
            }
        }
    }

    void checkOrderings() {
        for (const auto& [first, second] : instance_.data().orderings) {
            if (!timetable_[first].valid() || !timetable_[second].valid() || slotOf(first) < slotOf(second))
                continue;
            ++result_.score.hard.orderViolations;
            result_.broken[first] = result_.broken[second] = true;
            list({.kind = Kind::WrongOrder, .events = {first, second}, .place = timetable_[first]});
        }
    }

    void checkUnplaced() {
        for (const EventId event : instance_.eventIds()) {
            if (timetable_[event].valid())
                continue;
            ++result_.score.unplaced;
            result_.score.distance += instance_.event(event).size();
            list({.kind = Kind::Unplaced, .events = {event}, .count = instance_.event(event).size()});
        }
    }

    const Instance& instance_;
    const Timetable& timetable_;
    std::size_t mostProblems_;
    Evaluation result_;
    std::vector<Problem> soft_;
    std::map<std::pair<EventId, EventId>, int> sharedStudents_;
    std::vector<EventId> sorted_;
};

} // namespace

bool Score::betterThan(const Score& other) const {
    return std::tuple(hard.total(), distance, unplaced, penalty) <
           std::tuple(other.hard.total(), other.distance, other.unplaced, other.penalty);
}

Score score(const Instance& instance, const Timetable& timetable) {
    return evaluate(instance, timetable, 0).score;
}

Evaluation evaluate(const Instance& instance, const Timetable& timetable, std::size_t mostProblems) {
    return Scorer(instance, timetable, mostProblems).run();
}

std::vector<Problem> placeProblems(const Instance& instance, EventId id, Place place) {
    const Event& event = instance.event(id);
    const Room& room = instance.room(place.room);
    std::vector<Problem> problems;
    const auto add = [&](Problem problem) {
        problem.events = {id};
        problem.place = place;
        problems.push_back(std::move(problem));
    };
    if (room.capacity < event.size())
        add({.kind = Kind::RoomTooSmall, .count = event.size(), .limit = room.capacity});
    for (const FeatureId feature : event.needs)
        if (!std::binary_search(room.features.begin(), room.features.end(), feature))
            add({.kind = Kind::MissingFeature, .feature = feature});
    if (event.closed[place.slot])
        add({.kind = Kind::ClosedToEvent});
    for (const TeacherId teacher : event.teachers)
        if (instance.teacher(teacher).closed[place.slot])
            add({.kind = Kind::ClosedToTeacher, .teacher = teacher});
    if (room.closed[place.slot])
        add({.kind = Kind::ClosedRoom});
    return problems;
}

Penalty unavoidablePenalty(const Instance& instance) {
    Penalty penalty = 0;
    for (const StudentId student : instance.studentIds())
        if (instance.eventsOf(student).size() == 1)
            penalty += instance.weights().singleDay;
    return penalty;
}

} // namespace slotwise
