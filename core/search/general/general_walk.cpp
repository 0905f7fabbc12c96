#include "core/search/general/general_walk.h"

#include "core/search/fitted/general.h"

#include <cmath>

namespace slotwise::search {
namespace {

constexpr int walkBatch = 64;

} // namespace

GeneralWalk::GeneralWalk(const GeneralProblem& general, const DayWishCache::Shared& dayWishes,
                         const Timetable& start, std::uint64_t seed)
    : AnnealingWalk(walkBatch), state_(general, dayWishes.otherRules(), start), dayWishes_(dayWishes, state_),
      random_(seed), metropolis_(random_), moves_(state_, random_, this), relaxedMusts_(state_),
      movable_(eventsToMove(general.problem, start)) {
    bestPenalty_ = penalty();
    best_ = start;
}

void GeneralWalk::jumpTo(const Timetable& timetable) {
    state_.moveAll(timetable);
    keep();
}

void GeneralWalk::keep() {
    dayWishes_.keep();
    state_.keep();
    relaxedMusts_.update();
}

EventId GeneralWalk::drawEvent() {
    if (!relaxedMusts_.musts().empty() && random_.chance(fitted::mending))
        if (const EventId event = random_.pick(state_.monitors()[random_.pick(relaxedMusts_.musts())].events);
            state_.isPlaced(event) && state_.problem().pins[event] != Pin::both())
            return event;
    return random_.pick(movable_);
}

float GeneralWalk::mendable() const {
    return relaxedMusts_.musts().empty() ? 0 : relaxedMusts_.price(state_.cost().musts);
}

bool GeneralWalk::admits(std::span<const Retiming> plan) {
    Penalty mostGained = 0;
    for (const Retiming& part : plan)
        mostGained +=
            state_.penaltyAround(part.event) - state_.monitors().startCost(part.event, part.to).penalty;
    const float limit = drawn_ + static_cast<float>(mostGained) + mendable();
    const std::optional<Penalty> price = dayWishes_.price(plan, limit);
    allowance_ = drawn_ - static_cast<float>(price.value_or(0));
    return price && static_cast<float>(*price) <= limit;
}

bool GeneralWalk::passes() {
    const std::optional<Cost> change =
        state_.priceWithin({relaxedMusts_.mostFor(std::max(drawn_, allowance_)),
                            static_cast<Penalty>(std::floor(allowance_ + mendable()))});
    return change && static_cast<float>(change->penalty) + relaxedMusts_.price(change->musts) <= allowance_;
}

void GeneralWalk::step() {
    drawn_ = allowance_ = metropolis_.allowanceWithTail();
    if (!moves_.moveAtRandom(drawEvent()) || !passes()) {
        state_.takeBack();
        return;
    }
    keep();
    ++statistics_.accepted;
    if (penalty() < bestPenalty_ && relaxedMusts_.musts().empty()) {
        bestPenalty_ = penalty();
        best_ = state_.timetable();
    }
}

void GeneralWalk::takeSteps(int count, AnnealingSettings settings) {
    metropolis_.setTemperature(settings.temperature);
    relaxedMusts_.steer(settings.floating, metropolis_.temperature());
    for (int index = 0; index < count; ++index)
        step();
}

} // namespace slotwise::search
