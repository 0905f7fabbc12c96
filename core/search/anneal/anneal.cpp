#include "core/search/anneal/anneal.h"

#include "core/model/lists.h"
#include "core/search/fitted/phases.h"

#include <algorithm>
#include <utility>

namespace slotwise::search {
namespace {

/// After a stop, the rest of the schedule is run through in this time.
constexpr double quickCoolingSeconds = 0.6;
constexpr double roundsPerRun = 400;
constexpr double longestRoundSeconds = 0.02;
constexpr std::int64_t longestRoundSteps = 60'000;

/// Runs one walk on each thread, in rounds at a falling temperature. At intervals, the worse half of the
/// walks continue from the timetables of the better half.
class Annealer {
public:
    Annealer(CoolingSchedule& schedule, const AnnealingPlan& plan, Random& random, SearchRun& run,
             ThreadTeam& team)
        : run_(run), team_(team), schedule_(schedule), rank_(run.bestRank()), merit_(team.size()),
          plan_(plan), began_(run.fraction()), firstStep_(run.iterations()) {
        for (int member = 0; member < team.size(); ++member)
            walks_.push_back(schedule.startWalk(random));
        rank_.penalty = walks_.front()->penalty();
        run.offer(rank_, *walks_.front());
        startPenalty_ = rank_.penalty;
        run.progress().current = startPenalty_;
    }

    void operator()() {
        const int stopsToEnd = plan_.gentle ? 1 : 2;
        for (double cooled = planned() < 1 ? 0 : 1;
             cooled < 1 && !run_.unbeatable() && run_.control().stops() < stopsToEnd;
             cooled = advance(cooled)) {
            work(cooled);
            if (!schedule_.calibrated() && !run_.stepping())
                schedule_.calibrate(walks_.front()->statistics());
            if (cooled >= nextSelection_) {
                nextSelection_ = cooled + 1 / fitted::selectionsPerCooling;
                select();
            }
            if (cooled >= nextReturn_ && !plan_.gentle) {
                nextReturn_ = cooled + fitted::returnInterval;
                returnToBest();
            }
            run_.checkpoint(*walks_.front());
        }
    }

private:
    struct QuickCooling {
        double seconds;
        double cooled;
    };

    /// How far it should have cooled by now, unless it is stopped.
    [[nodiscard]] double planned() const {
        const double used = run_.fraction();
        if (used >= plan_.until)
            return 1;
        return plan_.steps ? shareOf(run_.iterations() - firstStep_, *plan_.steps)
                           : (used - began_) / (plan_.until - began_);
    }

    double advance(double cooled) {
        if (run_.stopped() && !quick_ && !plan_.gentle) {
            quick_ = {run_.seconds(), cooled};
            run_.begin(Phase::Cooling);
        }
        if (!quick_)
            return planned();
        return std::max(planned(), std::lerp(quick_->cooled, 1.0,
                                             (run_.seconds() - quick_->seconds) / quickCoolingSeconds));
    }

    [[nodiscard]] RoundLimit nextRound() const {
        if (plan_.gentle)
            return {run_.iterationsLeft(gentleBatchSteps), std::nullopt, run_.control()};
        const SolveRequest& request = run_.request();
        std::int64_t steps = std::numeric_limits<std::int64_t>::max();
        if (request.iterations)
            steps = std::clamp<std::int64_t>(*request.iterations / static_cast<int>(roundsPerRun), 1,
                                             longestRoundSteps);
        std::optional<double> seconds;
        if (request.seconds || run_.stopped())
            seconds =
                std::min(longestRoundSeconds,
                         (run_.stopped() ? quickCoolingSeconds : request.seconds.value_or(0)) / roundsPerRun);
        // A single step is a handful of tries, since most tries change nothing.
        constexpr int triesInAStep = 32;
        return {run_.iterationsLeft(run_.stepping() ? triesInAStep : steps), seconds, run_.control()};
    }

    void work(double cooled) {
        const RoundLimit round = nextRound();
        const AnnealingSettings settings{
            schedule_.settingsAt(schedule_.calibrated() ? cooled : 0).temperature,
            schedule_.settingsAt(cooled).floating};
        team_.run([&](int member) { walks_[member]->work(round, settings); });
        for (int member = 0; member < team_.size(); ++member) {
            const AnnealingWalk& walk = *walks_[member];
            rank_.penalty = walk.bestPenalty();
            run_.offer(rank_, walk.best());
            merit_[member] += walk.statistics().penalty;
        }
        const RoundStatistics& statistics = walks_.front()->statistics();
        run_.count(statistics.steps);
        run_.progress().current = walks_.front()->penalty();
        if (!plan_.gentle)
            run_.progress().annealing = {settings.temperature,
                                         static_cast<double>(statistics.accepted) /
                                             static_cast<double>(std::max<std::int64_t>(1, statistics.steps)),
                                         statistics.floating};
    }

    /// The worse half, by mean penalty since the last time, continues from the better half.
    void select() {
        std::vector<std::pair<double, int>> ranking;
        ranking.reserve(team_.size());
        for (int member = 0; member < team_.size(); ++member)
            ranking.emplace_back(std::exchange(merit_[member], 0), member);
        std::sort(ranking.begin(), ranking.end());
        for (std::size_t rank = 0; rank < ranking.size() / 2; ++rank)
            walks_[ranking[ranking.size() - 1 - rank].second]->follow(*walks_[ranking[rank].second]);
    }

    /// Never to the start, whose neighbourhood has been searched already.
    void returnToBest() {
        for (const std::unique_ptr<AnnealingWalk>& walk : walks_)
            if (walk->bestPenalty() < startPenalty_ &&
                walk->statistics().penalty > static_cast<double>(walk->bestPenalty()))
                walk->returnToBest();
    }

    SearchRun& run_;
    ThreadTeam& team_;
    CoolingSchedule& schedule_;
    TimetableRank rank_;
    std::vector<std::unique_ptr<AnnealingWalk>> walks_;
    std::vector<double> merit_;
    AnnealingPlan plan_;
    /// The share of the run that was used, and its iterations, when the annealing began.
    double began_;
    std::int64_t firstStep_;
    double nextSelection_ = 1 / fitted::selectionsPerCooling;
    double nextReturn_ = fitted::firstReturn;
    Penalty startPenalty_ = 0;
    std::optional<QuickCooling> quick_;
};

} // namespace

void anneal(CoolingSchedule& schedule, const AnnealingPlan& plan, Random& random, SearchRun& run,
            ThreadTeam& team) {
    Annealer(schedule, plan, random, run, team)();
}

void runAnnealing(const SearchPath& path, double until, Random& random, SearchRun& run, ThreadTeam& team) {
    if (run.fraction() >= until || run.unbeatable() || run.control().stops() > 1 ||
        !anyOf(run.problem().movable, [&](EventId event) { return run.best()[event].valid(); }))
        return;
    run.begin(Phase::Anneal);
    anneal(*path.coolingSchedule(run.best()), {.until = until}, random, run, team);
}

} // namespace slotwise::search
