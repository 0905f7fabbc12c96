#include "core/search/general/kempe_shift.h"

#include "core/model/lists.h"

namespace slotwise::search {

bool KempeShift::begin(EventId event, int start, float longest) {
    longest_ = static_cast<std::size_t>(longest);
    for (const Retiming& link : plan_)
        taken_.reset(0, link.event);
    plan_.clear();
    return start != state_.placeOf(event).slot && add(event, start);
}

inline bool KempeShift::takeAlone(EventId event, int distance) {
    const SlotId from = state_.placeOf(event).slot;
    plan_.push_back({event, from, SlotId(from + distance)});
    taken_.set(0, event);
    return state_.mayStart(event, from + distance);
}

bool KempeShift::takeBundle(EventId event, int distance) {
    const BundleId bundle = state_.general().bundleOf[event];
    return bundle.valid() && allOf(state_.general().bundles[bundle].members, [&](EventId member) {
               return !state_.isPlaced(member) || taken_.test(0, member) || takeAlone(member, distance);
           });
}

inline bool KempeShift::take(EventId event, int distance) {
    return plan_.size() < longest_ && (state_.general().movesAlone[event] != 0 ? takeAlone(event, distance)
                                                                               : takeBundle(event, distance));
}

bool KempeShift::add(EventId event, int start) {
    return taken_.test(0, event) || take(event, start - state_.placeOf(event).slot);
}

bool KempeShift::comesFree(EventId event, Place place) const {
    bool held = false;
    state_.occupancy().forEachHolder(event, place,
                                     [&](EventId holder) { held = held || !taken_.test(0, holder); });
    return !held && state_.roomIsOpen(event, place);
}

bool KempeShift::getsVacatedRoom(EventId event, SlotId start) const {
    const MeetingTime time = state_.timeAt(event, start);
    return anyOf(plan_, [&](const Retiming& link) {
        return time.overlaps(state_.timeAt(link.event, link.from)) &&
               comesFree(event, {start, state_.placeOf(link.event).room});
    });
}

inline bool KempeShift::pushConflicting(Retiming link) {
    return state_.occupancy().takeConflicts(state_.problem().conflicts.of(link.event),
                                            state_.timeAt(link.event, link.to), taken_.row(0),
                                            [&](EventId other) { return take(other, link.from - link.to); });
}

bool KempeShift::pushHolders(Retiming link, bool keepingRooms) {
    const Place to{link.to, state_.placeOf(link.event).room};
    const bool insists = keepingRooms && state_.general().takesAnyRoom[link.event] == 0;
    bool possible = true;
    if (insists || !(state_.hasFreeRoom(link.event, link.to) || comesFree(link.event, to) ||
                     getsVacatedRoom(link.event, link.to)))
        state_.occupancy().forEachHolder(link.event, to, [&](EventId holder) {
            possible = possible && (taken_.test(0, holder) || take(holder, link.from - link.to));
        });
    return possible;
}

/// Clashes first, as they end most chains. The list grows as it is read.
bool KempeShift::close(bool keepingRooms) {
    for (std::size_t cleared = 0, seated = 0; seated != plan_.size();)
        if (!(cleared != plan_.size() ? pushConflicting(plan_[cleared++])
                                      : pushHolders(plan_[seated++], keepingRooms)))
            return false;
    return true;
}

/// All who can keep their rooms do so first.
bool KempeShift::make(Random& random) {
    moves_.clear();
    for (const Retiming& link : plan_) {
        const Place from = state_.placeOf(link.event);
        moves_.push_back({link.event, from, {link.to, from.room}});
        state_.lift(link.event);
    }
    for (const Move& move : moves_)
        if (state_.roomIsFree(move.event, move.to)) {
            if (!state_.fits(move.event, move.to.slot))
                return false;
            state_.move(move.event, move.to);
        }
    return allOf(moves_, [&](const Move& move) {
        return state_.isPlaced(move.event) ||
               (state_.fits(move.event, move.to.slot) && state_.seat(move.event, move.to.slot, random));
    });
}

} // namespace slotwise::search
