#include "core/search/anneal/anneal.h"
#include "core/search/fitted/gentle.h"
#include "core/search/general/general_cooling.h"
#include "core/search/gentle/gentle.h"

namespace slotwise::search {
namespace {

/// A walk in which each event pays a surcharge while it is away from its place in the problem's start. The
/// surcharge rises while too many are away and falls otherwise, so the walk stays near the limit on moves.
class MoveLimitedWalk final : public AnnealingWalk {
public:
    MoveLimitedWalk(const GeneralProblem& general, const Timetable& start, int mostMoved,
                    double typicalChange, Random& random)
        : AnnealingWalk(gentleBatchSteps), state_(general, general.allRules, start),
          home_(general.problem.start), mostMoved_(mostMoved), random_(random), metropolis_(random),
          moves_(state_, random), movable_(eventsToMove(general.problem, start)), surcharge_(typicalChange),
          highestSurcharge_(fitted::highestSurcharge * typicalChange) {
        listAway();
        bestPenalty_ = penalty();
        best_ = start;
    }

    [[nodiscard]] Timetable timetable() const override { return state_.timetable(); }
    [[nodiscard]] Penalty penalty() const override { return state_.cost().penalty; }

private:
    void takeSteps(int count, AnnealingSettings settings) override {
        metropolis_.setTemperature(settings.temperature);
        const double rate = fitted::surchargeSteering;
        surcharge_ = std::clamp(surcharge_ * (withinLimit() ? 1 - rate : 1 + 2 * rate),
                                fitted::lowestSurcharge, highestSurcharge_);
        for (int index = 0; index < count; ++index)
            step();
    }

    void jumpTo(const Timetable& timetable) override {
        state_.moveAll(timetable);
        keep();
    }

    void step() {
        if (!moveAtRandom() ||
            !state_.priceWithin({0, static_cast<Penalty>(std::floor(metropolis_.allowance() -
                                                                    surcharge_ * changeInAway()))})) {
            state_.takeBack();
            return;
        }
        keep();
        ++statistics_.accepted;
        if (penalty() < bestPenalty_ && withinLimit()) {
            bestPenalty_ = penalty();
            best_ = state_.timetable();
        }
    }

    /// Events that are away already are drawn more often, and are often sent home.
    bool moveAtRandom() {
        const bool amongAway = !away_.empty() && random_.chance(fitted::drawingAway);
        const EventId event = random_.pick(amongAway ? away_ : movable_);
        const bool goesHome = amongAway && home_[event].valid() && random_.chance(fitted::sendingHome);
        return state_.isPlaced(event) &&
               (goesHome ? moves_.moveTo(event, home_[event]) : moves_.moveAtRandom(event));
    }

    /// How many more events would be away after the tentative moves.
    int changeInAway() {
        int change = 0;
        for (const EventId event : state_.changedEvents())
            change += (state_.keptPlaceOf(event) == home_[event] ? 1 : 0) -
                      (state_.placeOf(event) == home_[event] ? 1 : 0);
        return change;
    }

    void keep() {
        state_.keep();
        listAway();
    }

    void listAway() {
        const std::vector<EventId>& events = state_.problem().events;
        away_.clear();
        std::copy_if(events.begin(), events.end(), std::back_inserter(away_),
                     [&](EventId event) { return state_.placeOf(event) != home_[event]; });
    }

    [[nodiscard]] bool withinLimit() const { return std::ssize(away_) <= mostMoved_; }

    GeneralState state_;
    const Timetable& home_;
    int mostMoved_;
    Random& random_;
    Metropolis metropolis_;
    MoveMaker moves_;
    std::vector<EventId> movable_;
    std::vector<EventId> away_;
    double surcharge_;
    double highestSurcharge_;
};

/// The cooling schedule of a MoveLimitedWalk. The walk uses the caller's random numbers, so there is only
/// one.
class GentleCooling final : public CoolingSchedule {
public:
    GentleCooling(const GeneralProblem& general, Timetable start, int mostMoved)
        : general_(general), start_(std::move(start)), mostMoved_(mostMoved), temperatures_(general) {}

    [[nodiscard]] std::unique_ptr<AnnealingWalk> startWalk(Random& random) const override {
        return std::make_unique<MoveLimitedWalk>(general_, start_, mostMoved_, temperatures_.hottest, random);
    }
    [[nodiscard]] AnnealingSettings settingsAt(double cooled) const override {
        return {geometric(fitted::gentleHottest * temperatures_.hottest, temperatures_.coldest, cooled)};
    }

private:
    const GeneralProblem& general_;
    Timetable start_;
    int mostMoved_;
    Temperatures temperatures_;
};

} // namespace

void improveGently(const GeneralProblem& general, int mostMoved, std::optional<std::int64_t> steps,
                   Random& random, SearchRun& run) {
    run.begin(Phase::Improve);
    // An annealing of no steps still tells the run its penalty.
    const bool canMove = mostMoved > 0 && !eventsToMove(general.problem, run.best()).empty();
    GentleCooling cooling(general, run.best(), mostMoved);
    ThreadTeam alone(1);
    anneal(cooling, {.steps = canMove ? steps : 0, .gentle = true}, random, run, alone);
}

} // namespace slotwise::search
