#include "core/score/place_violations.h"

#include "core/model/lists.h"

namespace slotwise {
namespace {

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
        const int deviation = instance.placeDeviation(ruleId, booking);
        add(deviation > 0, {.kind = rule.must ? Kind::Must : Kind::Wish,
                            .rule = ruleId,
                            .amount = deviation,
                            .cost = rule.must ? 0 : Penalty{rule.weight} * deviation});
    }
    return found;
}

} // namespace slotwise
