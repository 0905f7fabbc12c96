#pragma once

#include <QObject>

#include <condition_variable>
#include <functional>
#include <memory>
#include <mutex>
#include <thread>

namespace slotwise::ui {

/// Runs work off the window's thread, one job at a time. Only the newest one's result is delivered. The work
/// must own what it reads. It uses the standard library's locks, which the thread sanitizer can follow.
class LatestJob : public QObject {
public:
    ~LatestJob() override;

    /// `done` gets the work's result, on the thread that owns this.
    template <class Work, class Done>
    void start(Work work, Done done) {
        enqueue([work = std::move(work), done = std::move(done)]() -> Delivery {
            return [done, result = std::make_shared<decltype(work())>(work())] { done(std::move(*result)); };
        });
    }

    void cancel();
    /// For work with effects that must be over, such as writing a file.
    void wait();
    [[nodiscard]] bool busy() const { return busy_; }

    /// Is told instead of `done` what the work threw.
    std::function<void(const QString& cause)> failed;

protected:
    void customEvent(QEvent* event) override;

private:
    using Delivery = std::function<void()>;
    using Job = std::function<Delivery()>;

    void enqueue(Job job);
    void serve();
    Delivery attempt(const Job& job);

    bool busy_ = false;
    std::thread worker_;
    std::mutex mutex_;
    std::condition_variable changed_;
    // Under the mutex.
    Job waiting_;
    Delivery ready_;
    quint64 newest_ = 0;
    bool working_ = false;
    bool closing_ = false;
};

} // namespace slotwise::ui
