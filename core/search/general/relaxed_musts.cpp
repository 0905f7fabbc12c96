#include "core/search/general/relaxed_musts.h"

#include "core/model/lists.h"
#include "core/search/fitted/general.h"

namespace slotwise::search {
namespace {

constexpr int usualUrgency = 64;
constexpr int highestUrgency = 1 << 20;

} // namespace

RelaxedMusts::RelaxedMusts(GeneralState& state) : state_(state), relativePrice_(fitted::firstMustPrice) {
    for (const MonitorId id : state.monitors().ids()) {
        floors_.push_back(state.deviation(id));
        if (state.urgency(id) > 0)
            state.setUrgency(id, usualUrgency);
    }
}

std::int64_t RelaxedMusts::mostFor(float allowance) const {
    return allowed_ ? static_cast<std::int64_t>(allowance / price_) : 0;
}

void RelaxedMusts::update() {
    musts_.clear();
    for (const MonitorId must : state_.brokenMusts())
        if (state_.deviation(must) > floors_[must])
            musts_.push_back(must);
}

void RelaxedMusts::steer(double target, float temperature) {
    allowed_ = target > 0;
    const double surplus =
        std::min(1.0, (static_cast<double>(musts_.size()) - target) / std::max(target, 0.5));
    relativePrice_ = std::clamp(relativePrice_ * static_cast<float>(1 + fitted::mustPriceSteering * surplus),
                                fitted::lowestMustPrice, fitted::highestMustPrice);
    price_ = relativePrice_ * temperature / usualUrgency;
    for (const MonitorId must : musts_) {
        if (state_.urgency(must) == usualUrgency)
            raised_.push_back(must);
        state_.setUrgency(must, std::min(highestUrgency, state_.urgency(must) + 1));
    }
    if (++batches_ % static_cast<int>(fitted::urgencyMemory) == 0)
        std::erase_if(raised_, [&](MonitorId must) {
            const int gain = (state_.urgency(must) - usualUrgency) * 15 / 16;
            state_.setUrgency(must, usualUrgency + gain);
            return gain == 0;
        });
}

} // namespace slotwise::search
