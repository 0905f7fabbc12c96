#include "core/search/general/kempe_shift.h"
#include "core/search/fitted.h"

namespace slotwise::search {

bool KempeShift::take(Stage& stage, EventId event, int distance) {
    const BundleId bundle = stage.layout().bundleOf[event];
    if (!bundle.valid() || links_.size() >= static_cast<std::size_t>(fitted::longestShift))
        return false;
    for (const EventId member : stage.layout().bundles[bundle].members) {
        const Place from = stage.placeOf(member);
        if (!from.valid())
            continue;
        if (!stage.mayStart(member, from.slot + distance))
            return false;
        links_.push_back({member, from, distance});
        stage.lift(member);
    }
    return true;
}

bool KempeShift::clearWay(Stage& stage, Link link) {
    const Place to{SlotId(link.from.slot + link.distance), link.from.room};
    bool possible = true;
    const auto push = [&](EventId other) { possible = possible && take(stage, other, -link.distance); };
    stage.forEachClash(link.event, to.slot, push);
    const bool insists = keepingRooms_ && stage.layout().takesAnyRoom[link.event] == 0;
    if (possible && !stage.roomIsFree(link.event, to) &&
        (insists || !stage.firstFreeRoom(link.event, to.slot)))
        stage.forEachHolder(link.event, to, push);
    return possible;
}

/// All who can keep their rooms do so first.
bool KempeShift::land(Stage& stage, Random& random) {
    roomless_.clear();
    for (const Link& link : links_) {
        const Place to{SlotId(link.from.slot + link.distance), link.from.room};
        if (!stage.roomIsFree(link.event, to))
            roomless_.push_back(link);
        else if (stage.fits(link.event, to.slot))
            stage.move(link.event, to);
        else
            return false;
    }
    for (const Link& link : roomless_) {
        const SlotId start(link.from.slot + link.distance);
        if (!stage.fits(link.event, start) || !stage.seat(link.event, start, random))
            return false;
    }
    return true;
}

bool KempeShift::make(Stage& stage, EventId event, int distance, Random& random, bool keepingRooms) {
    keepingRooms_ = keepingRooms;
    links_.clear();
    if (distance == 0 || !take(stage, event, distance))
        return false;
    // The list grows as it is read.
    for (std::size_t next = 0; next != links_.size();)
        if (!clearWay(stage, links_[next++]))
            return false;
    return land(stage, random);
}

} // namespace slotwise::search
