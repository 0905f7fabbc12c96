#include "ui/document/scene.h"

namespace slotwise::ui {

Scene::Scene() : frame_{makeInstance({})} {}

void Scene::show(InstancePtr instance, Timetable timetable) {
    // About 20 ms of scoring.
    constexpr int mostEnrolmentsAtOnce = 250'000;
    evaluation_.cancel();
    live_ = false;
    const bool another = instance != frame_.instance;
    // Keeps the old instance alive for those who hear of the change.
    const InstancePtr before = std::exchange(frame_.instance, std::move(instance));
    frame_.timetable = std::move(timetable);
    if (frame_.instance->enrolmentCount() <= mostEnrolmentsAtOnce) {
        frame_.evaluation = evaluate(*frame_.instance, frame_.timetable, mostProblems);
    } else {
        if (another)
            frame_.evaluation = {.score = {.unplaced = frame_.instance->eventCount()},
                                 .broken = std::vector<bool>(frame_.timetable.size()),
                                 .eventPenalty = std::vector<Penalty>(frame_.timetable.size()),
                                 .studentPenalty = std::vector<Penalty>(frame_.instance->studentCount())};
        evaluateInBackground(frame_.timetable);
    }
    if (another) {
        selection_.clear();
        path_.clear();
        changes_ = {};
        Q_EMIT instanceChanged();
        Q_EMIT selectionChanged();
        Q_EMIT changesChanged();
    }
    Q_EMIT frameChanged();
}

void Scene::showLive(const Timetable& timetable) {
    if (timetable == frame_.timetable || evaluation_.busy())
        return;
    live_ = true;
    evaluateInBackground(timetable);
}

void Scene::hold() {
    if (live_)
        evaluation_.cancel();
}

void Scene::evaluateInBackground(Timetable timetable) {
    evaluation_.start(
        [instance = frame_.instance, timetable = std::move(timetable)] {
            return Frame{instance, timetable, evaluate(*instance, timetable, mostProblems)};
        },
        [this](Frame frame) {
            frame_ = std::move(frame);
            Q_EMIT frameChanged();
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
