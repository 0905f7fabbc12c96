#include "core/search/general/general_walk.h"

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
      walkers_(walkersIn(stage_)) {
    bestPenalty_ = stage_.cost().penalty;
    best_ = start;
}

void GeneralWalk::step() {
    if (!moves_.moveAtRandom(random_.pick(walkers_)) ||
        !stage_.priceWithin({0, static_cast<Penalty>(metropolis_.allowance())})) {
        stage_.takeBack();
        return;
    }
    stage_.keep();
    ++tally_.accepted;
    if (stage_.cost().penalty < bestPenalty_) {
        bestPenalty_ = stage_.cost().penalty;
        best_ = stage_.timetable();
    }
}

void GeneralWalk::work(const Round& round, Heat heat) {
    metropolis_.setTemperature(heat.temperature);
    tally_ = {};
    while (const int batch = round.nextBatch(tally_.steps, walkBatch)) {
        for (int index = 0; index < batch; ++index)
            step();
        tally_.steps += batch;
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
    hottest_ = 0.7 * std::max(heaviest, stakes);
    coldest_ = 0.1 * std::min(lightest, heaviest);
}

} // namespace slotwise::search
