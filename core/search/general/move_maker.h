#pragma once

#include "core/search/general/kempe_shift.h"

namespace slotwise::search {

/// The annealing's moves. Each is made tentatively on the stage, and double-books nothing. After false,
/// whatever it has moved is to be taken back.
class MoveMaker {
public:
    MoveMaker(Stage& stage, Random& random)
        : stage_(stage), layout_(stage.layout()), space_(stage.space()), random_(random) {}

    /// One of the moves below, for a placed event.
    bool moveAtRandom(EventId event);
    /// To that start, with a kick or else a Kempe shift. It takes `room` if that can be had.
    bool moveTo(EventId event, Place to);

private:
    /// At most one event is in the way, which goes to the vacated time or to any free one.
    bool kick(EventId event, Place to);
    bool rehouse(EventId victim, Place vacated, bool mayStay);
    /// Gives a whole bundle another of its arrangements, where nothing is in the way.
    bool rearrange(const Bundle& bundle);
    /// At the same time. The room's holders move to other rooms.
    bool changeRoom(EventId event, RoomId room);
    /// The event and its roommates all go to one room.
    bool gather(EventId event);

    /// Puts a lifted event at that start, in one of those two rooms if it cares and can, or else in any.
    bool settle(EventId event, SlotId start, RoomId first, RoomId second);
    [[nodiscard]] RoomId drawRoom(EventId event);
    [[nodiscard]] RoomId drawAnyRoom(EventId event);
    [[nodiscard]] bool movesAlone(EventId event) const;

    Stage& stage_;
    const Layout& layout_;
    const Space& space_;
    Random& random_;
    KempeShift shift_;
    std::vector<std::pair<EventId, Place>> lifted_;
};

} // namespace slotwise::search
