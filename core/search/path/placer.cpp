#include "core/search/path/placer.h"

namespace slotwise::search {

std::int64_t Placer::place(std::int64_t mostSteps, int batch, const std::function<bool(int)>& goesOn) {
    std::int64_t taken = 0;
    const auto canStep = [&] { return taken < mostSteps && !done(); };
    int steps = 0;
    do {
        for (steps = 0; steps < batch && canStep(); ++steps, ++taken)
            step();
    } while (goesOn(steps) && canStep());
    return taken;
}

} // namespace slotwise::search
