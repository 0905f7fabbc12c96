#include "core/search/run/run.h"

#include <algorithm>
#include <thread>

namespace slotwise::search {
namespace {

constexpr double progressInterval = 0.02;
constexpr double timetableInterval = 0.2;
/// Polled, since a signal handler cannot notify a condition variable.
constexpr std::chrono::milliseconds pausePoll(5);

} // namespace

Standing Standing::of(const Placement& placement, Penalty penalty) {
    Standing standing{.unplaced = static_cast<int>(placement.unplaced().size()), .penalty = penalty};
    for (const EventId event : placement.unplaced()) {
        standing.strandedPins += placement.space().pins[event].any() ? 1 : 0;
        standing.distance += placement.space().instance.event(event).size();
    }
    return standing;
}

Run::Run(const SolveRequest& request, const Space& space, RunControl& control, Observer& observer,
         Clock::time_point began)
    : request_(request), space_(space), control_(control), observer_(observer), began_(began) {
    const Placement start(space, space.start);
    best_ = start.timetable();
    standing_ = Standing::of(start);
}

double Run::seconds() const {
    return std::chrono::duration<double>(Clock::now() - began_).count();
}

double Run::fraction() const {
    const auto share = [](double used, double limit) { return used < limit ? used / limit : 1; };
    return std::max(request_.seconds ? share(seconds(), *request_.seconds) : 0,
                    request_.iterations
                        ? share(static_cast<double>(iterations()), static_cast<double>(*request_.iterations))
                        : 0);
}

void Run::offer(const Standing& standing, const Timetable& timetable) {
    if (standing < standing_)
        adopt(standing, timetable);
}

void Run::adopt(const Standing& standing, Timetable timetable) {
    standing_ = standing;
    best_ = std::move(timetable);
}

void Run::offer(const Placement& placement, Penalty penalty) {
    if (const Standing standing = Standing::of(placement, penalty); standing < standing_)
        adopt(standing, placement.timetable());
}

void Run::begin(Phase phase) {
    progress_ = {.phase = phase, .iterations = progress_.iterations};
    progressDue_ = 0;
}

void Run::publish() {
    progress_.seconds = seconds();
    progress_.fraction = fraction();
    progress_.unplaced = standing_.unplaced + space_.neverPlaced;
    if (standing_.penalty != Standing().penalty)
        progress_.best = standing_.penalty;
    observer_.onProgress(progress_);
    // The first steep drop gets more samples than the long tail.
    progressDue_ = progress_.seconds + std::clamp(progress_.seconds / 10, 0.001, progressInterval);
}

void Run::publish(EjectionChain chain) {
    chain.seconds = seconds();
    ++chains_;
    observer_.onChain(chain);
}

void Run::checkpoint(const Placement& current) {
    const double now = seconds();
    const bool paused = control_.paused();
    if (paused || now >= progressDue_)
        publish();
    if (paused || now >= timetablesDue_) {
        observer_.onTimetables(space_.completed(current.timetable()), space_.completed(best_));
        timetablesDue_ = now + timetableInterval;
    }
    if (!paused)
        return;
    const Clock::time_point pausedAt = Clock::now();
    while (control_.paused() && !control_.takeStep())
        std::this_thread::sleep_for(pausePoll);
    began_ += Clock::now() - pausedAt;
}

} // namespace slotwise::search
