#include "core/search/general/general_walk.h"
#include "core/search/gentle/gentle.h"
#include "core/search/path/annealing_walk.h"

#include <utility>

namespace slotwise::search {
namespace {

constexpr int gentleBatch = 64;

/// Annealing in which each moved event costs a toll. The toll rises while too many are moved and falls
/// while too few are, so the walk keeps to the edge of what is allowed.
class TolledWalk final : public TimetableSource {
public:
    TolledWalk(const GeneralProblem& general, const Timetable& start, int mostMoved, Random& random)
        : state_(general, general.allRules, start), problem_(general.problem), mostMoved_(mostMoved),
          random_(random), metropolis_(random), moves_(state_, random), movable_(eventsToMove(state_)),
          temperatures_(general), typicalChange_(temperatures_.hottest), toll_(typicalChange_) {
        listAway();
    }

    [[nodiscard]] Timetable timetable() const override { return state_.timetable(); }
    [[nodiscard]] Penalty penalty() const { return state_.cost().penalty; }
    [[nodiscard]] bool canMove() const { return !movable_.empty(); }
    [[nodiscard]] bool allowed() const { return std::ssize(away_) <= mostMoved_; }

    /// `cooled` runs from 0 to 1.
    void steer(double cooled) {
        metropolis_.setTemperature(geometric(0.5 * typicalChange_, temperatures_.coldest, cooled));
        constexpr double rate = 0.01;
        toll_ = std::clamp(toll_ * (allowed() ? 1 - rate : 1 + 2 * rate), 0.01, 150 * typicalChange_);
    }

    /// Returns whether the timetable changed.
    bool step() {
        const bool amongMoved = !away_.empty() && random_.chance(0.3);
        const EventId event = random_.pick(amongMoved ? away_ : movable_);
        const bool goesHome = amongMoved && problem_.start[event].valid() && random_.chance(0.4);
        const bool made = state_.isPlaced(event) && (goesHome ? moves_.moveTo(event, problem_.start[event])
                                                              : moves_.moveAtRandom(event));
        if (!made || !state_.priceWithin({0, static_cast<Penalty>(std::floor(metropolis_.allowance() -
                                                                             toll_ * leavingHome()))})) {
            state_.takeBack();
            return false;
        }
        state_.keep();
        listAway();
        return true;
    }

private:
    int leavingHome() {
        int change = 0;
        for (const EventId event : state_.changedEvents())
            change += (state_.keptPlaceOf(event) == problem_.start[event] ? 1 : 0) -
                      (state_.placeOf(event) == problem_.start[event] ? 1 : 0);
        return change;
    }

    void listAway() {
        away_.clear();
        std::copy_if(problem_.events.begin(), problem_.events.end(), std::back_inserter(away_),
                     [&](EventId event) { return state_.placeOf(event) != problem_.start[event]; });
    }

    GeneralState state_;
    const SearchProblem& problem_;
    int mostMoved_;
    Random& random_;
    Metropolis metropolis_;
    MoveMaker moves_;
    std::vector<EventId> movable_;
    Temperatures temperatures_;
    double typicalChange_;
    double toll_;
    std::vector<EventId> away_;
};

} // namespace

void improveGently(const GeneralProblem& general, int mostMoved, std::optional<std::int64_t> steps,
                   Random& random, SearchRun& run) {
    run.begin(Phase::Improve);
    TolledWalk walk(general, run.best(), mostMoved, random);
    TimetableRank rank = run.bestRank();
    const auto offer = [&] {
        rank.penalty = walk.penalty();
        run.offer(rank, walk);
    };
    offer();
    const double began = run.fraction();
    for (std::int64_t done = 0; mostMoved > 0 && walk.canMove(); done += gentleBatch) {
        const double cooled = steps ? static_cast<double>(done) / static_cast<double>(*steps)
                                    : (run.fraction() - began) / (1 - began);
        run.progress().current = walk.penalty();
        run.checkpoint(walk);
        if (run.fraction() >= 1 || cooled >= 1 || run.stopped() || run.unbeatable())
            break;
        walk.steer(cooled);
        const int batch = static_cast<int>(run.iterationsLeft(gentleBatch));
        for (int step = 0; step < batch; ++step)
            if (walk.step() && walk.allowed())
                offer();
        run.count(batch);
    }
}

} // namespace slotwise::search
