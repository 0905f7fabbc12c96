#include "core/search/repair/repair.h"

#include "core/search/fitted/phases.h"

#include <utility>

namespace slotwise::search {
namespace {

/// A round must outlast the look at its result, which takes longer the more events there are.
constexpr double shortestRoundSeconds = 0.01;
constexpr double roundSecondsPerEvent = 5e-6;
constexpr int batchSteps = 16;

/// Runs a placer on each thread, in rounds, and makes fresh attempts beside them once they stall.
class RepairRounds {
public:
    RepairRounds(const SearchPath& path, const Timetable& start, Random& random, SearchRun& run,
                 ThreadTeam& team)
        : path_(path), effort_(path.placingEffort()), random_(random), run_(run), team_(team),
          main_(begin(start)) {}

    void operator()(double until) {
        const std::optional<double> seconds = run_.request().seconds;
        std::int64_t idleRounds = 0;
        for (std::int64_t rounds = allowedRounds(); rounds > 0 && run_.bestRank().unplaced > 0; --rounds) {
            run_.checkpoint(*main_.front());
            if (run_.stopped() || (seconds && run_.seconds() >= until * *seconds) || idleRounds > patience())
                break;
            const bool afresh =
                idleRounds >= fitted::roundsToStall && idleRounds % fitted::roundsPerFreshRound == 0;
            const bool progress = afresh ? workAfresh() : work(main_);
            idleRounds = progress ? 0 : idleRounds + 1;
        }
        for (const std::unique_ptr<Placer>& placer : main_)
            placer->addBlame(run_.blame());
    }

private:
    using Attempt = std::vector<std::unique_ptr<Placer>>;

    Attempt begin(const Timetable& start) {
        Attempt attempt;
        for (int member = 0; member < team_.size(); ++member)
            attempt.push_back(path_.placer(start, random_.next()));
        return attempt;
    }

    /// Returns whether the run has a new best.
    bool work(const Attempt& attempt) {
        const double roundSeconds =
            std::max(shortestRoundSeconds, roundSecondsPerEvent * run_.problem().eventCount);
        const RoundLimit round(run_.stepping() ? 1 : effort_.round,
                               run_.request().seconds ? std::optional(roundSeconds) : std::nullopt,
                               run_.control());
        team_.run([&](int member) {
            attempt[member]->place(round.steps(), batchSteps,
                                   [&](int /*steps*/) { return !round.interrupted(); });
        });
        const TimetableRank before = run_.bestRank();
        for (const std::unique_ptr<Placer>& placer : attempt) {
            const RankedTimetable& found = placer->best();
            run_.offer(found.rank, found.timetable);
        }
        return run_.bestRank() < before;
    }

    /// Each fresh attempt gets longer than the last. One that takes the lead becomes the main one.
    bool workAfresh() {
        if (fresh_.empty() || --freshRoundsLeft_ <= 0) {
            fresh_ = begin(path_.legalPart(run_.problem().start));
            freshRoundsLeft_ = freshRounds_ += 1 + freshRounds_ / 2;
        }
        if (!work(fresh_))
            return false;
        main_ = std::exchange(fresh_, {});
        return true;
    }

    [[nodiscard]] std::int64_t allowedRounds() const {
        const std::optional<std::int64_t> iterations = run_.request().iterations;
        return iterations ? (effort_.least + *iterations / effort_.iterationsPerStep) / effort_.round
                          : std::numeric_limits<std::int64_t>::max();
    }

    /// The rounds without progress after which a timetable is taken to be as complete as it can get. Small
    /// instances are exhausted at once, while large ones still yield after a minute.
    [[nodiscard]] std::int64_t patience() const {
        constexpr std::int64_t leastRounds = 20;
        const std::int64_t events = std::ssize(run_.problem().movable);
        return leastRounds + 200 * events * events / effort_.round;
    }

    const SearchPath& path_;
    PlacingEffort effort_;
    Random& random_;
    SearchRun& run_;
    ThreadTeam& team_;
    Attempt main_;
    Attempt fresh_;
    std::int64_t freshRounds_ = 2;
    std::int64_t freshRoundsLeft_ = 0;
};

} // namespace

void runRepair(const SearchPath& path, const Timetable& start, double until, Random& random, SearchRun& run,
               ThreadTeam& team) {
    run.begin(Phase::Repair);
    RepairRounds(path, start, random, run, team)(until);
    run.publish();
}

} // namespace slotwise::search
