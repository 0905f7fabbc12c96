#pragma once

#include "ui/document/solver_thread.h"

#include <QTimer>

namespace slotwise::ui {

/// The window's side of the search: at most one run that counts, and what it has reported so far.
class Solver : public QObject {
    Q_OBJECT

public:
    enum class State { Idle, Running, Paused, Stopping };

    Solver();

    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] bool active() const { return state_ != State::Idle; }
    /// Of the run that is on, or else of the last one.
    [[nodiscard]] const Trace& trace() const { return trace_; }
    [[nodiscard]] const SolveRequest& request() const { return request_; }
    /// Empty until the run has reported them.
    [[nodiscard]] const Timetable& current() const { return current_; }
    [[nodiscard]] const Timetable& best() const { return best_; }
    /// That led to current(). None unless the run is paused, and has said so.
    [[nodiscard]] const std::optional<SearchStep>& lastStep() const { return lastStep_; }
    /// Those of request().
    [[nodiscard]] SolverSettings settings() const;

    void start(SolveRequest request, bool paused = false);
    void pause();
    void resume();
    void step();
    /// Resumes, and pauses again at the next phase or after the next ejection chain.
    void skipAhead();
    /// The first call lets the search cool quickly; the second ends it at once.
    void stop();
    /// Ends the run without waiting for it. Whatever it still reports is dropped.
    void abandon();
    /// The same, and forgets its trace too.
    void clear();

Q_SIGNALS:
    void stateChanged();
    void progressed();
    void timetablesArrived();
    /// skipAhead() has paused after it.
    void chainReached(const slotwise::EjectionChain& chain);
    void finished(const slotwise::SolveResult& result);
    void failed(const QString& cause);

private:
    void setState(State state);
    void runOn(bool skipping);
    void collect();
    void conclude();

    State state_ = State::Idle;
    SolveRequest request_;
    /// A child of this, as are abandoned threads until they end.
    SolverThread* thread_ = nullptr;
    quint64 runNumber_ = 0;
    QTimer poll_;
    Trace trace_;
    Timetable current_;
    Timetable best_;
    std::optional<SearchStep> lastStep_;
};

} // namespace slotwise::ui
