#include "core/analysis/proofs.h"

#include "core/analysis/shortage.h"

#include <algorithm>
#include <set>

namespace slotwise {
namespace {

using ProofKind = Problem::Kind;

/// Of one kind. A timetabler fixes the first few and asks again.
constexpr std::size_t mostProofs = 50;

Problem tooFewPlaces(const Shortage& shortage, const std::vector<EventId>& events) {
    Problem proof{.kind = ProofKind::TooFewPlaces,
                  .count = static_cast<int>(shortage.items.size()),
                  .limit = shortage.capacity};
    for (const int item : shortage.items)
        proof.events.push_back(events[item]);
    for (const int bin : shortage.bins)
        proof.rooms.emplace_back(bin);
    return proof;
}

class Prover {
public:
    explicit Prover(const Instance& instance) : instance_(instance), usable_(instance.eventCount()) {}

    std::vector<Problem> run() && {
        for (const EventId event : instance_.eventIds())
            checkEvent(event);
        checkPlaces();
        checkPeople();
        checkOrderings();
        return std::move(proofs_);
    }

    /// The chains of orderings that pinned times leave no room for. Those between two pins are plain
    /// violations.
    std::vector<Problem> orderingsAgainst(const Timetable& timetable, const Pins& pins) && {
        for (const EventId event : instance_.eventIds())
            usable_[event] = pins[event].time && timetable[event].valid()
                                 ? SlotSet().set(timetable[event].slot)
                                 : instance_.openSlots(event);
        checkOrderings();
        std::erase_if(proofs_, [&](const Problem& proof) {
            const auto pinned = std::count_if(proof.events.begin(), proof.events.end(),
                                              [&](EventId event) { return pins[event].time; });
            return proof.kind != ProofKind::OrderTooLong || pinned == 0 || pinned == std::ssize(proof.events);
        });
        return std::move(proofs_);
    }

private:
    void checkEvent(EventId id) {
        const Event& event = instance_.event(id);
        int largest = -1;
        for (const Room& room : instance_.data().rooms) {
            if (!std::includes(room.features.begin(), room.features.end(), event.needs.begin(),
                               event.needs.end()))
                continue;
            largest = std::max(largest, room.capacity);
            if (room.capacity >= event.size())
                usable_[id] |= ~room.closed;
        }
        usable_[id] &= instance_.openSlots(id);
        if (largest < 0)
            proofs_.push_back({.kind = ProofKind::NoRoomWithFeatures, .events = {id}});
        else if (largest < event.size())
            proofs_.push_back({.kind = ProofKind::NoRoomLargeEnough,
                               .events = {id},
                               .count = event.size(),
                               .limit = largest});
        else if (usable_[id].none())
            proofs_.push_back({.kind = ProofKind::NoOpenSlot, .events = {id}});
        else
            placeable_.push_back(id);
    }

    void checkPlaces() {
        const Week& week = instance_.week();
        const int count = static_cast<int>(placeable_.size());
        std::vector<int> slotsOfRoom;
        std::vector<int> roomsOfSlot(week.slotCount());
        for (const Room& room : instance_.data().rooms) {
            slotsOfRoom.push_back(week.slotCount() - static_cast<int>(room.closed.count()));
            for (const SlotId slot : week.slotIds())
                roomsOfSlot[slot] += room.closed[slot] ? 0 : 1;
        }
        const auto byRoom = findShortages(count, slotsOfRoom, [&](int item, int room) {
            return instance_.suits(RoomId(room), placeable_[item]);
        });
        for (const Shortage& shortage : byRoom)
            proofs_.push_back(tooFewPlaces(shortage, placeable_));
        if (!byRoom.empty())
            return;
        for (const Shortage& shortage : findShortages(
                 count, roomsOfSlot, [&](int item, int slot) { return usable_[placeable_[item]][slot]; })) {
            Problem proof = tooFewPlaces(shortage, placeable_);
            proof.rooms.clear();
            for (const RoomId room : instance_.roomIds())
                proof.rooms.push_back(room);
            proofs_.push_back(std::move(proof));
        }
    }

    /// Returns whether the person has more events than slots to hold them.
    bool checkPerson(const std::vector<EventId>& events, Problem proof) {
        const auto roomy = [&](EventId event) { return usableCount_[event] >= events.size(); };
        if (std::all_of(events.begin(), events.end(), roomy) || !checked_.insert(events).second)
            return false;
        const std::vector<int> onePerSlot(instance_.week().slotCount(), 1);
        const auto shortages = findShortages(static_cast<int>(events.size()), onePerSlot,
                                             [&](int item, int slot) { return usable_[events[item]][slot]; });
        if (shortages.empty())
            return false;
        for (const int item : shortages.front().items)
            proof.events.push_back(events[item]);
        proof.count = static_cast<int>(proof.events.size());
        proof.limit = shortages.front().capacity;
        proofs_.push_back(std::move(proof));
        return true;
    }

    void checkPeople() {
        for (const SlotSet& usable : usable_)
            usableCount_.push_back(usable.count());
        std::size_t found = 0;
        for (const TeacherId teacher : instance_.teacherIds())
            if (found < mostProofs && checkPerson(instance_.eventsOf(teacher),
                                                  {.kind = ProofKind::TeacherOverbooked, .teacher = teacher}))
                ++found;
        checked_.clear();
        found = 0;
        for (const StudentId student : instance_.studentIds())
            if (found < mostProofs && checkPerson(instance_.eventsOf(student),
                                                  {.kind = ProofKind::StudentOverbooked, .student = student}))
                ++found;
    }

    /// Takes the events in an order that the orderings allow, each in its earliest slot. Those never reached
    /// lie on a cycle or behind one.
    void checkOrderings() {
        std::vector<int> waitingFor(instance_.eventCount());
        std::vector<int> earliest(instance_.eventCount());
        std::vector<EventId> heldUpBy(instance_.eventCount());
        std::vector<EventId> ready;
        for (const EventId event : instance_.eventIds()) {
            waitingFor[event] = static_cast<int>(instance_.earlierThan(event).size());
            if (waitingFor[event] == 0)
                ready.push_back(event);
        }
        const int end = instance_.week().slotCount();
        for (std::size_t next = 0; next < ready.size(); ++next) {
            const EventId event = ready[next];
            int& slot = earliest[event];
            while (slot < end && !usable_[event][slot])
                ++slot;
            if (slot >= end && usable_[event].any()) {
                Problem proof{.kind = ProofKind::OrderTooLong};
                for (EventId link = event; link.valid(); link = heldUpBy[link])
                    proof.events.insert(proof.events.begin(), link);
                proofs_.push_back(std::move(proof));
            }
            for (const EventId later : instance_.laterThan(event)) {
                if (slot < end && slot + 1 > earliest[later]) {
                    earliest[later] = slot + 1;
                    heldUpBy[later] = event;
                }
                if (--waitingFor[later] == 0)
                    ready.push_back(later);
            }
        }
        findCycles(waitingFor);
    }

    void findCycles(const std::vector<int>& waitingFor) {
        std::vector<bool> visited(instance_.eventCount());
        for (const EventId start : instance_.eventIds()) {
            std::vector<EventId> path;
            EventId event = start;
            while (waitingFor[event] > 0 && !visited[event]) {
                visited[event] = true;
                path.push_back(event);
                const std::vector<EventId>& earlier = instance_.earlierThan(event);
                event = *std::find_if(earlier.begin(), earlier.end(),
                                      [&](EventId other) { return waitingFor[other] > 0; });
            }
            std::vector<EventId> cycle(std::find(path.begin(), path.end(), event), path.end());
            std::reverse(cycle.begin(), cycle.end());
            std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
            if (!cycle.empty())
                proofs_.push_back({.kind = ProofKind::OrderCycle, .events = std::move(cycle)});
        }
    }

    const Instance& instance_;
    /// By event: the slots that are open to it and to a room that suits it.
    std::vector<SlotSet> usable_;
    std::vector<std::size_t> usableCount_;
    std::vector<EventId> placeable_;
    std::set<std::vector<EventId>> checked_;
    std::vector<Problem> proofs_;
};

/// What must be pinned, of every event in the violation, for it to be beyond repair.
Pin pinThatHolds(ProofKind kind) {
    if (kind == ProofKind::RoomTooSmall || kind == ProofKind::MissingFeature)
        return {.room = true};
    return {.time = true, .room = kind == ProofKind::RoomClash || kind == ProofKind::ClosedRoom};
}

} // namespace

std::vector<Problem> proveImpossible(const Instance& instance) {
    return Prover(instance).run();
}

std::vector<Problem> pinConflicts(const Instance& instance, const Timetable& timetable, const Pins& pins) {
    Timetable pinned(timetable.size());
    std::vector<std::vector<EventId>> heldIn(instance.week().slotCount());
    for (const EventId event : instance.eventIds())
        if (pins[event].any() && timetable[event].valid()) {
            pinned[event] = timetable[event];
            if (pins[event].time)
                heldIn[timetable[event].slot].push_back(event);
        }
    if (!anyPlaced(pinned))
        return {};
    std::vector<Problem> conflicts = evaluate(instance, pinned).problems;
    std::erase_if(conflicts, [&](const Problem& problem) {
        const Pin needed = pinThatHolds(problem.kind);
        const auto holds = [&](EventId event) {
            return pins[event].time >= needed.time && pins[event].room >= needed.room;
        };
        return !problem.isHard() || !std::all_of(problem.events.begin(), problem.events.end(), holds);
    });
    for (const SlotId slot : instance.week().slotIds()) {
        const std::vector<EventId>& events = heldIn[slot];
        std::vector<int> open;
        for (const Room& room : instance.data().rooms)
            open.push_back(room.closed[slot] ? 0 : 1);
        const auto fits = [&](int item, int room) {
            return pins[events[item]].room ? timetable[events[item]].room == room
                                           : instance.suits(RoomId(room), events[item]);
        };
        for (const Shortage& shortage : findShortages(static_cast<int>(events.size()), open, fits))
            // Those whose rooms are all pinned are listed above already.
            if (std::any_of(shortage.items.begin(), shortage.items.end(),
                            [&](int item) { return !pins[events[item]].room; }))
                conflicts.push_back(tooFewPlaces(shortage, events));
    }
    for (Problem& chain : Prover(instance).orderingsAgainst(timetable, pins))
        conflicts.push_back(std::move(chain));
    return conflicts;
}

} // namespace slotwise
