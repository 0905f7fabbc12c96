#include "core/search/repair/repair.h"

#include "core/search/bitplane/ejector.h"

namespace slotwise::search {
namespace {

/// The rest of the time goes to the penalty of the best partial timetable.
constexpr double shareOfTime = 0.95;
constexpr double roundSeconds = 0.01;
constexpr int roundSteps = 4096;
constexpr int batchSteps = 64;

/// On a cache line of its own, as each belongs to a thread.
struct alignas(64) Worker {
    Ejector ejector;
    Standing standing;
    Timetable best;

    void work(const Round& round) {
        const Placement& placement = ejector.placement();
        std::int64_t done = 0;
        while (const int batch = round.nextBatch(done, batchSteps)) {
            for (int step = 0; step < batch; ++step) {
                if (placement.unplaced().empty())
                    return;
                ejector.step();
                if (const Standing now = Standing::of(placement); now < standing) {
                    standing = now;
                    best = placement.timetable();
                }
            }
            done += batch;
        }
    }
};

/// A run that counts iterations gives the repair an allowance of its own, so that a small count still
/// yields a complete timetable.
std::int64_t allowedRounds(const SolveRequest& request) {
    constexpr std::int64_t leastSteps = 100'000;
    return request.iterations ? (leastSteps + *request.iterations / 10) / roundSteps
                              : std::numeric_limits<std::int64_t>::max();
}

/// The rounds without progress after which a timetable is taken to be as complete as it can get. Small
/// instances are exhausted at once, while large ones still yield after a minute.
std::int64_t patience(const Space& space) {
    constexpr std::int64_t leastRounds = 20;
    return leastRounds + 200 * std::ssize(space.movable) * std::ssize(space.movable) / roundSteps;
}

} // namespace

void runRepair(const Placement& start, Random& random, Run& run, Team& team) {
    run.begin(Phase::Repair);
    std::vector<Worker> workers;
    workers.reserve(team.size());
    for (int member = 0; member < team.size(); ++member)
        workers.push_back({Ejector(start, random.next()), run.bestStanding(), run.best()});
    const std::optional<double> seconds = run.request().seconds ? std::optional(roundSeconds) : std::nullopt;
    std::int64_t idleRounds = 0;
    for (std::int64_t rounds = allowedRounds(run.request()); rounds > 0 && run.bestStanding().unplaced > 0;
         --rounds) {
        run.checkpoint(workers.front().ejector.placement());
        if (run.stopped() || (seconds && run.seconds() >= shareOfTime * run.request().seconds.value_or(0)))
            break;
        const Round round(run.stepping() ? 1 : roundSteps, seconds, run.control());
        team.run([&](int member) { workers[member].work(round); });
        const Standing before = run.bestStanding();
        for (const Worker& worker : workers)
            run.offer(worker.standing, worker.best);
        idleRounds = run.bestStanding() < before ? 0 : idleRounds + 1;
        if (idleRounds > patience(start.space()))
            break;
    }
    run.publish();
}

} // namespace slotwise::search
