#pragma once

#include "core/model/trace.h"
#include "core/search/solve.h"

#include <QThread>

#include <chrono>
#include <mutex>

namespace slotwise::ui {

/// One run of the search. It leaves copies of what it reports in a mailbox, and never waits for the window.
class SolverThread : public QThread, private Observer {
public:
    struct News {
        /// Bounded like a trace, in case nobody collects for a long time.
        Trace trace;
        /// Empty if there are no new ones.
        Timetable current;
        Timetable best;
        /// That led to `current`, if the run has paused there.
        std::optional<SearchStep> step;
        /// The one after which skipAhead() has paused.
        std::optional<EjectionChain> reached;
    };

    explicit SolverThread(SolveRequest request) : request_(std::move(request)) {}
    ~SolverThread() override;

    [[nodiscard]] RunControl& control() { return control_; }
    /// Whether to pause at the next phase, or after the next ejection chain.
    void skipAhead(bool skipping);
    /// What has come since the last call.
    News takeNews();
    /// Once finished: none if the search failed, which failure() then explains.
    [[nodiscard]] std::optional<SolveResult> result();
    [[nodiscard]] QString failure();

private:
    void run() override;
    void onProgress(const Progress& progress) override;
    void onChain(const EjectionChain& chain) override;
    void onTimetables(const Timetable& current, const Timetable& best) override;
    void onPause(const SearchStep& step) override;
    /// Has the mutex only to deliver them.
    void reportShares(const Score& score, double seconds);

    SolveRequest request_;
    RunControl control_;
    // Of the search's thread alone.
    Progress latest_;
    Timetable scored_;
    std::chrono::steady_clock::time_point scoringDue_;
    /// Guards all below it.
    std::mutex mutex_;
    News news_;
    bool skipping_ = false;
    std::optional<SolveResult> result_;
    std::string failure_;
};

} // namespace slotwise::ui
