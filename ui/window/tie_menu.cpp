#include "ui/window/tie_menu.h"

#include "core/model/lists.h"
#include "core/rules/catalogue.h"
#include "ui/document/edits.h"
#include "ui/editors/scope_dialogs.h"
#include "ui/window/actions.h"

#include <map>

namespace slotwise::ui {
namespace {

void tieToOwnRooms(Workbench& workbench) {
    std::map<RoomId, std::vector<EventId>> byRoom;
    for (const EventId event : workbench.scene().selection())
        if (const RoomId room = workbench.scene().frame().timetable[event].room; room.valid())
            byRoom[room].push_back(event);
    std::vector<Rule> rules;
    rules.reserve(byRoom.size());
    for (const auto& [room, events] : byRoom)
        rules.push_back({.kind = &kinds::inRooms, .events = {.listed = events}, .rooms = {room}});
    if (rules.empty())
        Q_EMIT workbench.status(Text::tr("The selected events are in no room."));
    else
        addRules(workbench, rules);
}

/// With `blank`, that is asked for first.
void tie(Workbench& workbench, Rule rule, std::optional<SentencePart::Blank> blank, QWidget* window) {
    const InstancePtr instance = workbench.scene().frame().instance;
    rule.events.listed = workbench.scene().selection();
    if ((blank && !chooseScope(*blank, rule, instance, window)) ||
        instance != workbench.scene().frame().instance)
        return;
    if (rule.kind->takesRooms ? rule.rooms.empty() : rule.events.listed.size() == 1)
        Q_EMIT workbench.notice({Text::tr("Nothing was ticked to tie it to, so no rule was added.")});
    else
        addRules(workbench, {rule});
}

} // namespace

QList<QAction*> addTieCommands(Workbench& workbench, QMenu& menu, QWidget* window) {
    using Blank = SentencePart::Blank;
    QMenu* rooms = menu.addMenu(Text::tr("Tie to a roo&m"));
    addCommand(*rooms, "tieToOwnRoom", Text::tr("The &room that it is in"), {}, window,
               [&workbench] { tieToOwnRooms(workbench); });
    addCommand(*rooms, "tieToRooms", Text::tr("&Choose rooms…"), {}, window,
               [&workbench, window] { tie(workbench, {.kind = &kinds::inRooms}, Blank::Rooms, window); });
    QMenu* events = menu.addMenu(Text::tr("Tie to another e&vent"));
    const auto offer = [&](const char* name, const QString& text, const Rule& rule) {
        addCommand(*events, name, text, {}, window, [&workbench, window, rule] {
            tie(workbench, rule,
                workbench.scene().selection().size() == 1 ? std::optional(Blank::Events) : std::nullopt,
                window);
        });
    };
    offer("tieTogether", Text::tr("At the &same time"), {.kind = &kinds::sameStart});
    offer("tieBackToBack", Text::tr("&Back to back"), {.kind = &kinds::backToBack});
    offer("tieInOrder", Text::tr("&Earlier in the week"), {.kind = &kinds::inOrder});
    offer("tieApart", Text::tr("At different &times"), {.kind = &kinds::noOverlap});
    offer("tieDaysApart", Text::tr("On different &days"), {.kind = &kinds::leastDaysApart, .numbers = {1}});
    offer("tieOneRoom", Text::tr("In the same &room"), {.kind = &kinds::mostRooms, .numbers = {1}});
    return {rooms->menuAction(), events->menuAction()};
}

} // namespace slotwise::ui
