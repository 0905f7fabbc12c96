#pragma once

#include "core/evaluator/monitors.h"
#include "core/score/score.h"
#include "ui/document/latest_job.h"
#include "ui/document/playback.h"
#include "ui/document/view_choice.h"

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
    static constexpr std::size_t mostViolations = 5000;

    Scene();

    [[nodiscard]] const Frame& frame() const { return frame_; }
    [[nodiscard]] const Instance& instance() const { return *frame_.instance; }
    /// The places change at once. On a very large instance, the evaluation follows a moment later.
    void show(InstancePtr instance, Timetable timetable, StepMarks marks = {});
    /// For a search's timetables: evaluated in the background, and of those that come meanwhile only the
    /// last.
    void showLive(const Timetable& timetable);
    /// For an IncrementalEvaluator of the instance. They are worked out when first asked for.
    [[nodiscard]] const MonitorsPtr& monitors() const;
    /// Drops a live timetable that is on its way.
    void hold();

    [[nodiscard]] const ViewChoice& view() const { return view_; }
    void setView(const ViewChoice& view);
    void changeView(const std::function<void(ViewChoice&)>& change);
    void showWeeks(std::vector<Resource> weeks);
    [[nodiscard]] ViewChoice::Brush brush() const {
        return view_.showsWeeks ? view_.brush : ViewChoice::Brush::None;
    }

    [[nodiscard]] const std::vector<EventId>& selection() const { return selection_; }
    /// The event whose details are shown: the first of the selection.
    [[nodiscard]] EventId current() const { return selection_.empty() ? EventId() : selection_.front(); }
    void select(std::vector<EventId> events);
    /// Also scrolls the first of them into view.
    void reveal(std::vector<EventId> events);

    /// Drawn on the grid as arrows: a suggestion's preview, or a change.
    [[nodiscard]] const std::vector<Move>& path() const { return path_; }
    void setPath(std::vector<Move> moves);

    /// Of the step of the search that the frame shows. They go with the frame.
    [[nodiscard]] const StepMarks& marks() const { return marks_; }

    struct Changes {
        QString title;
        std::vector<Move> moves;
        /// Whether they lead to the timetable on show, so that the grid can mark them.
        bool onShow = true;
    };
    /// What the last re-optimisation moved, or how two timetables differ.
    [[nodiscard]] const Changes& changes() const { return changes_; }
    void setChanges(Changes changes);

Q_SIGNALS:
    /// Comes before frameChanged(). Ids from before are void, and the view may be another.
    void instanceChanged();
    void frameChanged();
    void selectionChanged();
    void revealed();
    void pathChanged();
    /// Comes after frameChanged().
    void marksChanged();
    void changesChanged();
    void viewChanged();
    void editRequested(slotwise::EventId event);
    void ruleRequested(slotwise::RuleId rule);
    void failed(const QString& cause);

private:
    void evaluateInBackground(Timetable timetable);

    Frame frame_;
    LatestJob evaluation_;
    bool live_ = false;
    /// The live timetable that waits for the evaluation to be free.
    Timetable next_;
    mutable MonitorsPtr monitors_;
    ViewChoice view_;
    std::vector<EventId> selection_;
    std::vector<Move> path_;
    StepMarks marks_;
    Changes changes_;
};

} // namespace slotwise::ui
