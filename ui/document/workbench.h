#pragma once

#include "core/analysis/proofs.h"
#include "core/model/task_control.h"
#include "ui/document/document.h"
#include "ui/document/history.h"
#include "ui/document/scene.h"
#include "ui/document/solver.h"

namespace slotwise::ui {

struct SolveOrder {
    enum class Way { FromScratch, Repair, Improve, Everything };
    Way way = Way::FromScratch;
    /// For Improve.
    int maxMoves = 0;
    /// If not empty, no other event is moved.
    std::vector<EventId> only;
};

/// A message above the grid, perhaps with something to do about it. The next change to the project ends it.
struct Notice {
    QString text;
    QString action;
    std::function<void()> act;
    /// Whether "Why not?" is offered beside the action.
    bool incomplete = false;
};

/// The open project, the search on it and what is on show. It has no widgets, and outlives the window.
class Workbench : public QObject {
    Q_OBJECT

public:
    enum class State {
        Closed,
        Idle,
        Running,
        /// By Pause, or because an event is held. The search waits, and resumes where it was.
        Paused,
        /// An edit has ended the search. Its best timetable, or the one on show if that was held, became the
        /// project's. Resuming starts from the edited timetable, for the time that was left.
        Interrupted,
        /// The search is cooling after Stop.
        Stopping,
    };

    Workbench();

    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] bool searching() const { return state_ == State::Running || state_ == State::Stopping; }
    [[nodiscard]] bool resumable() const { return state_ == State::Paused || state_ == State::Interrupted; }
    /// Runs work that may take long, and returns when it is over. The window puts a dialog in its place.
    std::function<void(const QString& label, const std::function<void(TaskControl&)>& work)> runLong;

    /// In place of the time limit, for searches that must repeat exactly.
    std::optional<std::int64_t> iterationLimit;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] const Project& project() const { return document_.project(); }
    [[nodiscard]] Scene& scene() { return scene_; }
    [[nodiscard]] const Solver& solver() const { return solver_; }
    [[nodiscard]] History& history() { return history_; }
    [[nodiscard]] Playback& playback() { return playback_; }
    /// Why the instance is impossible, if it is. They arrive a moment after the instance.
    [[nodiscard]] const std::vector<Proof>& proofs() const { return proofs_; }

    [[nodiscard]] bool isOpen() const { return state_ != State::Closed; }
    void open(Project project, const QString& path, bool saved, KnownFiles files = {});
    void close();
    /// The project, with the best timetable of a run that is on.
    [[nodiscard]] Project projectWithBest() const;

    /// One undo step. What `change` throws is passed on, and nothing changes then.
    void edit(const QString& text, const std::function<void(Project&)>& change);
    void undo();
    void redo();

    void solve(const SolveOrder& order, bool paused = false);
    void pause();
    void resume();
    /// Like skipAhead(), it shows the current timetable until the search is resumed.
    void step();
    /// Starts a paused search from scratch, at its first placing.
    void stepAfresh();
    void skipAhead();
    /// Shows a recorded chain of a search on the present instance, until anything else changes the frame.
    void playBack(const EjectionChain& chain);
    void stop();
    /// Whether the grid follows the search's best timetable or its current one.
    void followBest(bool best);
    [[nodiscard]] bool followsBest() const { return followBest_ && !stepping_; }
    /// While an event is held, the run is paused and the frame stays as it is.
    void setHolding(bool holding);

Q_SIGNALS:
    void opened();
    void stateChanged();
    void searchStarted();
    void followChanged();
    /// The user has asked to see a step of the search.
    void stepRequested();
    void proofsChanged();
    void notice(const slotwise::ui::Notice& notice);
    /// For the status bar.
    void status(const QString& text);
    void problemsRequested();
    /// The window checks the pins first. With `placedOnly`, events that have no place are left so.
    void repairRequested(bool placedOnly = false);
    void solveRequested();
    void remediesRequested();

private:
    void reset(Project project, const QString& path, bool saved, KnownFiles files, bool open);
    void setState(State state);
    void followSolver();
    void showProject();
    void showSearch();
    void showPlayback();
    void setStepping(bool stepping);
    void start(const SolveOrder& order, double seconds, bool paused);
    void interrupt();
    void takeResult(const SolveResult& result);
    void adopt(const Timetable& timetable);
    void record(const Timetable& timetable);
    void findProofs();

    Document document_;
    Scene scene_;
    Solver solver_;
    History history_;
    Playback playback_;
    State state_ = State::Closed;
    SolveOrder order_;
    /// Of the interrupted run.
    double secondsLeft_ = 0;
    bool followBest_ = true;
    bool stepping_ = false;
    bool holding_ = false;
    std::vector<Proof> proofs_;
    LatestJob prover_;
};

} // namespace slotwise::ui
