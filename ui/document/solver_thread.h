#pragma once

#include "core/model/trace.h"
#include "core/search/solve.h"

#include <QThread>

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
    };

    explicit SolverThread(SolveRequest request) : request_(std::move(request)) {}
    ~SolverThread() override;

    [[nodiscard]] RunControl& control() { return control_; }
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

    SolveRequest request_;
    RunControl control_;
    /// Guards all below it.
    std::mutex mutex_;
    News news_;
    std::optional<SolveResult> result_;
    std::string failure_;
};

} // namespace slotwise::ui
