#pragma once

#include "ui/document/workbench.h"

/// The edits that several views offer. Each is one undo step.
namespace slotwise::ui {

/// The first move is the person's own choice, so its event is pinned. Tells in the status bar who else moved.
void makeMoves(Workbench& workbench, const std::vector<Move>& moves, Pin pin = Pin::both());
/// As makeMoves() for a drop. If it breaks a rule, a notice says which and offers a way out.
void dropEvent(Workbench& workbench, EventId event, Place target, Pin pin);
void unplaceEvents(Workbench& workbench, const std::vector<EventId>& events);
void pinEvents(Workbench& workbench, const std::vector<EventId>& events, Pin pin);
/// Events that it moves lose their pins.
void replaceTimetable(Workbench& workbench, const QString& text, const Timetable& timetable);

/// Toggles the slots among the resource's closed or disliked times, by the view's brush.
void paintTimes(Workbench& workbench, Resource resource, const SlotSet& slots);
void addRules(Workbench& workbench, const std::vector<Rule>& rules);

/// For a change to throw when it cannot be made.
struct Refusal {
    QString reason;
};

/// `change` may run on another thread. Returns why the changed instance is invalid, and then changes nothing,
/// or else an empty text.
QString editInstance(Workbench& workbench, const QString& text,
                     const std::function<void(InstanceData&)>& change);

} // namespace slotwise::ui
