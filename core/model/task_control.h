#pragma once

#include <atomic>
#include <exception>

namespace slotwise {

struct Cancelled : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Lets one thread watch the progress of a long task on another, such as an import, and cancel it.
class TaskControl {
public:
    /// For the job: records how far it is, from 0 to 1. Throws Cancelled after cancel().
    void report(double fraction) {
        fraction_.store(fraction, std::memory_order_relaxed);
        if (cancelled_.load(std::memory_order_relaxed))
            throw Cancelled();
    }

    void cancel() { cancelled_ = true; }
    [[nodiscard]] double fraction() const { return fraction_.load(std::memory_order_relaxed); }

private:
    std::atomic<double> fraction_ = 0;
    std::atomic<bool> cancelled_ = false;
};

/// For jobs whose caller may pass no task.
inline void report(TaskControl* task, double fraction) {
    if (task != nullptr)
        task->report(fraction);
}

} // namespace slotwise
