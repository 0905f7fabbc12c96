#include "core/search/run/search_run.h"

#include <algorithm>
#include <thread>

namespace slotwise::search {
namespace {

constexpr double progressInterval = 0.02;
constexpr double timetableInterval = 0.2;
/// Polled, since a signal handler cannot notify a condition variable.
constexpr std::chrono::milliseconds pausePoll(5);

} // namespace

TimetableRank TimetableRank::of(const SearchProblem& problem, std::span<const EventId> unplaced) {
    TimetableRank rank{.unplaced = static_cast<int>(unplaced.size())};
    for (const EventId event : unplaced) {
        rank.strandedPins += problem.pins[event].any() ? 1 : 0;
        rank.distance += problem.instance.seatsFor(event);
    }
    return rank;
}

TimetableRank TimetableRank::of(const SearchProblem& problem, const Timetable& timetable) {
    return of(problem, problem.unplacedIn(timetable));
}

SearchRun::SearchRun(const SolveRequest& request, const SearchProblem& problem, Timetable start,
                     RunControl& control, Observer& observer, Clock::time_point began)
    : request_(request), problem_(problem), control_(control), observer_(observer), began_(began),
      best_(std::move(start)), rank_(TimetableRank::of(problem, best_)) {}

double SearchRun::seconds() const {
    return std::chrono::duration<double>(Clock::now() - began_).count();
}

double SearchRun::fraction() const {
    return std::max(shareOf(seconds(), request_.seconds), shareOf(iterations(), request_.iterations));
}

void SearchRun::offer(const TimetableRank& rank, const Timetable& timetable) {
    if (rank < rank_)
        adopt(rank, timetable);
}

void SearchRun::adopt(const TimetableRank& rank, Timetable timetable) {
    rank_ = rank;
    best_ = std::move(timetable);
}

void SearchRun::offer(const TimetableRank& rank, const TimetableSource& source) {
    if (rank < rank_)
        adopt(rank, source.timetable());
}

void SearchRun::begin(Phase phase) {
    progress_ = {.phase = phase, .iterations = progress_.iterations};
    progressDue_ = timetablesDue_ = 0;
}

void SearchRun::publish() {
    progress_.seconds = seconds();
    progress_.fraction = fraction();
    progress_.unplaced = rank_.unplaced + problem_.neverPlaced;
    if (rank_.penalty != TimetableRank().penalty)
        progress_.best = rank_.penalty;
    observer_.onProgress(progress_);
    // The first steep drop gets more samples than the long tail.
    progressDue_ = progress_.seconds + std::clamp(progress_.seconds / 10, 0.001, progressInterval);
}

void SearchRun::publish(EjectionChain chain) {
    chain.seconds = seconds();
    ++chains_;
    observer_.onChain(chain);
}

void SearchRun::tellStep(Timetable current, const std::optional<SearchStep>& step) {
    PlainStep plain{progress_.phase};
    if (!pausedAt_.empty())
        plain.moves = differences(pausedAt_, current);
    observer_.onPause(step.value_or(plain));
    pausedAt_ = std::move(current);
}

void SearchRun::checkpoint(const TimetableSource& current,
                           const std::function<std::optional<SearchStep>()>& lastStep) {
    const double now = seconds();
    const bool paused = control_.paused();
    if (paused || now >= progressDue_)
        publish();
    if (paused || now >= timetablesDue_) {
        observer_.onTimetables(problem_.withPinsRestored(current.timetable()),
                               problem_.withPinsRestored(best_));
        timetablesDue_ = now + std::clamp(now / 2, progressInterval, timetableInterval);
    }
    if (!paused) {
        pausedAt_.clear();
        return;
    }
    offTheClock([&] {
        tellStep(problem_.withPinsRestored(current.timetable()), lastStep ? lastStep() : std::nullopt);
        while (control_.paused() && !control_.takeStep())
            std::this_thread::sleep_for(pausePoll);
    });
}

void SearchRun::offTheClock(const std::function<void()>& work) {
    const Clock::time_point from = Clock::now();
    work();
    began_ += Clock::now() - from;
}

} // namespace slotwise::search
