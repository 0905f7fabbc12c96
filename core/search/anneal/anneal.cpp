#include "core/search/anneal/anneal.h"

#include "core/search/bitplane/schedule.h"

#include <algorithm>
#include <utility>

namespace slotwise::search {
namespace {

/// After a stop, the rest of the schedule is run through in this time.
constexpr double quickCoolingSeconds = 0.6;
constexpr double roundsPerRun = 400;
constexpr double longestRoundSeconds = 0.02;
constexpr std::int64_t longestRoundSteps = 60'000;
/// How often in a run the threads that lag behind take over the leaders' timetables.
constexpr double selectionsPerRun = 10;
/// From here on, at these intervals, a walk that has drifted above its own best goes back to it.
constexpr double firstReturn = 0.8;
constexpr double returnInterval = 0.04;

class Annealing {
public:
    Annealing(const Placement& start, Random& random, Run& run, Team& team)
        : run_(run), team_(team), schedule_(start), standing_(Standing::of(start)), merit_(team.size()),
          began_(run.fraction()), startPenalty_(run.bestStanding().penalty) {
        annealers_.reserve(team.size());
        for (int member = 0; member < team.size(); ++member)
            annealers_.emplace_back(start, schedule_.mix(), random.next());
    }

    void operator()() {
        for (double cooled = 0; cooled < 1 && !run_.unbeatable() && run_.control().stops() < 2;
             cooled = advance(cooled)) {
            work(cooled);
            if (!schedule_.calibrated() && !run_.stepping())
                schedule_.calibrate(annealers_.front().tally());
            if (cooled >= nextSelection_) {
                nextSelection_ = cooled + 1 / selectionsPerRun;
                select();
            }
            if (cooled >= nextReturn_) {
                nextReturn_ = cooled + returnInterval;
                returnToBest();
            }
            run_.checkpoint(annealers_.front().state().placement());
        }
    }

private:
    struct QuickCooling {
        double seconds;
        double cooled;
    };

    double advance(double cooled) {
        if (run_.stopped() && !quick_) {
            quick_ = {run_.seconds(), cooled};
            run_.begin(Phase::Cooling);
        }
        const double planned = run_.fraction() >= 1 ? 1 : (run_.fraction() - began_) / (1 - began_);
        if (!quick_)
            return planned;
        return std::max(planned, std::lerp(quick_->cooled, 1.0,
                                           (run_.seconds() - quick_->seconds) / quickCoolingSeconds));
    }

    [[nodiscard]] Round nextRound() const {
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
        const Round round = nextRound();
        const double temperature = schedule_.temperature(schedule_.calibrated() ? cooled : 0);
        const double floating = schedule_.floatingTarget(cooled);
        team_.run([&](int member) { annealers_[member].work(round, temperature, floating); });
        for (int member = 0; member < team_.size(); ++member) {
            const Annealer& annealer = annealers_[member];
            standing_.penalty = annealer.bestPenalty();
            run_.offer(standing_, annealer.best());
            merit_[member] += annealer.tally().penalty;
        }
        const Annealer::Tally& tally = annealers_.front().tally();
        run_.count(tally.steps);
        run_.progress().current = annealers_.front().state().penalty();
        run_.progress().heat = {temperature,
                                static_cast<double>(tally.accepted) /
                                    static_cast<double>(std::max<std::int64_t>(1, tally.steps)),
                                tally.floating};
    }

    /// The worse half, by mean penalty since the last time, continues from the better half.
    void select() {
        std::vector<std::pair<double, int>> ranking;
        ranking.reserve(team_.size());
        for (int member = 0; member < team_.size(); ++member)
            ranking.emplace_back(std::exchange(merit_[member], 0), member);
        std::sort(ranking.begin(), ranking.end());
        for (std::size_t rank = 0; rank < ranking.size() / 2; ++rank)
            annealers_[ranking[ranking.size() - 1 - rank].second].follow(annealers_[ranking[rank].second]);
    }

    /// Never to the start, whose neighbourhood has been searched already.
    void returnToBest() {
        for (Annealer& annealer : annealers_)
            if (annealer.bestPenalty() < startPenalty_ &&
                annealer.tally().penalty > static_cast<double>(annealer.bestPenalty()))
                annealer.returnToBest();
    }

    Run& run_;
    Team& team_;
    Schedule schedule_;
    Standing standing_;
    std::vector<Annealer> annealers_;
    std::vector<double> merit_;
    double began_;
    double nextSelection_ = 1 / selectionsPerRun;
    double nextReturn_ = firstReturn;
    Penalty startPenalty_;
    std::optional<QuickCooling> quick_;
};

} // namespace

void runAnnealing(const Placement& start, Random& random, Run& run, Team& team) {
    const std::vector<EventId>& movable = start.space().movable;
    if (run.fraction() >= 1 || run.unbeatable() || run.control().stops() > 1 ||
        std::none_of(movable.begin(), movable.end(),
                     [&](EventId event) { return start.slotOf(event).valid(); }))
        return;
    run.begin(Phase::Anneal);
    Annealing(start, random, run, team)();
}

} // namespace slotwise::search
