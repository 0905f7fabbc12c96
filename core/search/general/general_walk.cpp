#include "core/search/general/general_walk.h"
#include "core/search/fitted.h"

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

Stakes measureStakes(const Layout& layout) {
    const auto count = static_cast<double>(layout.problem.movable.size());
    double squares = 0;
    double fourths = 0;
    for (const EventId event : layout.problem.movable) {
        const double stake = stakeOf(*layout.allRules, event);
        squares += std::pow(stake, 2) / count;
        fourths += std::pow(stake, 4) / count;
    }
    return squares == 0 ? Stakes() : Stakes{std::sqrt(squares), std::sqrt(fourths / squares)};
}

} // namespace

std::vector<EventId> walkersIn(const Stage& stage) {
    std::vector<EventId> walkers;
    for (const EventId event : stage.problem().events)
        if (stage.isPlaced(event) && stage.problem().pins[event] != Pin::both())
            walkers.push_back(event);
    return walkers;
}

GeneralWalk::GeneralWalk(const Layout& layout, const DayWishes::Table& dayWishes, const Timetable& start,
                         std::uint64_t seed)
    : stage_(layout, dayWishes.otherRules(), start), dayWishes_(dayWishes, stage_), random_(seed),
      metropolis_(random_), moves_(stage_, random_, this), lapses_(stage_), walkers_(walkersIn(stage_)) {
    bestPenalty_ = penalty();
    best_ = start;
}

void GeneralWalk::assign(const Timetable& timetable) {
    for (const EventId event : stage_.instance().eventIds())
        stage_.move(event, timetable[event]);
    keep();
}

void GeneralWalk::keep() {
    dayWishes_.keep();
    stage_.keep();
    lapses_.update();
}

EventId GeneralWalk::drawEvent() {
    if (!lapses_.musts().empty() && random_.chance(fitted::mending))
        if (const EventId event = random_.pick(stage_.monitors()[random_.pick(lapses_.musts())].events);
            stage_.isPlaced(event) && stage_.problem().pins[event] != Pin::both())
            return event;
    return random_.pick(walkers_);
}

float GeneralWalk::mendable() const {
    return lapses_.musts().empty() ? 0 : lapses_.price(stage_.cost().musts);
}

bool GeneralWalk::admits(std::span<const Retiming> plan) {
    Penalty mostGained = 0;
    for (const Retiming& part : plan)
        mostGained +=
            stage_.penaltyAround(part.event) - stage_.monitors().startCost(part.event, part.to).penalty;
    const float limit = drawn_ + static_cast<float>(mostGained) + mendable();
    const std::optional<Penalty> price = dayWishes_.price(plan, limit);
    allowance_ = drawn_ - static_cast<float>(price.value_or(0));
    return price && static_cast<float>(*price) <= limit;
}

bool GeneralWalk::passes() {
    const std::optional<Cost> change =
        stage_.priceWithin({lapses_.mostFor(std::max(drawn_, allowance_)),
                            static_cast<Penalty>(std::floor(allowance_ + mendable()))});
    return change && static_cast<float>(change->penalty) + lapses_.price(change->musts) <= allowance_;
}

void GeneralWalk::step() {
    drawn_ = allowance_ = metropolis_.allowanceWithTail();
    if (!moves_.moveAtRandom(drawEvent()) || !passes()) {
        stage_.takeBack();
        return;
    }
    keep();
    ++tally_.accepted;
    if (penalty() < bestPenalty_ && lapses_.musts().empty()) {
        bestPenalty_ = penalty();
        best_ = stage_.timetable();
    }
}

void GeneralWalk::work(const RoundLimit& round, Heat heat) {
    metropolis_.setTemperature(heat.temperature);
    tally_ = {};
    while (const int batch = round.nextBatch(tally_.steps, walkBatch)) {
        lapses_.steer(heat.floating, metropolis_.temperature());
        for (int index = 0; index < batch; ++index)
            step();
        tally_.steps += batch;
        tally_.floating += batch * (static_cast<double>(lapses_.musts().size()) - tally_.floating) /
                           static_cast<double>(tally_.steps);
        tally_.penalty +=
            batch * (static_cast<double>(penalty()) - tally_.penalty) / static_cast<double>(tally_.steps);
    }
}

Temperatures::Temperatures(const Layout& layout) {
    double lightest = limits::weight;
    double heaviest = 1;
    double heaviestOnPeople = 1;
    for (const Rule& rule : layout.problem.instance.data().rules)
        if (rule.enabled && !rule.must && rule.weight > 0) {
            lightest = std::min<double>(lightest, rule.weight);
            heaviest = std::max<double>(heaviest, rule.weight);
            if (rule.kind->shape() == RuleKind::Shape::Person)
                heaviestOnPeople = std::max<double>(heaviestOnPeople, rule.weight);
        }
    const Stakes stakes = measureStakes(layout);
    const double crowd = std::max(1.0, stakes.usual / heaviestOnPeople);
    hottest = fitted::hottest * std::max(heaviest, stakes.large);
    coldest = fitted::coldest * std::min(lightest, heaviest);
    set = coldest * std::pow(crowd, fitted::crowdPower);
}

double Temperatures::at(double cooled) const {
    constexpr double mainShare = 0.9;
    return coolInTwoStages(hottest, set, coldest, mainShare, cooled);
}

GeneralSchedule::GeneralSchedule(const Layout& layout, Timetable start)
    : layout_(layout), start_(std::move(start)), dayWishes_(layout.allRules, start_), temperatures_(layout) {}

Heat GeneralSchedule::heat(double cooled) const {
    constexpr double mendAllFrom = 0.95;
    return {temperatures_.at(cooled), layout_.musts->count() == 0 || cooled > mendAllFrom
                                          ? 0
                                          : geometric(fitted::mostLapses, fitted::fewestLapses, cooled)};
}

} // namespace slotwise::search
