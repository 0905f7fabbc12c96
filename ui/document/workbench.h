#pragma once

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
};

/// The open project, the search on it and what is on show. It has no widgets, and outlives the window.
///
/// An edit during a run interrupts it: its best timetable, or the one on show if that is held, becomes the
/// project's, as one undo step, and the run counts as paused. Resuming it continues from the edited
/// timetable, for the time that was left.
class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench();

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] const Project& project() const { return document_.project(); }
    [[nodiscard]] Scene& scene() { return scene_; }
    [[nodiscard]] const Solver& solver() const { return solver_; }
    [[nodiscard]] History& history() { return history_; }
    /// Why the instance is impossible, if it is. They arrive a moment after the instance.
    [[nodiscard]] const std::vector<Problem>& proofs() const { return proofs_; }

    [[nodiscard]] bool isOpen() const { return open_; }
    void open(Project project, const QString& path, bool saved);
    void close();
    /// The project, with the best timetable of a run that is on.
    [[nodiscard]] Project projectWithBest() const;

    /// One undo step. What `change` throws is passed on, and nothing changes then.
    void edit(const QString& text, const std::function<void(Project&)>& change);
    void undo();
    void redo();

    void solve(const SolveOrder& order, bool paused = false);
    /// Paused also while an edit has interrupted the run.
    [[nodiscard]] Solver::State runState() const {
        return interrupted_ ? Solver::State::Paused : solver_.state();
    }
    void pause() { solver_.pause(); }
    void resume();
    void step();
    void stop();
    /// Whether the grid follows the search's best timetable or its current one.
    void followBest(bool best);
    [[nodiscard]] bool followsBest() const { return followBest_; }
    /// While an event is held, the run is paused and the frame stays as it is.
    void setHolding(bool holding);

Q_SIGNALS:
    void opened();
    void runStateChanged();
    void proofsChanged();
    void notice(const slotwise::ui::Notice& notice);
    /// For the status bar.
    void status(const QString& text);
    void problemsRequested();
    /// From a notice. The window checks the pins first.
    void repairRequested();

private:
    void reset(Project project, const QString& path, bool saved, bool open);
    void showProject();
    void showSearch();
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
    bool open_ = false;
    SolveOrder order_;
    /// The seconds that the interrupted run had left.
    std::optional<double> interrupted_;
    bool followBest_ = true;
    bool holding_ = false;
    std::vector<Problem> proofs_;
    LatestJob prover_;
};

QString engineTitle(Engine engine);

} // namespace slotwise::ui
