#pragma once

#include "core/search/general/stage.h"

namespace slotwise::search {

/// A Kempe chain for events of any length: one moves by some slots, whatever is in its way moves by as many
/// in the other direction, and so on.
class KempeShift {
public:
    /// Makes the moves tentatively. After false, some may have been made, and are to be taken back.
    bool make(Stage& stage, EventId event, int distance, Random& random, bool keepingRooms = false);

private:
    struct Link {
        EventId event;
        Place from;
        int distance;
    };

    /// With the rest of its bundle.
    bool take(Stage& stage, EventId event, int distance);
    bool clearWay(Stage& stage, Link link);
    bool land(Stage& stage, Random& random);

    bool keepingRooms_ = false;
    std::vector<Link> links_;
    std::vector<Link> roomless_;
};

} // namespace slotwise::search
