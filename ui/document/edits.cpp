#include "ui/document/edits.h"

#include "core/analysis/drop_map.h"
#include "core/io/wording.h"

namespace slotwise::ui {

void makeMoves(Workbench& workbench, const std::vector<Move>& moves) {
    if (moves.empty())
        return;
    const Instance& instance = workbench.scene().instance();
    const Move& first = moves.front();
    workbench.edit(filled(Text::tr("Move %1"), nameOf(instance, first.event)), [&](Project& project) {
        project.timetable = applied(project.timetable, moves);
        project.pins[first.event] = first.to.valid() ? Pin::both() : Pin();
    });
    QStringList told;
    for (const Move& move : moves)
        told << filled(QStringLiteral("%1 → %2"), nameOf(instance, move.event), placeName(instance, move.to));
    Q_EMIT workbench.status(told.join("; "));
}

void dropEvent(Workbench& workbench, EventId event, Place target) {
    const Instance& instance = workbench.scene().instance();
    const Board board(instance, workbench.scene().frame().timetable);
    const std::vector<Move> moves = dropMoves(board, event, target);
    makeMoves(workbench, moves);
    const std::vector<Problem> problems = board.problemsAfter(moves);
    if (problems.empty())
        return;
    Notice notice{filled(Text::tr("That breaks a rule: %1."), describe(problems.front(), instance)), Text::tr("Repair"),
                  [&workbench] { workbench.solve({SolveOrder::Way::Repair}); }};
    if (const std::vector<Move> way = rearrangement(board, workbench.project().pins, event, target); !way.empty()) {
        notice.text += ' ' + Text::tr("Only the room is in the way.");
        notice.action = way.size() == 1 ? filled(Text::tr("Use %1"), nameOf(instance, way.front().to.room)) : Text::tr("Rearrange rooms");
        // In place of the drop, so that the two make one undo step.
        notice.act = [&workbench, way] {
            workbench.document().undoStack().undo();
            makeMoves(workbench, way);
        };
    }
    Q_EMIT workbench.notice(notice);
}

void unplaceEvents(Workbench& workbench, const std::vector<EventId>& events) {
    workbench.edit(Text::tr("Unplace %n event(s)", nullptr, static_cast<int>(events.size())), [&](Project& project) {
        for (const EventId event : events) {
            project.timetable[event] = Place();
            project.pins[event] = Pin();
        }
    });
}

void pinEvents(Workbench& workbench, const std::vector<EventId>& events, Pin pin) {
    const int count = static_cast<int>(events.size());
    workbench.edit(pin.any() ? Text::tr("Pin %n event(s)", nullptr, count) : Text::tr("Unpin %n event(s)", nullptr, count), [&](Project& project) {
        for (const EventId event : events)
            project.pins[event] = project.timetable[event].valid() ? pin : Pin();
    });
}

void replaceTimetable(Workbench& workbench, const QString& text, const Timetable& timetable) {
    workbench.edit(text, [&](Project& project) { project.setTimetable(timetable); });
}

QString editInstance(Workbench& workbench, const QString& text, Match match, const std::function<void(InstanceData&)>& change) {
    try {
        workbench.edit(text, [&](Project& project) {
            InstanceData data = project.instance->data();
            change(data);
            project = replaceInstance(project, std::move(data), match);
        });
        return {};
    } catch (const InvalidInstance& invalid) {
        return capitalised(describe(invalid)) + '.';
    }
}

} // namespace slotwise::ui
