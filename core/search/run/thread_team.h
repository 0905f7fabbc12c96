#pragma once

#include "core/search/run/search_run.h"

#include <barrier>
#include <functional>
#include <thread>

namespace slotwise::search {

/// The steps and the time that each thread may use in one round. Between rounds only the leading thread runs.
/// So the workers share nothing, and a run that counts iterations does not depend on how they are scheduled.
class RoundLimit {
public:
    RoundLimit(std::int64_t steps, std::optional<double> seconds, const RunControl& control);

    [[nodiscard]] std::int64_t steps() const { return steps_; }
    /// Whether its time is up, or the run has been told to stop since it began.
    [[nodiscard]] bool interrupted() const;
    /// How many steps to take next, after `done`. 0 ends the round.
    [[nodiscard]] int nextBatch(std::int64_t done, int batch) const;

private:
    std::int64_t steps_;
    std::optional<Clock::time_point> deadline_;
    const RunControl& control_;
    int stops_;
};

/// Threads that work in rounds. Member 0 is the caller.
class ThreadTeam {
public:
    /// Smaller than asked for if the system grants no more threads.
    explicit ThreadTeam(int size);
    ~ThreadTeam();
    ThreadTeam(const ThreadTeam&) = delete;
    ThreadTeam& operator=(const ThreadTeam&) = delete;

    [[nodiscard]] int size() const { return static_cast<int>(failures_.size()); }
    /// Calls the job with each member's number, and waits for all. Rethrows what a job threw.
    void run(const std::function<void(int)>& job);

private:
    void startHelpers(int size);
    void stopHelpers();
    void work(int member);

    const std::function<void(int)>* job_ = nullptr;
    std::vector<std::exception_ptr> failures_;
    std::unique_ptr<std::barrier<>> barrier_;
    std::vector<std::jthread> helpers_;
};

} // namespace slotwise::search
