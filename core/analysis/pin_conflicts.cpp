#include "core/analysis/pin_conflicts.h"

#include "core/analysis/order_proofs.h"
#include "core/analysis/shortage.h"
#include "core/conflict/allowed_places.h"
#include "core/conflict/open_rooms.h"
#include "core/model/lists.h"
#include "core/score/score.h"

namespace slotwise {
namespace {

/// What must be pinned, of every event in the violation, for it to be beyond repair.
Pin pinThatHolds(const Instance& instance, const Violation& violation) {
    using Kind = Violation::Kind;
    if (violation.rule.valid())
        return {instance.rule(violation.rule).kind->readsTime, instance.rule(violation.rule).kind->readsRoom};
    if (violation.kind >= Kind::NoRoom && violation.kind <= Kind::MissingFeature)
        return {.room = true};
    return {.time = true, .room = violation.kind == Kind::RoomClash || violation.kind == Kind::ClosedRoom};
}

std::vector<Violation> pinnedViolations(const Instance& instance, const Timetable& pinned, const Pins& pins) {
    std::vector<Violation> found = evaluate(instance, pinned).violations;
    std::erase_if(found, [&](const Violation& violation) {
        const Pin needed = pinThatHolds(instance, violation);
        const auto holds = [&](EventId event) {
            // No other time helps in a room that is never open to the event.
            const bool time =
                pins[event].time ||
                (violation.kind == Violation::Kind::ClosedRoom &&
                 (startsInRoom(instance, event, pinned[event].room) & allowedStarts(instance, event)).none());
            return time >= needed.time && pins[event].room >= needed.room;
        };
        return !violation.isHard() || violation.events.empty() || !allOf(violation.events, holds);
    });
    return found;
}

/// More events held in one slot than it has rooms for.
void addCrowdedSlots(const Instance& instance, const Timetable& pinned, const Pins& pins,
                     std::vector<Proof>& proofs) {
    std::vector<std::vector<EventId>> heldIn(instance.week().slotCount());
    for (const EventId event : instance.eventIds())
        if (pinned[event].valid() && pins[event].time &&
            (pins[event].room ? pinned[event].room.valid() : !allowedIn(instance, event, RoomId()))) {
            const MeetingTime time = meetingTime(instance, event, pinned[event].slot);
            for (int slot = time.first; slot < time.end; ++slot)
                heldIn[slot].push_back(event);
        }
    const OpenRooms openRooms(instance);
    for (const SlotId slot : instance.week().slotIds()) {
        const std::vector<EventId>& events = heldIn[slot];
        std::vector<int> open;
        for (const RoomId room : instance.roomIds())
            open.push_back(openRooms.isOpen(room, MeetingTime::ofSlot(slot)) ? 1 : 0);
        const auto fits = [&](int item, int room) {
            return pins[events[item]].room ? pinned[events[item]].room == room
                                           : allowedIn(instance, events[item], RoomId(room));
        };
        for (const Shortage& shortage : findShortages(static_cast<int>(events.size()), open, fits))
            // Those whose rooms are all pinned are plain violations.
            if (anyOf(shortage.items, [&](int item) { return !pins[events[item]].room; }))
                proofs.push_back(tooFewPlaces(shortage, events));
    }
}

/// The chains of orderings that pinned times leave no room for. Those between two pins are plain violations.
void addOrderings(const Instance& instance, const Timetable& pinned, const Pins& pins,
                  std::vector<Proof>& proofs) {
    std::vector<SlotSet> starts;
    for (const EventId event : instance.eventIds())
        starts.push_back(pins[event].time && pinned[event].valid() ? SlotSet().set(pinned[event].slot)
                                                                   : allowedStarts(instance, event));
    for (Proof& proof : proveByOrder(instance, starts)) {
        const auto held = std::count_if(proof.events.begin(), proof.events.end(),
                                        [&](EventId event) { return pins[event].time; });
        if (proof.kind == Proof::Kind::OrderTooLong && held > 0 && held < std::ssize(proof.events))
            proofs.push_back(std::move(proof));
    }
}

} // namespace

std::vector<EventId> PinConflicts::events() const {
    std::vector<EventId> all;
    for (const Violation& violation : violations)
        append(all, violation.events);
    for (const Proof& proof : proofs)
        append(all, proof.events);
    dropRepeats(all);
    return all;
}

PinConflicts pinConflicts(const Instance& instance, const Timetable& timetable, const Pins& pins) {
    Timetable pinned(timetable.size());
    for (const EventId event : instance.eventIds())
        if (pins[event].any())
            pinned[event] = timetable[event];
    if (!anyPlaced(pinned))
        return {};
    PinConflicts conflicts{pinnedViolations(instance, pinned, pins)};
    addCrowdedSlots(instance, pinned, pins, conflicts.proofs);
    addOrderings(instance, pinned, pins, conflicts.proofs);
    return conflicts;
}

} // namespace slotwise
