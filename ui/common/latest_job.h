#pragma once

#include <QObject>
#include <QThreadPool>

#include <atomic>
#include <memory>

namespace slotwise::ui {

/// Runs work off the window's thread, one job at a time. Each job has a number, and only the newest one's
/// result is delivered. The work must own what it reads.
class LatestJob : public QObject {
public:
    LatestJob() { pool_.setMaxThreadCount(1); }
    ~LatestJob() override {
        cancel();
        pool_.waitForDone();
    }

    /// `done` gets the work's result, on the thread that owns this.
    template <class Work, class Done>
    void start(Work work, Done done) {
        busy_ = true;
        pool_.start([this, number = ++newest_, work = std::move(work), done = std::move(done)] {
            if (number != newest_)
                return;
            auto result = std::make_shared<decltype(work())>(work());
            QMetaObject::invokeMethod(
                this,
                [this, number, result, done] {
                    if (number != newest_)
                        return;
                    busy_ = false;
                    done(std::move(*result));
                },
                Qt::QueuedConnection);
        });
    }

    void cancel() {
        ++newest_;
        busy_ = false;
    }
    /// For work with effects that must be over, such as writing a file.
    void wait() { pool_.waitForDone(); }
    [[nodiscard]] bool busy() const { return busy_; }

private:
    QThreadPool pool_;
    std::atomic<quint64> newest_ = 0;
    bool busy_ = false;
};

} // namespace slotwise::ui
