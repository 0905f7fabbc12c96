#include "ui/document/solver_thread.h"

namespace slotwise::ui {

SolverThread::~SolverThread() {
    control_.stopAtOnce();
    wait();
}

void SolverThread::run() {
    try {
        result_ = solve(request_, control_, *this);
    } catch (const std::exception& fault) {
        failure_ = fault.what();
    }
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
