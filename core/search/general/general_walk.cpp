#include "core/search/general/general_walk.h"
#include "core/search/fitted/general.h"

namespace slotwise::search {
namespace {

constexpr int walkBatch = 64;

/// An event takes all its people along, so what one of its moves can cost grows with their number.
double stakeOf(const Monitors& monitors, EventId event) {
    double squares = 0;
    for (const int index : monitors.of(event).cohorts) {
        const Cohort& cohort = monitors.cohorts()[index];
        Penalty most = 0;
        for (int id = cohort.firstMonitor; id < cohort.endMonitor; ++id)
            most = std::max(most, monitors[id].unit.penalty);
        squares += static_cast<double>(most) * static_cast<double>(most);
    }
    return std::sqrt(squares);
}

struct Stakes {
    double usual = 0;
    /// The mean in which each event counts by its size. The large ones set first.
    double large = 0;
};

Stakes measureStakes(const GeneralProblem& general) {
    const auto count = static_cast<double>(general.problem.movable.size());
    double squares = 0;
    double fourths = 0;
    for (const EventId event : general.problem.movable) {
        const double stake = stakeOf(*general.allRules, event);
        squares += std::pow(stake, 2) / count;
        fourths += std::pow(stake, 4) / count;
    }
    return squares == 0 ? Stakes() : Stakes{std::sqrt(squares), std::sqrt(fourths / squares)};
}

} // namespace

std::vector<EventId> eventsToMove(const GeneralState& state) {
    std::vector<EventId> candidates;
    for (const EventId event : state.problem().events)
        if (state.isPlaced(event) && state.problem().pins[event] != Pin::both())
            candidates.push_back(event);
    return candidates;
}

GeneralWalk::GeneralWalk(const GeneralProblem& general, const DayWishes::Shared& dayWishes,
                         const Timetable& start, std::uint64_t seed)
    : state_(general, dayWishes.otherRules(), start), dayWishes_(dayWishes, state_), random_(seed),
      metropolis_(random_), moves_(state_, random_, this), relaxedMusts_(state_),
      movable_(eventsToMove(state_)) {
    bestPenalty_ = penalty();
    best_ = start;
}

void GeneralWalk::assign(const Timetable& timetable) {
    for (const EventId event : state_.instance().eventIds())
        state_.move(event, timetable[event]);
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

void GeneralWalk::work(const RoundLimit& round, AnnealingSettings settings) {
    metropolis_.setTemperature(settings.temperature);
    statistics_ = {};
    while (const int batch = round.nextBatch(statistics_.steps, walkBatch)) {
        relaxedMusts_.steer(settings.floating, metropolis_.temperature());
        for (int index = 0; index < batch; ++index)
            step();
        statistics_.steps += batch;
        statistics_.floating += batch *
                                (static_cast<double>(relaxedMusts_.musts().size()) - statistics_.floating) /
                                static_cast<double>(statistics_.steps);
        statistics_.penalty += batch * (static_cast<double>(penalty()) - statistics_.penalty) /
                               static_cast<double>(statistics_.steps);
    }
}

Temperatures::Temperatures(const GeneralProblem& general) {
    double lightest = limits::weight;
    double heaviest = 1;
    double heaviestOnPeople = 1;
    for (const Rule& rule : general.problem.instance.data().rules)
        if (rule.enabled && !rule.must && rule.weight > 0) {
            lightest = std::min<double>(lightest, rule.weight);
            heaviest = std::max<double>(heaviest, rule.weight);
            if (rule.kind->shape() == RuleKind::Shape::Person)
                heaviestOnPeople = std::max<double>(heaviestOnPeople, rule.weight);
        }
    const Stakes stakes = measureStakes(general);
    const double crowd = std::max(1.0, stakes.usual / heaviestOnPeople);
    hottest = fitted::hottest * std::max(heaviest, stakes.large);
    coldest = fitted::coldest * std::min(lightest, heaviest);
    set = coldest * std::pow(crowd, fitted::crowdPower);
}

double Temperatures::at(double cooled) const {
    constexpr double mainShare = 0.9;
    return coolInTwoStages(hottest, set, coldest, mainShare, cooled);
}

GeneralCooling::GeneralCooling(const GeneralProblem& general, Timetable start)
    : general_(general), start_(std::move(start)), dayWishes_(general.allRules, start_),
      temperatures_(general) {}

AnnealingSettings GeneralCooling::settingsAt(double cooled) const {
    constexpr double mendAllFrom = 0.95;
    return {temperatures_.at(cooled),
            general_.musts->count() == 0 || cooled > mendAllFrom
                ? 0
                : geometric(fitted::mostBrokenMusts, fitted::fewestBrokenMusts, cooled)};
}

} // namespace slotwise::search
