#include "core/search/bitplane/kernels/clash_index.h"

#include "core/search/bitplane/kernels/kernels.h"

#include <algorithm>

namespace slotwise::search {

ClashIndex::ClashIndex(const Space& space) : kernels_(clashKernels()) {
    const BitMatrix slotByEvent(space.slotCount, space.eventCount, blockWords);
    // A slot holds no more events than there are rooms.
    const int depth = static_cast<int>(std::bit_width(static_cast<unsigned>(space.roomCount) | 1));
    planes_ = {.space = &space,
               .depth = depth,
               .counts = BitMatrix(space.slotCount * depth, space.eventCount, blockWords),
               .members = slotByEvent,
               .closed = slotByEvent,
               .clashed = slotByEvent};
    // The padding counts as closed, so that no list includes it.
    for (const SlotId slot : space.instance.week().slotIds())
        for (int event = 0; event < planes_.closed.words() * wordBits; ++event)
            if (event >= space.eventCount || !space.starts.test(event, slot))
                planes_.closed.set(slot, event);
    planes_.barred = planes_.closed;
}

} // namespace slotwise::search
