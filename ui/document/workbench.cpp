#include "ui/document/workbench.h"

#include "core/text/wording.h"

namespace slotwise::ui {
namespace {

using Way = SolveOrder::Way;

QString orderTitle(const SolveOrder& order) {
    return QStringList{Workbench::tr("Solve"), Workbench::tr("Repair"), Workbench::tr("Improve"),
                       Workbench::tr("Re-optimise")}[static_cast<int>(order.way)];
}

} // namespace

Workbench::Workbench()
    : runLong([](const QString&, const std::function<void(TaskControl&)>& work) {
          TaskControl task;
          work(task);
      }) {
    const auto report = [this](const QString& cause) {
        Q_EMIT notice({filled(Text::tr("This could not be done: %1"), cause)});
    };
    prover_.failed = report;
    connect(&scene_, &Scene::failed, this, report);
    connect(&scene_, &Scene::instanceChanged, this, &Workbench::findProofs);
    connect(&document_, &Document::changed, this, &Workbench::showProject);
    connect(&solver_, &Solver::timetablesArrived, this, &Workbench::showSearch);
    connect(&solver_, &Solver::chainReached, this, &Workbench::playBack);
    connect(&playback_, &Playback::moved, this, &Workbench::showPlayback);
    connect(&solver_, &Solver::stateChanged, this, &Workbench::followSolver);
    connect(&solver_, &Solver::finished, this, &Workbench::takeResult);
    connect(&solver_, &Solver::failed, this, [this](const QString& cause) {
        adopt(projectWithBest().timetable);
        Q_EMIT notice({filled(tr("The search failed: %1"), cause)});
    });
    showProject();
}

void Workbench::setState(State state) {
    if (std::exchange(state_, state) != state)
        Q_EMIT stateChanged();
}

void Workbench::followSolver() {
    if (solver_.active() || state_ != State::Interrupted)
        setState(std::array{State::Idle, State::Running, State::Paused,
                            State::Stopping}[static_cast<int>(solver_.state())]);
}

void Workbench::reset(Project project, const QString& path, bool saved, KnownFiles files, bool open) {
    solver_.clear();
    history_.clear();
    state_ = open ? State::Idle : State::Closed;
    scene_.select({});
    document_.reset(std::move(project), path, saved, std::move(files));
    scene_.setView(firstViewOf(scene_.instance()));
    Q_EMIT opened();
    Q_EMIT stateChanged();
}

void Workbench::open(Project project, const QString& path, bool saved, KnownFiles files) {
    reset(std::move(project), path, saved, std::move(files), true);
}

void Workbench::close() {
    reset({}, {}, true, {}, false);
}

Project Workbench::projectWithBest() const {
    Project result = project();
    if (solver_.active() && anyPlaced(solver_.best()))
        result.timetable = solver_.best();
    return result;
}

void Workbench::showProject() {
    playback_.close();
    Q_EMIT status({});
    Q_EMIT notice({});
    scene_.setChanges({});
    scene_.setPath({});
    scene_.show(project().instance, project().timetable);
}

void Workbench::showSearch() {
    if (holding_ || playback_.isOpen() || !solver_.active() || solver_.best().empty())
        return;
    if (const std::optional<SearchStep>& step = solver_.lastStep(); step && !followsBest())
        scene_.show(project().instance, solver_.current(), marksOf(*step));
    else
        scene_.showLive(followsBest() ? solver_.best() : solver_.current());
}

void Workbench::showPlayback() {
    if (playback_.isOpen()) {
        scene_.show(project().instance, playback_.timetable(), playback_.marks());
        return;
    }
    // At once, since an edit may be about to read the frame.
    scene_.show(project().instance, solver_.active() && !solver_.best().empty()
                                        ? (followsBest() ? solver_.best() : solver_.current())
                                        : project().timetable);
    showSearch();
}

void Workbench::playBack(const EjectionChain& chain) {
    if (holding_)
        return;
    solver_.pause();
    scene_.setChanges({});
    scene_.setPath({});
    playback_.open(chain);
    Q_EMIT stepRequested();
}

void Workbench::findProofs() {
    proofs_.clear();
    Q_EMIT proofsChanged();
    prover_.start([instance = project().instance] { return proveImpossible(*instance); },
                  [this](std::vector<Proof> proofs) {
                      proofs_ = std::move(proofs);
                      Q_EMIT proofsChanged();
                  });
}

void Workbench::edit(const QString& text, const std::function<void(Project&)>& change) {
    interrupt();
    Project after = project();
    change(after);
    // Ids that a selection held mean nothing in another instance.
    if (after.instance != project().instance && !order_.only.empty())
        stop();
    document_.change(text, std::move(after));
}

void Workbench::undo() {
    // During a run it takes back the run, which may have made no step yet.
    const bool running = solver_.active();
    const Timetable before = project().timetable;
    interrupt();
    stop();
    if (!running || project().timetable != before)
        document_.undoStack().undo();
}

void Workbench::redo() {
    interrupt();
    stop();
    document_.undoStack().redo();
}

void Workbench::solve(const SolveOrder& order, bool paused) {
    interrupt();
    // So few moves leave little to search, and an answer is wanted soon.
    constexpr double mostSecondsToImprove = 5;
    const double seconds = project().settings.seconds;
    start(order, order.way == Way::Improve ? std::min(seconds, mostSecondsToImprove) : seconds, paused);
}

void Workbench::start(const SolveOrder& order, double seconds, bool paused) {
    const SolverSettings& settings = project().settings;
    SolveRequest request{.instance = project().instance,
                         .engine = settings.engine,
                         .seconds = iterationLimit ? std::nullopt : std::optional(seconds),
                         .iterations = iterationLimit,
                         .seed = settings.seed,
                         .threads = settings.threads,
                         .tabu = settings.tabu,
                         .start = project().timetable,
                         .pins = project().pins,
                         .only = order.only,
                         .repairOnly = order.way == Way::Repair,
                         .maxMoves =
                             order.way == Way::Improve ? std::optional(order.maxMoves) : std::nullopt};
    if (order.way == Way::FromScratch)
        for (const EventId event : request.instance->eventIds())
            if (!request.pins[event].any())
                request.start[event] = Place();
    order_ = order;
    playback_.close();
    setStepping(false);
    scene_.setChanges({});
    scene_.setPath({});
    Q_EMIT notice({});
    Q_EMIT status({});
    solver_.start(std::move(request), paused);
    Q_EMIT searchStarted();
}

void Workbench::pause() {
    solver_.pause();
    Q_EMIT stepRequested();
}

void Workbench::resume() {
    if (state_ != State::Interrupted) {
        playback_.close();
        setStepping(false);
        solver_.resume();
        return;
    }
    SolveOrder order = order_;
    order.way = order.way == Way::FromScratch ? Way::Everything : order.way;
    start(order, secondsLeft_, false);
}

void Workbench::step() {
    if (playback_.coming() != nullptr) {
        playback_.seek(playback_.position() + 1);
        return;
    }
    // At the end of a chain of a finished run, one press too many must not start a search.
    if (playback_.isOpen() && !solver_.active())
        return;
    if (!solver_.active() && !anyPlaced(project().timetable))
        return stepAfresh();
    playback_.close();
    // A search from a timetable first pauses before any move.
    if (!solver_.active())
        solve({Way::Everything}, true);
    solver_.step();
    setStepping(true);
    Q_EMIT stepRequested();
}

void Workbench::stepAfresh() {
    solve({Way::FromScratch}, true);
    setStepping(true);
    Q_EMIT stepRequested();
}

void Workbench::skipAhead() {
    playback_.close();
    solver_.skipAhead();
    setStepping(true);
}

void Workbench::setStepping(bool stepping) {
    if (std::exchange(stepping_, stepping) == stepping)
        return;
    Q_EMIT followChanged();
    showSearch();
}

void Workbench::stop() {
    if (state_ == State::Interrupted)
        setState(State::Idle);
    solver_.stop();
}

void Workbench::followBest(bool best) {
    followBest_ = best;
    stepping_ = false;
    Q_EMIT followChanged();
    showSearch();
}

void Workbench::setHolding(bool holding) {
    holding_ = holding;
    if (!holding) {
        showSearch();
        return;
    }
    playback_.close();
    scene_.hold();
    // A run that is cooling cannot pause, and its end would take the timetable from under the hand.
    if (state_ == State::Stopping) {
        interrupt();
        stop();
    }
    solver_.pause();
}

void Workbench::interrupt() {
    if (!solver_.active())
        return;
    const std::vector<Progress>& samples = solver_.trace().samples();
    secondsLeft_ =
        std::max(1.0, solver_.request().seconds.value_or(0) - (samples.empty() ? 0 : samples.back().seconds));
    const Timetable best = projectWithBest().timetable;
    state_ = State::Interrupted;
    solver_.abandon();
    record(best);
    Q_EMIT stateChanged();
    adopt(holding_ ? Timetable(scene_.frame().timetable) : best);
}

void Workbench::record(const Timetable& timetable) {
    const bool usesEngine = order_.way == Way::FromScratch || order_.way == Way::Everything;
    const SolveRequest& request = solver_.request();
    history_.add({.command = orderTitle(order_),
                  .settings = solver_.settings(),
                  .usesEngine = usesEngine,
                  .instance = request.instance,
                  .timetable = timetable,
                  .trace = solver_.trace(),
                  .repair = request.repairOnly});
}

void Workbench::adopt(const Timetable& timetable) {
    Project after = project();
    after.timetable = timetable;
    if (!document_.change(orderTitle(order_), std::move(after)))
        showProject();
}

void Workbench::takeResult(const SolveResult& result) {
    const std::vector<Move> moves = differences(project().timetable, result.timetable);
    record(result.timetable);
    adopt(result.timetable);
    QString text = describeEnding(result.ending);
    if (order_.way != Way::FromScratch) {
        const QString moved = Text::tr("%n event(s) moved.", nullptr, static_cast<int>(moves.size()));
        text += ' ' + moved;
        if (!moves.empty())
            scene_.setChanges({orderTitle(order_) + ": " + moved, moves});
    }
    if (order_.way == Way::FromScratch && result.score.feasible())
        text += ' ' + tr("To publish it, choose File → Export or Print.");
    Q_EMIT status(text);
    if (!result.score.feasible() && proofs_.empty())
        Q_EMIT notice({filled(tr("The search could not fix everything: %1."), describeState(result.score)),
                       tr("Show what is left"), [this] { Q_EMIT problemsRequested(); }, true});
}

} // namespace slotwise::ui
