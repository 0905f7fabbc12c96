#include "core/search/bitplane/kernels/clash_index.h"

#include "core/search/bitplane/kernels/kernels.h"

#include <algorithm>

namespace slotwise::search {

ClashIndex::ClashIndex(const SearchProblem& problem) : kernels_(clashKernels()) {
    const BitMatrix slotByEvent(problem.slotCount, problem.eventCount, blockWords);
    // A slot holds no more events than there are rooms.
    const int depth = static_cast<int>(std::bit_width(static_cast<unsigned>(problem.roomCount) | 1));
    planes_ = {.problem = &problem,
               .depth = depth,
               .counts = BitMatrix(problem.slotCount * depth, problem.eventCount, blockWords),
               .members = slotByEvent,
               .closed = slotByEvent,
               .clashed = slotByEvent};
    // The padding counts as closed, so that no list includes it.
    for (const SlotId slot : problem.instance.week().slotIds())
        for (int event = 0; event < planes_.closed.words() * wordBits; ++event)
            if (event >= problem.eventCount || !problem.starts.test(event, slot))
                planes_.closed.set(slot, event);
    planes_.barred = planes_.closed;
}

} // namespace slotwise::search
