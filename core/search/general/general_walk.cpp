#include "core/search/general/general_walk.h"
#include "core/search/fitted.h"

namespace slotwise::search {
namespace {

constexpr int walkBatch = 64;

} // namespace

std::vector<EventId> walkersIn(const Stage& stage) {
    std::vector<EventId> walkers;
    for (const EventId event : stage.space().events)
        if (stage.isPlaced(event) && stage.space().pins[event] != Pin::both())
            walkers.push_back(event);
    return walkers;
}

GeneralWalk::GeneralWalk(const Layout& layout, const Timetable& start, std::uint64_t seed)
    : stage_(layout, layout.allRules, start), random_(seed), metropolis_(random_), moves_(stage_, random_),
      lapses_(stage_), walkers_(walkersIn(stage_)) {
    bestPenalty_ = stage_.cost().penalty;
    best_ = start;
}

void GeneralWalk::assign(const Timetable& timetable) {
    stage_.assign(timetable);
    lapses_.update();
}

EventId GeneralWalk::drawEvent() {
    if (!lapses_.musts().empty() && random_.chance(fitted::mending))
        if (const EventId event = random_.pick(stage_.monitors()[random_.pick(lapses_.musts())].events);
            stage_.isPlaced(event) && stage_.space().pins[event] != Pin::both())
            return event;
    return random_.pick(walkers_);
}

bool GeneralWalk::passes() {
    const float allowance = metropolis_.allowance();
    const float mendable = lapses_.musts().empty() ? 0 : lapses_.price(stage_.cost().musts);
    const std::optional<Cost> change =
        stage_.priceWithin({lapses_.mostFor(allowance), static_cast<Penalty>(allowance + mendable)});
    return change && static_cast<float>(change->penalty) + lapses_.price(change->musts) <= allowance;
}

void GeneralWalk::step() {
    if (!moves_.moveAtRandom(drawEvent()) || !passes()) {
        stage_.takeBack();
        return;
    }
    stage_.keep();
    ++tally_.accepted;
    lapses_.update();
    if (stage_.cost().penalty < bestPenalty_ && lapses_.musts().empty()) {
        bestPenalty_ = stage_.cost().penalty;
        best_ = stage_.timetable();
    }
}

void GeneralWalk::work(const Round& round, Heat heat) {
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

GeneralSchedule::GeneralSchedule(const Layout& layout, Timetable start)
    : layout_(layout), start_(std::move(start)) {
    const Instance& instance = layout.space.instance;
    double lightest = limits::weight;
    double heaviest = 1;
    for (const Rule& rule : instance.data().rules)
        if (rule.enabled && !rule.must && rule.weight > 0) {
            lightest = std::min<double>(lightest, rule.weight);
            heaviest = std::max<double>(heaviest, rule.weight);
        }
    // An event takes all its people along, so what one of its moves can cost grows with their number.
    const Monitors& monitors = *layout.allRules;
    double stakes = 0;
    for (const EventId event : layout.space.movable) {
        double squares = 0;
        for (const int index : monitors.of(event).tracks) {
            Penalty most = 0;
            for (int id = monitors.tracks()[index].firstMonitor; id < monitors.tracks()[index].endMonitor;
                 ++id)
                most = std::max(most, monitors[id].unit.penalty);
            squares += static_cast<double>(most) * static_cast<double>(most);
        }
        stakes += std::sqrt(squares) / static_cast<double>(layout.space.movable.size());
    }
    hottest_ = fitted::hottest * std::max(heaviest, stakes);
    coldest_ = fitted::coldest * std::min(lightest, heaviest);
    mostLapses_ = layout.musts->count() > 0 ? fitted::mostLapses : 0;
}

Heat GeneralSchedule::heat(double cooled) const {
    constexpr double mendAllFrom = 0.95;

    return {geometric(hottest_, coldest_, cooled),
            mostLapses_ == 0 || cooled > mendAllFrom ? 0
                                                     : geometric(mostLapses_, fitted::fewestLapses, cooled)};
}

} // namespace slotwise::search
