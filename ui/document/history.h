#pragma once

#include "core/model/settings.h"
#include "core/model/trace.h"

#include <QObject>

#include <deque>

namespace slotwise::ui {

struct RunRecord {
    int number = 0;
    /// Such as "Solve".
    QString command;
    SolverSettings settings;
    /// If not, the method and its parameters played no part.
    bool usesEngine = false;
    /// As it was then.
    InstancePtr instance;
    Timetable timetable;
    Trace trace;
    bool repair = false;
    /// Whether its curve is drawn in the chart of the penalty.
    bool overlaid = false;

    [[nodiscard]] QString title() const;
};

QString engineTitle(Engine engine);
/// With the paper's parameters only where they are not the paper's.
QString describeSettings(const SolverSettings& settings);
/// How the settings of two runs differ, in a sentence.
QString describeDifferences(const RunRecord& first, const RunRecord& second);

/// The latest runs on the open project, oldest first.
class History : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t mostRuns = 20;

    [[nodiscard]] const std::deque<RunRecord>& runs() const { return runs_; }

    /// The run that was chosen for the charts in place of the latest, or null.
    [[nodiscard]] const RunRecord* charted() const { return charted_ >= 0 ? &runs_[charted_] : nullptr; }
    /// -1 for the latest.
    void setCharted(int index);

    void add(RunRecord run);
    void setOverlaid(std::size_t index, bool overlaid) {
        runs_[index].overlaid = overlaid;
        Q_EMIT changed();
    }
    void clear() {
        runs_.clear();
        charted_ = -1;
        Q_EMIT changed();
    }

Q_SIGNALS:
    void changed();

private:
    std::deque<RunRecord> runs_;
    int charted_ = -1;
};

} // namespace slotwise::ui
