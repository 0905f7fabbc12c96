#include "core/search/general/lapses.h"

#include "core/model/lists.h"
#include "core/search/fitted.h"

namespace slotwise::search {
namespace {

constexpr int usualUrgency = 64;
constexpr int highestUrgency = 1 << 20;
constexpr float cheapestLapse = 1;
constexpr float firstLapse = 10;
constexpr float dearestLapse = 1000;
/// The most by which one batch changes the price.
constexpr double steering = 0.002;

} // namespace

Lapses::Lapses(Stage& stage) : stage_(stage), dearness_(firstLapse) {
    for (const MonitorId id : stage.monitors().ids()) {
        floors_.push_back(stage.deviation(id));
        if (stage.urgency(id) > 0)
            stage.setUrgency(id, usualUrgency);
    }
}

std::int64_t Lapses::mostFor(float allowance) const {
    return allowed_ ? static_cast<std::int64_t>(allowance / price_) : 0;
}

void Lapses::update() {
    musts_.clear();
    for (const MonitorId must : stage_.brokenMusts())
        if (stage_.deviation(must) > floors_[must])
            musts_.push_back(must);
}

void Lapses::steer(double target, float temperature) {
    allowed_ = target > 0;
    const double surplus =
        std::min(1.0, (static_cast<double>(musts_.size()) - target) / std::max(target, 0.5));
    dearness_ =
        std::clamp(dearness_ * static_cast<float>(1 + steering * surplus), cheapestLapse, dearestLapse);
    price_ = dearness_ * temperature / usualUrgency;
    for (const MonitorId must : musts_) {
        if (stage_.urgency(must) == usualUrgency)
            raised_.push_back(must);
        stage_.setUrgency(must, std::min(highestUrgency, stage_.urgency(must) + 1));
    }
    if (++batches_ % static_cast<int>(fitted::urgencyMemory) == 0)
        std::erase_if(raised_, [&](MonitorId must) {
            const int gain = (stage_.urgency(must) - usualUrgency) * 15 / 16;
            stage_.setUrgency(must, usualUrgency + gain);
            return gain == 0;
        });
}

} // namespace slotwise::search
