#pragma once

#include <atomic>

namespace slotwise {

/// Steers a running search from any thread. It holds only atomics, so a signal handler may call stop().
class RunControl {
public:
    void pause() { paused_ = true; }
    void resume() {
        steps_ = 0;
        paused_ = false;
    }
    /// While paused, lets the search make one more move.
    void step() { ++steps_; }
    /// The first call lets the annealing cool quickly, for under a second. The second ends the run at once.
    void stop() { ++stops_; }
    void stopAtOnce() { stops_ += 2; }

    [[nodiscard]] bool paused() const { return paused_ && stops_ == 0; }
    [[nodiscard]] int stops() const { return stops_; }
    /// For the search: uses up a step, if one is waiting.
    bool takeStep() {
        int waiting = steps_;
        return waiting > 0 && steps_.compare_exchange_strong(waiting, waiting - 1);
    }

private:
    std::atomic<bool> paused_ = false;
    std::atomic<int> steps_ = 0;
    std::atomic<int> stops_ = 0;
};

} // namespace slotwise
