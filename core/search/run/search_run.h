#pragma once

#include "core/search/api/observer.h"
#include "core/search/api/placing_blame.h"
#include "core/search/api/request.h"
#include "core/search/api/run_control.h"
#include "core/search/api/share.h"
#include "core/search/run/search_problem.h"

#include <chrono>
#include <functional>
#include <limits>
#include <tuple>

namespace slotwise::search {

using Clock = std::chrono::steady_clock;

/// Any part of a search that can tell its present timetable. Copying that is slow, so it is asked only when
/// needed.
class TimetableSource {
public:
    TimetableSource() = default;
    TimetableSource(const TimetableSource&) = delete;
    TimetableSource& operator=(const TimetableSource&) = delete;
    virtual ~TimetableSource() = default;

    [[nodiscard]] virtual Timetable timetable() const = 0;
};

/// The key by which a search compares its timetables, which break nothing but may be incomplete. Lower is
/// better.
struct TimetableRank {
    /// The unplaced events that have a pinned room. They fall back on their old places, and may displace
    /// others.
    int strandedPins = 0;
    std::int64_t distance = 0;
    int unplaced = 0;
    Penalty penalty = std::numeric_limits<Penalty>::max();

    /// Both overloads leave the penalty at its maximum, so the result ranks behind a priced timetable with
    /// the same unplaced events.
    static TimetableRank of(const SearchProblem& problem, std::span<const EventId> unplaced);
    static TimetableRank of(const SearchProblem& problem, const Timetable& timetable);
    bool operator<(const TimetableRank& other) const {
        return std::tie(strandedPins, distance, unplaced, penalty) <
               std::tie(other.strandedPins, other.distance, other.unplaced, other.penalty);
    }
};

/// What the phases of one search share: the clock, the limits, the controls, the best timetable so far and
/// the observer. Only the thread that called solve() uses it.
class SearchRun {
public:
    /// `start` breaks nothing but what the pins hold.
    SearchRun(const SolveRequest& request, const SearchProblem& problem, Timetable start, RunControl& control,
              Observer& observer, Clock::time_point began);

    [[nodiscard]] const SearchProblem& problem() const { return problem_; }
    [[nodiscard]] const SolveRequest& request() const { return request_; }
    [[nodiscard]] const RunControl& control() const { return control_; }
    [[nodiscard]] bool stopped() const { return control_.stops() > 0; }
    /// Whether the run is paused and has been given one step.
    [[nodiscard]] bool stepping() const { return control_.paused(); }

    [[nodiscard]] double seconds() const;
    /// Runs `work` without counting its time against the run's limit. It is for work that only the observer
    /// needs.
    void offTheClock(const std::function<void()>& work);
    [[nodiscard]] std::int64_t iterations() const { return progress_.iterations; }
    void count(std::int64_t iterations) { progress_.iterations += iterations; }
    /// `most`, or less if the limit on iterations is nearer.
    [[nodiscard]] std::int64_t iterationsLeft(std::int64_t most) const {
        return request_.iterations ? std::min(most, *request_.iterations - iterations()) : most;
    }
    /// The used share of the nearer limit.
    [[nodiscard]] double fraction() const;
    [[nodiscard]] bool outOfTime() const { return request_.seconds && seconds() >= *request_.seconds; }

    /// Keeps the timetable if it beats the best.
    void offer(const TimetableRank& rank, const Timetable& timetable);
    void offer(const TimetableRank& rank, const TimetableSource& source);
    /// Keeps the timetable in any case, for a phase that compares by more than the rank.
    void adopt(const TimetableRank& rank, Timetable timetable);
    [[nodiscard]] const Timetable& best() const { return best_; }
    [[nodiscard]] const TimetableRank& bestRank() const { return rank_; }
    /// No timetable that places all of the problem's events has a lower penalty than this.
    void setLowestPenalty(Penalty penalty) { lowestPenalty_ = penalty; }
    [[nodiscard]] bool unbeatable() const { return rank_.unplaced == 0 && rank_.penalty <= lowestPenalty_; }

    [[nodiscard]] PlacingBlame& blame() { return blame_; }

    void begin(Phase phase);
    /// For the phase to fill in its own figures.
    [[nodiscard]] Progress& progress() { return progress_; }
    /// Tells the observer what is due, then waits for as long as the run is paused. Only then does it ask
    /// `lastStep`, for a phase that can tell more than which events moved.
    void checkpoint(const TimetableSource& current,
                    const std::function<std::optional<SearchStep>()>& lastStep = {});
    /// Tells the observer the figures now, whether they are due or not.
    void publish();
    void publish(EjectionChain chain);
    [[nodiscard]] std::int64_t chains() const { return chains_; }

private:
    void tellStep(Timetable current, const std::optional<SearchStep>& step);

    const SolveRequest& request_;
    const SearchProblem& problem_;
    RunControl& control_;
    Observer& observer_;
    /// Moves forward during a pause.
    Clock::time_point began_;
    Progress progress_;
    double progressDue_ = 0;
    double timetablesDue_ = 0;
    std::int64_t chains_ = 0;
    /// The current timetable of the last checkpoint, if the run paused there.
    Timetable pausedAt_;
    Timetable best_;
    TimetableRank rank_;
    Penalty lowestPenalty_ = 0;
    PlacingBlame blame_;
};

} // namespace slotwise::search
