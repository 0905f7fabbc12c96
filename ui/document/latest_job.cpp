#include "ui/document/latest_job.h"

#include <QCoreApplication>

namespace slotwise::ui {

LatestJob::~LatestJob() {
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    changed_.notify_all();
    if (worker_.joinable())
        worker_.join();
}

void LatestJob::enqueue(Job job) {
    cancel();
    busy_ = true;
    const std::scoped_lock lock(mutex_);
    waiting_ = std::move(job);
    if (!worker_.joinable())
        worker_ = std::thread(&LatestJob::serve, this);
    changed_.notify_all();
}

void LatestJob::cancel() {
    busy_ = false;
    const std::scoped_lock lock(mutex_);
    ++newest_;
    waiting_ = {};
    ready_ = {};
}

void LatestJob::wait() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return !waiting_ && !working_; });
}

LatestJob::Delivery LatestJob::attempt(const Job& job) try {
    return job();
} catch (const std::exception& fault) {
    return [this, cause = std::string(fault.what())] {
        if (failed)
            failed(QString::fromStdString(cause));
    };
}

void LatestJob::serve() {
    std::unique_lock lock(mutex_);
    while (true) {
        changed_.wait(lock, [this] { return waiting_ || closing_; });
        if (closing_)
            return;
        const Job job = std::exchange(waiting_, {});
        const quint64 number = newest_;
        working_ = true;
        lock.unlock();
        Delivery delivery = attempt(job);
        lock.lock();
        working_ = false;
        if (number == newest_) {
            ready_ = std::move(delivery);
            QCoreApplication::postEvent(this, new QEvent(QEvent::User));
        }
        changed_.notify_all();
    }
}

void LatestJob::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(mutex_);
    const Delivery delivery = std::exchange(ready_, {});
    lock.unlock();
    if (!delivery)
        return;
    busy_ = false;
    delivery();
}

} // namespace slotwise::ui
