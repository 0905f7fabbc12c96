#include "core/conflict/allowed_places.h"

#include "core/conflict/meeting_time.h"
#include "core/model/lists.h"

#include <map>

namespace slotwise {
namespace {

bool isMustOn(const Rule& rule, bool time, bool room) {
    return rule.must && rule.kind->readsTime == time && rule.kind->readsRoom == room;
}

std::vector<RuleId> mustsOn(const Instance& instance, EventId event, bool time, bool room) {
    std::vector<RuleId> rules = instance.placeRulesOf(event);
    std::erase_if(rules, [&](RuleId rule) { return !isMustOn(instance.rule(rule), time, room); });
    return rules;
}

bool mustsHold(const Instance& instance, EventId event, Place place, bool time, bool room) {
    return allOf(instance.placeRulesOf(event), [&](RuleId rule) {
        return !isMustOn(instance.rule(rule), time, room) ||
               instance.placeDeviation(rule, instance.booking(event, place)) == 0;
    });
}

bool anyDuring(const SlotSet& slots, MeetingTime time) {
    for (int slot = time.first; slot < time.end; ++slot)
        if (slots[slot])
            return true;
    return false;
}

} // namespace

bool timeOpenTo(const Instance& instance, EventId event, SlotId start) {
    const MeetingTime time = meetingTime(instance, event, start);
    return time.length() == instance.event(event).length && !anyDuring(~instance.openSlots(event), time);
}

SlotSet allowedStarts(const Instance& instance, EventId event) {
    SlotSet starts = instance.week().startsWithin(instance.openSlots(event), instance.event(event).length);
    if (!instance.placeRulesOf(event).empty())
        for (const SlotId slot : instance.week().slotIds())
            starts[slot] = starts[slot] && mustsHold(instance, event, {slot, RoomId()}, true, false);
    return starts;
}

bool allowedIn(const Instance& instance, EventId event, RoomId room) {
    return (room.valid() ? instance.suits(room, event) : !instance.event(event).needsRoom) &&
           mustsHold(instance, event, {SlotId(0), room}, false, true);
}

BitMatrix allowedRooms(const Instance& instance) {
    BitMatrix suiting(instance.eventCount(), instance.roomCount());
    BitMatrix allowed = suiting;
    std::map<std::pair<int, std::vector<FeatureId>>, EventId> firstWithNeeds;
    for (const EventId event : instance.eventIds()) {
        const int seats = instance.mustSeatAll(event) ? instance.seatsFor(event) : 0;
        const EventId alike =
            firstWithNeeds.try_emplace({seats, instance.event(event).needs}, event).first->second;
        if (alike == event)
            for (const RoomId room : instance.roomIds())
                if (instance.suits(room, event))
                    suiting.set(event, room);
        std::copy_n(suiting.row(alike), suiting.words(), allowed.row(event));
        for (const RuleId rule : mustsOnRoom(instance, event))
            forEachRoomFault(instance, rule, event, [&](RoomId room, int /*deviation*/) {
                if (room.valid())
                    allowed.reset(event, room);
            });
    }
    return allowed;
}

SlotSet startsInRoom(const Instance& instance, EventId event, RoomId room) {
    const Week& week = instance.week();
    const SlotSet& closed = instance.room(room).closed;
    return closed.none() ? week.allSlots()
                         : week.startsWithin(week.allSlots() & ~closed, instance.event(event).length);
}

bool roomOpenTo(const Instance& instance, EventId event, Place place) {
    return (!place.room.valid() ||
            !anyDuring(instance.room(place.room).closed, meetingTime(instance, event, place.slot))) &&
           mustsHold(instance, event, place, true, true);
}

bool canHost(const Instance& instance, EventId event, Place place) {
    return allowedIn(instance, event, place.room) && roomOpenTo(instance, event, place);
}

std::vector<RuleId> mustsOnTime(const Instance& instance, EventId event) {
    return mustsOn(instance, event, true, false);
}

std::vector<RuleId> mustsOnRoom(const Instance& instance, EventId event) {
    return mustsOn(instance, event, false, true);
}

} // namespace slotwise
