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

Standing Standing::of(const Space& space, std::span<const EventId> unplaced) {
    Standing standing{.unplaced = static_cast<int>(unplaced.size())};
    for (const EventId event : unplaced) {
        standing.strandedPins += space.pins[event].any() ? 1 : 0;
        standing.distance += space.instance.seatsFor(event);
    }
    return standing;
}

Standing Standing::of(const Space& space, const Timetable& timetable) {
    return of(space, space.unplacedIn(timetable));
}

Run::Run(const SolveRequest& request, const Space& space, Timetable start, RunControl& control,
         Observer& observer, Clock::time_point began)
    : request_(request), space_(space), control_(control), observer_(observer), began_(began),
      best_(std::move(start)), standing_(Standing::of(space, best_)) {}

double Run::seconds() const {
    return std::chrono::duration<double>(Clock::now() - began_).count();
}

double Run::fraction() const {
    return std::max(request_.seconds ? shareOf(seconds(), *request_.seconds) : 0,
                    request_.iterations ? shareOf(iterations(), *request_.iterations) : 0);
}

void Run::offer(const Standing& standing, const Timetable& timetable) {
    if (standing < standing_)
        adopt(standing, timetable);
}

void Run::adopt(const Standing& standing, Timetable timetable) {
    standing_ = standing;
    best_ = std::move(timetable);
}

void Run::offer(const Standing& standing, const Position& position) {
    if (standing < standing_)
        adopt(standing, position.timetable());
}

void Run::begin(Phase phase) {
    progress_ = {.phase = phase, .iterations = progress_.iterations};
    progressDue_ = timetablesDue_ = 0;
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

void Run::tellStep(Timetable current, const std::optional<Step>& step) {
    PlainStep plain{progress_.phase};
    if (!pausedAt_.empty())
        plain.moves = differences(pausedAt_, current);
    observer_.onPause(step.value_or(plain));
    pausedAt_ = std::move(current);
}

void Run::checkpoint(const Position& current, const std::function<std::optional<Step>()>& lastStep) {
    const double now = seconds();
    const bool paused = control_.paused();
    if (paused || now >= progressDue_)
        publish();
    if (paused || now >= timetablesDue_) {
        observer_.onTimetables(space_.completed(current.timetable()), space_.completed(best_));
        timetablesDue_ = now + std::clamp(now / 2, progressInterval, timetableInterval);
    }
    if (!paused) {
        pausedAt_.clear();
        return;
    }
    offTheClock([&] {
        tellStep(space_.completed(current.timetable()), lastStep ? lastStep() : std::nullopt);
        while (control_.paused() && !control_.takeStep())
            std::this_thread::sleep_for(pausePoll);
    });
}

void Run::offTheClock(const std::function<void()>& work) {
    const Clock::time_point from = Clock::now();
    work();
    began_ += Clock::now() - from;
}

} // namespace slotwise::search
