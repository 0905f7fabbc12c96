#include "core/search/run/thread_team.h"

#include <algorithm>
#include <utility>

namespace slotwise::search {

RoundLimit::RoundLimit(std::int64_t steps, std::optional<double> seconds, const RunControl& control)
    : steps_(steps), control_(control), stops_(control.stops()) {
    if (seconds)
        deadline_ = Clock::now() +
                    std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(*seconds));
}

bool RoundLimit::interrupted() const {
    return control_.stops() != stops_ || (deadline_ && Clock::now() >= *deadline_);
}

int RoundLimit::nextBatch(std::int64_t done, int batch) const {
    if (done > 0 && interrupted())
        return 0;
    return static_cast<int>(std::min<std::int64_t>(batch, steps_ - done));
}

ThreadTeam::ThreadTeam(int size) {
    for (startHelpers(size); std::ssize(helpers_) + 1 < size; startHelpers(size)) {
        // Their stacks may have taken all the memory, and the work needs some too.
        size = 1 + static_cast<int>(helpers_.size()) / 4;
        stopHelpers();
    }
}

ThreadTeam::~ThreadTeam() {
    stopHelpers();
}

void ThreadTeam::startHelpers(int size) {
    failures_.resize(size);
    helpers_.reserve(size);
    barrier_ = std::make_unique<std::barrier<>>(size);
    try {
        for (int member = 1; member < size; ++member)
            helpers_.emplace_back([this, member] {
                for (barrier_->arrive_and_wait(); job_ != nullptr; barrier_->arrive_and_wait())
                    work(member);
            });
    } catch (const std::exception&) {
        for (auto missing = std::ssize(helpers_) + 1; missing < size; ++missing)
            barrier_->arrive_and_drop();
    }
}

void ThreadTeam::stopHelpers() {
    job_ = nullptr;
    barrier_->arrive_and_wait();
    helpers_.clear();
}

void ThreadTeam::work(int member) {
    try {
        (*job_)(member);
    } catch (...) {
        failures_[member] = std::current_exception();
    }
    barrier_->arrive_and_wait();
}

void ThreadTeam::run(const std::function<void(int)>& job) {
    job_ = &job;
    barrier_->arrive_and_wait();
    work(0);
    for (std::exception_ptr& failure : failures_)
        if (failure)
            std::rethrow_exception(std::exchange(failure, nullptr));
}

} // namespace slotwise::search
