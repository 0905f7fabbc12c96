#include "ui/document/solver_thread.h"

#include <map>

namespace slotwise::ui {

SolverThread::~SolverThread() {
    control_.stopAtOnce();
    wait();
    // Orders the thread's last writes before the members go, in a way that the thread sanitizer can see.
    const std::scoped_lock lock(mutex_);
}

void SolverThread::run() try {
    SolveResult result = solve(request_, control_, *this);
    if (latest_.best)
        reportShares(result.score, result.seconds);
    const std::scoped_lock lock(mutex_);
    result_ = std::move(result);
} catch (const std::exception& fault) {
    const std::scoped_lock lock(mutex_);
    failure_ = fault.what();
}

std::optional<SolveResult> SolverThread::result() {
    const std::scoped_lock lock(mutex_);
    return result_;
}

QString SolverThread::failure() {
    const std::scoped_lock lock(mutex_);
    return QString::fromStdString(failure_);
}

SolverThread::News SolverThread::takeNews() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(news_, {});
}

void SolverThread::onProgress(const Progress& progress) {
    const std::scoped_lock lock(mutex_);
    news_.trace.add(progress);
    if (progress.phase != latest_.phase && std::exchange(skipping_, false))
        control_.pause();
    latest_ = progress;
}

void SolverThread::onChain(const EjectionChain& chain) {
    const std::scoped_lock lock(mutex_);
    news_.trace.add(chain);
    if (std::exchange(skipping_, false)) {
        control_.pause();
        news_.reached = chain;
    }
}

void SolverThread::onTimetables(const Timetable& current, const Timetable& best) {
    // However large the instance, scoring takes at most one part in so many of the search's time.
    constexpr int restPerScoring = 100;
    const auto now = std::chrono::steady_clock::now();
    if (latest_.best && now >= scoringDue_ && best != scored_) {
        reportShares(score(*request_.instance, best), latest_.seconds);
        scored_ = best;
        scoringDue_ = now + restPerScoring * (std::chrono::steady_clock::now() - now);
    }
    const std::scoped_lock lock(mutex_);
    news_.current = current;
    news_.best = best;
    news_.step.reset();
}

void SolverThread::onPause(const SearchStep& step) {
    const std::scoped_lock lock(mutex_);
    news_.step = step;
}

void SolverThread::reportShares(const Score& score, double seconds) {
    std::map<const RuleKind*, Penalty> costs;
    for (const RuleScore& rule : score.rules)
        if (rule.cost > 0)
            costs[request_.instance->rule(rule.rule).kind] += rule.cost;
    const std::scoped_lock lock(mutex_);
    news_.trace.add(PenaltyShares{seconds, {costs.begin(), costs.end()}});
}

void SolverThread::skipAhead(bool skipping) {
    const std::scoped_lock lock(mutex_);
    skipping_ = skipping;
}

} // namespace slotwise::ui
