#include "ui/document/scene.h"
#include "ui/document/document.h"

namespace slotwise::ui {

Scene::Scene() : frame_{makeInstance({})} {
    evaluation_.failed = [this](const QString& cause) { Q_EMIT failed(cause); };
}

void Scene::show(InstancePtr instance, Timetable timetable, StepMarks marks) {
    // About 20 ms of scoring.
    constexpr int mostEnrolmentsAtOnce = 250'000;
    evaluation_.cancel();
    live_ = false;
    next_.clear();
    const bool another = instance != frame_.instance;
    // Keeps the old instance alive for those who hear of the change.
    const InstancePtr before = std::exchange(frame_.instance, std::move(instance));
    frame_.timetable = std::move(timetable);
    marks_ = std::move(marks);
    if (bulkOf(*frame_.instance) <= mostEnrolmentsAtOnce) {
        frame_.evaluation = evaluate(*frame_.instance, frame_.timetable, mostViolations);
    } else {
        if (another)
            frame_.evaluation = {.score = {.unplaced = frame_.instance->eventCount()},
                                 .broken = std::vector<bool>(frame_.timetable.size()),
                                 .eventPenalty = std::vector<Penalty>(frame_.timetable.size()),
                                 .attendeePenalty =
                                     std::vector<Penalty>(frame_.instance->people().attendeeCount())};
        evaluateInBackground(frame_.timetable);
    }
    if (another) {
        monitors_.reset();
        view_ = carriedOver(view_, *before, *frame_.instance);
        std::erase_if(selection_, [&](EventId event) {
            return event >= frame_.instance->eventCount() ||
                   frame_.instance->event(event).name != before->event(event).name;
        });
        path_.clear();
        changes_ = {};
        Q_EMIT instanceChanged();
        Q_EMIT selectionChanged();
        Q_EMIT changesChanged();
    }
    Q_EMIT frameChanged();
    Q_EMIT marksChanged();
}

void Scene::showLive(const Timetable& timetable) {
    if (!std::exchange(marks_, {}).empty())
        Q_EMIT marksChanged();
    if (evaluation_.busy())
        next_ = timetable;
    if (timetable == frame_.timetable || evaluation_.busy())
        return;
    live_ = true;
    evaluateInBackground(timetable);
}

const MonitorsPtr& Scene::monitors() const {
    if (!monitors_)
        monitors_ = std::make_shared<const Monitors>(instance());
    return monitors_;
}

void Scene::setView(const ViewChoice& view) {
    if (std::exchange(view_, view) != view)
        Q_EMIT viewChanged();
}

void Scene::changeView(const std::function<void(ViewChoice&)>& change) {
    ViewChoice view = view_;
    change(view);
    setView(view);
}

void Scene::showWeeks(std::vector<Resource> weeks) {
    if (!weeks.empty())
        changeView([&](ViewChoice& view) {
            view.showsWeeks = true;
            view.weeks = std::move(weeks);
        });
}

void Scene::hold() {
    next_.clear();
    if (live_)
        evaluation_.cancel();
}

void Scene::evaluateInBackground(Timetable timetable) {
    evaluation_.start(
        [instance = frame_.instance, timetable = std::move(timetable)] {
            return Frame{instance, timetable, evaluate(*instance, timetable, mostViolations)};
        },
        [this](Frame frame) {
            frame_ = std::move(frame);
            Q_EMIT frameChanged();
            if (!next_.empty())
                showLive(std::exchange(next_, {}));
        });
}

void Scene::select(std::vector<EventId> events) {
    if (events == selection_)
        return;
    selection_ = std::move(events);
    setPath({});
    Q_EMIT selectionChanged();
}

void Scene::reveal(std::vector<EventId> events) {
    select(std::move(events));
    Q_EMIT revealed();
}

void Scene::setPath(std::vector<Move> moves) {
    if (moves == path_)
        return;
    path_ = std::move(moves);
    Q_EMIT pathChanged();
}

void Scene::setChanges(Changes changes) {
    if (changes.title.isEmpty() && changes_.title.isEmpty())
        return;
    changes_ = std::move(changes);
    Q_EMIT changesChanged();
}

} // namespace slotwise::ui
