#include "ui/document/edits.h"

#include "core/analysis/drop_map.h"
#include "core/analysis/obstacles.h"
#include "core/model/lists.h"
#include "core/text/fault_wording.h"
#include "core/text/rule_wording.h"
#include "core/text/wording.h"
#include "ui/document/wishes.h"

namespace slotwise::ui {

void makeMoves(Workbench& workbench, const std::vector<Move>& moves, Pin pin) {
    if (moves.empty())
        return;
    const Instance& instance = workbench.scene().instance();
    const Move& first = moves.front();
    workbench.edit(filled(Text::tr("Move %1"), nameOf(instance, first.event)), [&](Project& project) {
        project.timetable = applied(project.timetable, moves);
        project.pins[first.event] = first.to.valid() ? pin : Pin();
    });
    QStringList told;
    for (const Move& move : moves)
        told << describeMove(instance, move);
    if (first.to.valid())
        told.first() =
            filled(pin.room ? Text::tr("%1, and pinned there") : Text::tr("%1, and pinned to that time"),
                   told.first());
    Q_EMIT workbench.status(told.join("; "));
}

void dropEvent(Workbench& workbench, EventId event, Place target, Pin pin) {
    const Instance& instance = workbench.scene().instance();
    IncrementalEvaluator evaluator(workbench.scene().monitors(), workbench.scene().frame().timetable);
    const std::vector<Move> moves = dropMoves(evaluator, event, target);
    makeMoves(workbench, moves, pin);
    const std::vector<Violation> violations = violationsAfter(evaluator, moves);
    if (violations.empty())
        return;
    Notice notice{filled(Text::tr("That breaks a rule: %1."), describe(violations.front(), instance)),
                  Text::tr("Repair"), [&workbench] { Q_EMIT workbench.repairRequested(true); }};
    if (const std::vector<Move> way = rearrangement(evaluator, workbench.project().pins, event, target);
        !way.empty()) {
        notice.text += ' ' + Text::tr("Only the room is in the way.");
        notice.action = way.size() == 1 && way.front().to.room.valid()
                            ? filled(Text::tr("Use %1"), nameOf(instance, way.front().to.room))
                            : Text::tr("Rearrange rooms");
        // In place of the drop, so that the two make one undo step.
        notice.act = [&workbench, way, pin] {
            workbench.document().undoStack().undo();
            makeMoves(workbench, way, pin);
        };
    }
    Q_EMIT workbench.notice(notice);
}

void unplaceEvents(Workbench& workbench, const std::vector<EventId>& events) {
    workbench.edit(Text::tr("Unplace %n event(s)", nullptr, static_cast<int>(events.size())),
                   [&](Project& project) {
                       for (const EventId event : events) {
                           project.timetable[event] = Place();
                           project.pins[event] = Pin();
                       }
                   });
}

void pinEvents(Workbench& workbench, const std::vector<EventId>& events, Pin pin) {
    const int count = static_cast<int>(events.size());
    // Held, so that during a run it pins the places that are on show.
    workbench.setHolding(true);
    workbench.edit(pin.any() ? Text::tr("Pin %n event(s)", nullptr, count)
                             : Text::tr("Unpin %n event(s)", nullptr, count),
                   [&](Project& project) {
                       for (const EventId event : events)
                           project.pins[event] = project.timetable[event].valid() ? pin : Pin();
                   });
    workbench.setHolding(false);
}

void replaceTimetable(Workbench& workbench, const QString& text, const Timetable& timetable) {
    workbench.edit(text, [&](Project& project) { project.setTimetable(timetable); });
}

void paintTimes(Workbench& workbench, Resource resource, const SlotSet& slots) {
    const bool closing = workbench.scene().brush() == ViewChoice::Brush::Closed;
    editInstance(workbench,
                 filled(Text::tr("Change %1: %2"), resourceName(workbench.scene().instance(), resource),
                        closing ? Text::tr("Closed times") : Text::tr("Disliked times")),
                 [&](InstanceData& data) {
                     if (closing)
                         setClosedTimes(data, resource, toggled(closedTimes(data, resource), slots));
                     else
                         setDislikedTimes(data, resource, toggled(dislikedTimes(data, resource), slots));
                 });
    if (resource.kind == ResourceKind::Student)
        Q_EMIT workbench.status(Text::tr("Only teachers, groups and rooms have times of their own."));
}

void addRules(Workbench& workbench, const std::vector<Rule>& rules) {
    const RuleId first(workbench.scene().instance().ruleCount());
    editInstance(workbench, Text::tr("Add a rule"), [&](InstanceData& data) { append(data.rules, rules); });
    if (const Instance& instance = workbench.scene().instance(); first < instance.ruleCount())
        Q_EMIT workbench.notice(
            {rules.size() > 1 ? Text::tr("Added %n rule(s).", nullptr, static_cast<int>(rules.size()))
                              : filled(Text::tr("Added: %1"), describe(instance.rule(first), instance)),
             Text::tr("Edit the rule"),
             [&workbench, first] { Q_EMIT workbench.scene().ruleRequested(first); }});
}

QString editInstance(Workbench& workbench, const QString& text,
                     const std::function<void(InstanceData&)>& change) {
    // About 20 ms of copying and indexing.
    constexpr int mostEnrolmentsAtOnce = 250'000;
    InstancePtr changed;
    QString refusal;
    const auto build = [&, before = workbench.project().instance](TaskControl&) {
        try {
            InstanceData data = before->data();
            change(data);
            changed = makeInstance(std::move(data));
        } catch (const InvalidInstance& invalid) {
            refusal = capitalised(describe(invalid)) + '.';
        } catch (const Refusal& refused) {
            refusal = refused.reason;
        }
    };
    if (TaskControl task; bulkOf(*workbench.project().instance) <= mostEnrolmentsAtOnce)
        build(task);
    else
        workbench.runLong(text, build);
    if (!changed || changed->data() == workbench.project().instance->data())
        return refusal;
    // What is removed shifts the rest.
    const Match match = changed->eventCount() < workbench.project().instance->eventCount() ||
                                changed->roomCount() < workbench.project().instance->roomCount()
                            ? Match::ByName
                            : Match::ByPosition;
    int lost = 0;
    workbench.edit(text, [&](Project& project) {
        const auto unplaced = [&] {
            return static_cast<int>(std::count(project.timetable.begin(), project.timetable.end(), Place()));
        };
        lost = -unplaced() - std::max(0, changed->eventCount() - project.instance->eventCount());
        project = replaceInstance(project, changed, match);
        lost += unplaced();
    });
    if (lost > 0)
        Q_EMIT workbench.notice({Text::tr("%n event(s) lost their place.", nullptr, lost), Text::tr("Undo"),
                                 [&workbench] { workbench.undo(); }});
    return {};
}

} // namespace slotwise::ui
