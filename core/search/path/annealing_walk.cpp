#include "core/search/path/annealing_walk.h"

namespace slotwise::search {

void AnnealingWalk::work(const RoundLimit& round, AnnealingSettings settings) {
    statistics_ = {};
    while (const int batch = round.nextBatch(statistics_.steps, batchSteps_)) {
        takeSteps(batch, settings);
        statistics_.steps += batch;
        const double weight = static_cast<double>(batch) / static_cast<double>(statistics_.steps);
        statistics_.floating += weight * (static_cast<double>(floatingCount()) - statistics_.floating);
        statistics_.penalty += weight * (static_cast<double>(penalty()) - statistics_.penalty);
    }
}

} // namespace slotwise::search
