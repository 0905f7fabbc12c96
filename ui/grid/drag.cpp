#include "ui/grid/drag.h"

#include "core/text/wording.h"
#include "ui/document/edits.h"

namespace slotwise::ui {

Drag::Drag(Workbench& workbench) : workbench_(workbench) {
    // Undo, another file or a new run can take the timetable from under the hand.
    connect(&workbench.scene(), &Scene::frameChanged, this, [this] {
        const Frame& frame = workbench_.scene().frame();
        if (held_ && (frame.instance != held_->instance || frame.timetable != held_->board.timetable()))
            cancel();
    });
    connect(&workbench, &Workbench::runStateChanged, this, [this] {
        if (workbench_.runState() == Solver::State::Running ||
            workbench_.runState() == Solver::State::Stopping)
            cancel();
    });
}

void Drag::pickUp(EventId event) {
    cancel();
    workbench_.setHolding(true);
    workbench_.scene().select({event});
    workbench_.scene().setPath({});
    held_ = std::make_unique<Held>(workbench_.scene().frame(), workbench_.project().pins, event);
    target_ = held_->board.timetable()[event];
    Q_EMIT changed();
}

void Drag::hover(Place place) {
    if (!held_ || std::exchange(target_, place) == place)
        return;
    if (place.valid())
        Q_EMIT workbench_.status(explain(place)
                                     .replace(QStringLiteral(":\n• "), ": ")
                                     .remove(QStringLiteral("• "))
                                     .replace('\n', QStringLiteral(" · ")));
    Q_EMIT changed();
}

void Drag::drop(Place place) {
    if (!held_)
        return;
    const EventId event = std::exchange(held_, nullptr)->event;
    dropEvent(workbench_, event, place);
    workbench_.setHolding(false);
    Q_EMIT changed();
}

void Drag::cancel() {
    if (!std::exchange(held_, nullptr))
        return;
    workbench_.setHolding(false);
    Q_EMIT workbench_.status({});
    Q_EMIT changed();
}

QString Drag::explain(Place place) const {
    constexpr int mostReasons = 5;
    const Instance& instance = *held_->instance;
    const EventId event = held_->event;
    const std::vector<Move> moves = dropMoves(held_->board, event, place);
    const DropOutcome& result = outcome(place);
    QStringList lines{capitalised(placeName(instance, place))};
    if (moves.empty())
        return (lines << tr("It is here now.")).join('\n');
    const QString change = signedNumber(result.change);
    lines << (moves.size() > 1
                  ? filled(tr("Swap with %1: penalty %2"), nameOf(instance, moves[1].event), change)
                  : filled(tr("Move here: penalty %1"), change));
    if (result.kind != DropOutcome::Kind::Blocked)
        return lines.join('\n');

    const std::vector<Problem> problems = held_->board.problemsAfter(moves);
    lines << tr("Blocked:");
    for (const Problem& problem :
         std::span(problems).first(std::min<std::size_t>(problems.size(), mostReasons))) {
        const EventId subject = problem.place == place ? event : moves.back().event;
        const QString reason = describeFor(subject, problem, instance);
        lines << QStringLiteral("• ") + (subject == event ? reason
                                                          : filled(tr("for %1, in exchange: %2"),
                                                                   nameOf(instance, subject), reason));
    }
    if (const int more = static_cast<int>(problems.size()) - mostReasons; more > 0)
        lines << QStringLiteral("• ") + tr("and %n more", nullptr, more);
    if (const std::vector<Move> way = rearrangement(held_->board, workbench_.project().pins, event, place);
        way.size() == 1)
        lines << filled(tr("Only the room is in the way: %1 is free then."),
                        nameOf(instance, way.front().to.room));
    else if (!way.empty())
        lines << tr("Only the room is in the way. Drop here for an offer to move %n event(s) to other rooms.",
                    nullptr, static_cast<int>(way.size()) - 1);
    return lines.join('\n');
}

} // namespace slotwise::ui
