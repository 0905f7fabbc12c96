#pragma once

#include "core/io/export/weeks.h"
#include "core/score/score.h"
#include "ui/common/latest_job.h"

namespace slotwise::ui {

/// A timetable on show, with its evaluation by the plain scorer.
struct Frame {
    InstancePtr instance;
    Timetable timetable;
    Evaluation evaluation;
};

/// What all views look at: the frame, which is the project's timetable or a running search's, and what is
/// selected and marked on it. Views change it and listen to it, and never talk to each other.
class Scene : public QObject {
    Q_OBJECT

public:
    /// The list of violations is cut off here.
    static constexpr std::size_t mostProblems = 5000;

    Scene();

    [[nodiscard]] const Frame& frame() const { return frame_; }
    [[nodiscard]] const Instance& instance() const { return *frame_.instance; }
    /// The places change at once. On a very large instance, the evaluation follows a moment later.
    void show(InstancePtr instance, Timetable timetable);
    /// For a search's timetables: evaluated in the background, and skipped while one is under way.
    void showLive(const Timetable& timetable);
    /// Drops a live timetable that is on its way.
    void hold();

    [[nodiscard]] const std::vector<EventId>& selection() const { return selection_; }
    /// The event whose details are shown: the first of the selection.
    [[nodiscard]] EventId current() const { return selection_.empty() ? EventId() : selection_.front(); }
    void select(std::vector<EventId> events);
    /// Also scrolls the first of them into view.
    void reveal(std::vector<EventId> events);

    /// Drawn on the grid as numbered arrows: a suggestion's preview, or an ejection chain.
    [[nodiscard]] const std::vector<Move>& path() const { return path_; }
    void setPath(std::vector<Move> moves);

    struct Changes {
        QString title;
        std::vector<Move> moves;
    };
    /// What the last re-optimisation moved, or how two timetables differ.
    [[nodiscard]] const Changes& changes() const { return changes_; }
    void setChanges(Changes changes);

Q_SIGNALS:
    /// Comes before frameChanged(). Ids from before are void.
    void instanceChanged();
    void frameChanged();
    void selectionChanged();
    void revealed();
    void pathChanged();
    void changesChanged();
    /// For a view that wants another to show someone's week.
    void weekRequested(slotwise::Subject subject);

private:
    void evaluateInBackground(Timetable timetable);

    Frame frame_;
    LatestJob evaluation_;
    bool live_ = false;
    std::vector<EventId> selection_;
    std::vector<Move> path_;
    Changes changes_;
};

} // namespace slotwise::ui
