#include "core/score/own_place.h"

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
               placeDeviation(instance, rule, instance.booking(event, place)) == 0;
    });
}

bool touches(const SlotSet& slots, SlotId start, const Booking& booking) {
    for (int later = 0; later < booking.end - booking.first; ++later)
        if (slots[start + later])
            return true;
    return false;
}

} // namespace

std::vector<Violation> placeViolations(const Instance& instance, EventId id, Place place) {
    using Kind = Violation::Kind;
    const Event& event = instance.event(id);
    const Booking booking = instance.booking(id, place);
    std::vector<Violation> found;
    const auto add = [&](bool broken, Violation violation) {
        if (!broken)
            return;
        violation.events = {id};
        violation.place = place;
        found.push_back(std::move(violation));
    };
    add(event.needsRoom && !place.room.valid(), {Kind::NoRoom});
    if (place.room.valid()) {
        const Room& room = instance.room(place.room);
        add(instance.mustSeatAll(id) && room.capacity < instance.seatsFor(id), {Kind::RoomTooSmall});
        for (const FeatureId feature : event.needs)
            add(!contains(room.features, feature), {.kind = Kind::MissingFeature, .feature = feature});
    }
    add(booking.end - booking.first < event.length, {Kind::PastEndOfDay});
    if (touches(~instance.openSlots(id), place.slot, booking)) {
        const DayMask breaks = instance.breaksOn(booking.day);
        const auto isClosed = [&](Person person) {
            return (instance.people().closedTo(person)[booking.day] & ~breaks & booking.periods) != 0;
        };
        add((breaks & booking.periods) != 0, {Kind::InBreak});
        add(touches(event.closed, place.slot, booking), {Kind::ClosedToEvent});
        for (const TeacherId teacher : event.teachers)
            add(isClosed(teacher), {.kind = Kind::ClosedToPerson, .person = teacher});
        const std::vector<AttendeeId>& attending = instance.attending(id);
        if (const auto first = std::find_if(attending.begin(), attending.end(), isClosed);
            first != attending.end())
            add(true, {.kind = Kind::ClosedToPerson, .person = *first});
    }
    add(place.room.valid() && touches(instance.room(place.room).closed, place.slot, booking),
        {Kind::ClosedRoom});
    for (const RuleId ruleId : instance.placeRulesOf(id)) {
        const Rule& rule = instance.rule(ruleId);
        const int deviation = placeDeviation(instance, ruleId, booking);
        add(deviation > 0, {.kind = rule.must ? Kind::Must : Kind::Wish,
                            .rule = ruleId,
                            .amount = deviation,
                            .cost = rule.must ? 0 : Penalty{rule.weight} * deviation});
    }
    return found;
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
            !touches(instance.room(place.room).closed, place.slot, instance.booking(event, place))) &&
           mustsHold(instance, event, place, true, true);
}

std::vector<RuleId> mustsOnTime(const Instance& instance, EventId event) {
    return mustsOn(instance, event, true, false);
}

std::vector<RuleId> mustsOnRoom(const Instance& instance, EventId event) {
    return mustsOn(instance, event, false, true);
}

} // namespace slotwise
