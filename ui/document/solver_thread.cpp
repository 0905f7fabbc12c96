#include "ui/document/solver_thread.h"

namespace slotwise::ui {

SolverThread::~SolverThread() {
    control_.stopAtOnce();
    wait();
    // Orders the thread's last writes before the members go, in a way that the thread sanitizer can see.
    const std::scoped_lock lock(mutex_);
}

void SolverThread::run() try {
    SolveResult result = solve(request_, control_, *this);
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
}

void SolverThread::onChain(const EjectionChain& chain) {
    const std::scoped_lock lock(mutex_);
    news_.trace.add(chain);
}

void SolverThread::onTimetables(const Timetable& current, const Timetable& best) {
    const std::scoped_lock lock(mutex_);
    news_.current = current;
    news_.best = best;
}

} // namespace slotwise::ui
