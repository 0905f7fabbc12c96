#include "core/analysis/proofs.h"

#include "core/analysis/order_proofs.h"
#include "core/analysis/rule_proofs.h"
#include "core/analysis/shortage.h"
#include "core/conflict/allowed_places.h"
#include "core/model/lists.h"

#include <set>

namespace slotwise {
namespace {

/// Of one kind. A timetabler fixes the first few and asks again.
constexpr std::size_t mostProofs = 50;

/// Each event once for each of its periods, so that matching them to single slots bounds what can fit.
std::vector<EventId> periodsOf(const Instance& instance, const std::vector<EventId>& events) {
    std::vector<EventId> periods;
    for (const EventId event : events)
        periods.insert(periods.end(), instance.event(event).length, event);
    return periods;
}

/// Looks for proofs that no timetable exists, mostly by counting periods against those that are open.
class Prover {
    using Kind = Proof::Kind;

public:
    explicit Prover(const Instance& instance)
        : instance_(instance), rooms_(allowedRooms(instance)), starts_(instance.eventCount()),
          usable_(instance.eventCount()) {}

    std::vector<Proof> run() && {
        for (const EventId event : instance_.eventIds())
            checkEvent(event);
        checkPlaces();
        checkPeople(instance_.teacherIds());
        checkPeople(instance_.attendeeIds());
        append(proofs_, proveByOrder(instance_, starts_));
        append(proofs_, proveByRules(instance_, starts_));
        return std::move(proofs_);
    }

private:
    void checkEvent(EventId event) {
        const bool roomless = allowedIn(instance_, event, RoomId());
        bool anyRoom = roomless;
        const SlotSet allowed = allowedStarts(instance_, event);
        SlotSet& starts = starts_[event];
        if (roomless)
            starts = allowed;
        else
            anyInRow(rooms_, event, [&](int room) {
                anyRoom = true;
                starts |= allowed & startsInRoom(instance_, event, RoomId(room));
                // Further rooms can add nothing then.
                return starts == allowed;
            });
        for (int later = 0; later < instance_.event(event).length; ++later)
            usable_[event] |= starts << later;
        usableCount_.push_back(static_cast<int>(usable_[event].count()));

        const int seats = instance_.seatsFor(event);
        const int largest = anyRoom ? 0 : largestEquippedRoom(event);
        if (!anyRoom && largest < 0)
            proofs_.push_back({Kind::NoRoomWithFeatures, {event}});
        else if (!anyRoom && largest < seats && instance_.mustSeatAll(event))
            proofs_.push_back(
                {.kind = Kind::NoRoomLargeEnough, .events = {event}, .needed = seats, .available = largest});
        else if (!anyRoom)
            proofs_.push_back(
                {.kind = Kind::NoRoomAllowed, .events = {event}, .rules = mustsOnRoom(instance_, event)});
        else if (starts.none())
            proofs_.push_back(
                {.kind = Kind::NoOpenSlot, .events = {event}, .rules = mustsOnTime(instance_, event)});
        else if (!roomless)
            housed_.push_back(event);
    }

    /// Its seats, or -1 if there is none.
    [[nodiscard]] int largestEquippedRoom(EventId event) const {
        int largest = -1;
        for (const RoomId room : instance_.roomIds())
            if (instance_.isEquipped(room, event))
                largest = std::max(largest, instance_.room(room).capacity);
        return largest;
    }

    /// Adds the proof, with the musts that narrow its events' choice.
    void add(Proof proof, std::vector<RuleId> (*mustsOf)(const Instance&, EventId)) {
        for (const EventId event : proof.events)
            append(proof.rules, mustsOf(instance_, event));
        makeSet(proof.rules);
        proofs_.push_back(std::move(proof));
    }

    void checkPlaces() {
        const Week& week = instance_.week();
        const std::vector<EventId> periods = periodsOf(instance_, housed_);
        const int count = static_cast<int>(periods.size());
        std::vector<int> slotsOfRoom;
        std::vector<int> roomsOfSlot(week.slotCount());
        for (const Room& room : instance_.data().rooms) {
            slotsOfRoom.push_back(week.slotCount() - static_cast<int>((room.closed | week.breaks).count()));
            for (const SlotId slot : week.slotIds())
                roomsOfSlot[slot] += room.closed[slot] ? 0 : 1;
        }
        const auto byRoom = findShortages(
            count, slotsOfRoom, [&](int item, int room) { return rooms_.test(periods[item], room); });
        for (const Shortage& shortage : byRoom)
            add(tooFewPlaces(shortage, periods), mustsOnRoom);
        if (!byRoom.empty())
            return;
        for (const Shortage& shortage : findShortages(
                 count, roomsOfSlot, [&](int item, int slot) { return usable_[periods[item]][slot]; })) {
            Proof proof = proofOf(Kind::TooFewPlaces, shortage, periods);
            for (const RoomId room : instance_.roomIds())
                proof.rooms.push_back(room);
            add(std::move(proof), mustsOnTime);
        }
    }

    template <class IdType>
    void checkPeople(IdRange<IdType> people) {
        const std::vector<int> onePerSlot(instance_.week().slotCount(), 1);
        const std::size_t before = proofs_.size();
        std::set<std::vector<EventId>> checked;
        for (const Person person : people) {
            const std::vector<EventId>& events = instance_.eventsOf(person);
            int needed = 0;
            for (const EventId event : events)
                needed += instance_.event(event).length;
            if (proofs_.size() - before >= mostProofs ||
                allOf(events, [&](EventId event) { return usableCount_[event] >= needed; }) ||
                !checked.insert(events).second)
                continue;
            const std::vector<EventId> periods = periodsOf(instance_, events);
            const auto shortages = findShortages(
                needed, onePerSlot, [&](int item, int slot) { return usable_[periods[item]][slot]; });
            if (shortages.empty())
                continue;
            Proof proof = proofOf(Kind::Overbooked, shortages.front(), periods);
            proof.person = person;
            add(std::move(proof), mustsOnTime);
        }
    }

    const Instance& instance_;
    /// Event by room: it may be there.
    BitMatrix rooms_;
    /// By event: the starts that are open to it and to a room that suits it, and the slots that those cover.
    std::vector<SlotSet> starts_;
    std::vector<SlotSet> usable_;
    std::vector<int> usableCount_;
    /// The events that need a room and can have one.
    std::vector<EventId> housed_;
    std::vector<Proof> proofs_;
};

} // namespace

std::vector<Proof> proveImpossible(const Instance& instance) {
    return Prover(instance).run();
}

} // namespace slotwise
