#include "ui/document/solver.h"

namespace slotwise::ui {
namespace {

/// Every look costs a repaint of the grid and the charts, which competes with the search for the cores.
constexpr int runningPollMilliseconds = 330;
constexpr int pausedPollMilliseconds = 40;

} // namespace

Solver::Solver() {
    connect(&poll_, &QTimer::timeout, this, &Solver::collect);
}

void Solver::setState(State state) {
    state_ = state;
    if (state != State::Paused)
        lastStep_.reset();
    if (state == State::Idle)
        poll_.stop();
    else
        poll_.start(state == State::Running  ? runningPollMilliseconds
                    : state == State::Paused ? pausedPollMilliseconds
                                             : 100);
    Q_EMIT stateChanged();
}

SolverSettings Solver::settings() const {
    return {request_.engine, request_.seconds.value_or(0), request_.seed, request_.threads, request_.tabu};
}

void Solver::start(SolveRequest request, bool paused) {
    clear();
    request_ = request;
    thread_ = new SolverThread(std::move(request));
    thread_->setParent(this);
    connect(thread_, &QThread::finished, this, [this, thread = thread_, number = runNumber_] {
        thread->deleteLater();
        if (number == runNumber_)
            conclude();
    });
    if (paused)
        thread_->control().pause();
    thread_->start();
    setState(paused ? State::Paused : State::Running);
}

void Solver::pause() {
    if (state_ != State::Running)
        return;
    thread_->skipAhead(false);
    thread_->control().pause();
    setState(State::Paused);
}

void Solver::resume() {
    runOn(false);
}

void Solver::skipAhead() {
    runOn(true);
}

void Solver::runOn(bool skipping) {
    if (state_ != State::Paused)
        return;
    thread_->skipAhead(skipping);
    thread_->control().resume();
    setState(State::Running);
}

void Solver::step() {
    if (state_ == State::Paused)
        thread_->control().step();
    else
        pause();
}

void Solver::stop() {
    if (!active())
        return;
    thread_->control().stop();
    setState(State::Stopping);
}

void Solver::abandon() {
    ++runNumber_;
    if (!active())
        return;
    std::exchange(thread_, nullptr)->control().stopAtOnce();
    setState(State::Idle);
}

void Solver::clear() {
    abandon();
    trace_ = {};
    current_.clear();
    best_.clear();
    Q_EMIT progressed();
}

void Solver::collect() {
    SolverThread::News news = thread_->takeNews();
    for (const Progress& sample : news.trace.samples())
        trace_.add(sample);
    for (const EjectionChain& chain : news.trace.chains())
        trace_.add(chain);
    for (const PenaltyShares& shares : news.trace.shares())
        trace_.add(shares);
    if (state_ == State::Running && thread_->control().paused())
        setState(State::Paused);
    if (!news.trace.samples().empty())
        Q_EMIT progressed();
    const bool moved = !news.best.empty();
    if (moved) {
        current_ = std::move(news.current);
        best_ = std::move(news.best);
    }
    if (moved || news.step) {
        lastStep_ = state_ == State::Paused ? std::move(news.step) : std::nullopt;
        Q_EMIT timetablesArrived();
    }
    if (news.reached)
        Q_EMIT chainReached(*news.reached);
}

void Solver::conclude() {
    collect();
    SolverThread* thread = std::exchange(thread_, nullptr);
    setState(State::Idle);
    if (const std::optional<SolveResult> result = thread->result())
        Q_EMIT finished(*result);
    else
        Q_EMIT failed(thread->failure());
}

} // namespace slotwise::ui
