#pragma once

#include "core/model/trace.h"

#include <QObject>

#include <deque>

namespace slotwise::ui {

struct RunRecord {
    int number = 0;
    QString title;
    /// As it was then.
    InstancePtr instance;
    Timetable timetable;
    Trace trace;
    bool repair = false;
    /// Whether its curve is drawn in the chart of the penalty.
    bool overlaid = false;
};

/// The latest runs on the open project, oldest first.
class History : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t mostRuns = 20;

    [[nodiscard]] const std::deque<RunRecord>& runs() const { return runs_; }

    void add(RunRecord run) {
        run.number = runs_.empty() ? 1 : runs_.back().number + 1;
        runs_.push_back(std::move(run));
        if (runs_.size() > mostRuns)
            runs_.pop_front();
        Q_EMIT changed();
    }
    void setOverlaid(std::size_t index, bool overlaid) {
        runs_[index].overlaid = overlaid;
        Q_EMIT changed();
    }
    void clear() {
        runs_.clear();
        Q_EMIT changed();
    }

Q_SIGNALS:
    void changed();

private:
    std::deque<RunRecord> runs_;
};

} // namespace slotwise::ui
