#include "ui/grid/key_gestures.h"

#include "core/text/wording.h"
#include "ui/document/edits.h"
#include "ui/grid/mouse_gestures.h"

#include <QKeyEvent>

namespace slotwise::ui {
namespace {

bool picksUp(const QKeyEvent& key) {
    return key.key() == Qt::Key_Space || key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

} // namespace

KeyGestures::KeyGestures(Workbench& workbench, Drag& drag, GridView& grid, UnplacedList& unplaced)
    : workbench_(workbench), drag_(drag), grid_(grid), unplaced_(unplaced) {
    grid.installEventFilter(this);
    unplaced.view().installEventFilter(this);
    const auto dropAnchor = [this] { anchor_ = Cell(); };
    connect(&grid, &GridView::rowsChanged, this, dropAnchor);
    connect(&workbench.scene(), &Scene::revealed, this, dropAnchor);
}

bool KeyGestures::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress || !grid_.cursorCell().valid())
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    return watched == &grid_ ? pressInGrid(key) : pressInList(key);
}

bool KeyGestures::pressInList(const QKeyEvent& key) {
    const EventId event = unplaced_.eventAt(unplaced_.view().currentIndex());
    if (!picksUp(key) || !event.valid())
        return false;
    grid_.setFocus();
    drag_.pickUp(event);
    drag_.hover(grid_.placeFor(grid_.cursorCell()));
    return true;
}

bool KeyGestures::pressInGrid(const QKeyEvent& key) {
    const Sheet& sheet = grid_.sheet();
    const Week& week = workbench_.scene().instance().week();
    const Cell cursor = grid_.cursorCell();
    const bool shift = key.modifiers().testFlag(Qt::ShiftModifier);
    const bool control = key.modifiers().testFlag(Qt::ControlModifier);
    const int stride = !control                               ? 1
                       : workbench_.scene().view().showsWeeks ? week.dayCount()
                                                              : week.periodCount();
    const int page = std::max(1, grid_.body().height() / sheet.rect(cursor).height());
    const QHash<int, QPoint> steps{{Qt::Key_Left, {-stride, 0}},
                                   {Qt::Key_Right, {stride, 0}},
                                   {Qt::Key_Up, {0, -1}},
                                   {Qt::Key_Down, {0, 1}},
                                   {Qt::Key_PageUp, {0, -page}},
                                   {Qt::Key_PageDown, {0, page}},
                                   {Qt::Key_Home, {-limits::slots, 0}},
                                   {Qt::Key_End, {limits::slots, 0}}};
    if (const auto step = steps.constFind(key.key()); step != steps.cend()) {
        moveCursor(sheet.step(cursor, *step), shift);
    } else if (key.key() == Qt::Key_Escape) {
        escape();
    } else if (key.key() == Qt::Key_Space && shift) {
        workbench_.scene().select(
            sheet.eventsBetween({cursor.row, sheet.firstSlot()}, {cursor.row, sheet.lastSlot()}));
    } else if (const int day = week.dayOf(cursor.slot); key.key() == Qt::Key_Space && control) {
        workbench_.scene().select(sheet.eventsBetween(
            {0, week.slot(day, 0)}, {sheet.rowCount() - 1, week.slot(day, week.periodCount() - 1)}));
    } else if (picksUp(key) && workbench_.scene().brush() != ViewChoice::Brush::None) {
        paintTimes(workbench_, sheet.row(cursor.row).resource,
                   sheet.slotsBetween(anchor_.valid() ? anchor_.slot : cursor.slot, cursor.slot));
    } else if (picksUp(key)) {
        pickUpOrDrop();
    } else if (key.key() == Qt::Key_N && !drag_.active()) {
        selectNextAtCursor();
    } else {
        return false;
    }
    return true;
}

void KeyGestures::escape() {
    if (drag_.active()) {
        drag_.cancel();
        return;
    }
    Scene& scene = workbench_.scene();
    scene.select({});
    scene.setPath({});
    scene.changeView([](ViewChoice& view) {
        view.lit.reset();
        view.brush = ViewChoice::Brush::None;
    });
}

void KeyGestures::moveCursor(Cell cell, bool extending) {
    grid_.showCursor();
    anchor_ = !extending ? Cell() : anchor_.valid() ? anchor_ : grid_.cursorCell();
    grid_.setCursorCell(cell);
    if (drag_.active()) {
        drag_.hover(grid_.placeFor(cell));
        grid_.setAccessibleDescription(drag_.explain(drag_.target()));
    } else if (extending) {
        workbench_.scene().select(grid_.sheet().eventsBetween(anchor_, cell));
    } else {
        workbench_.scene().select({});
        selectNextAtCursor();
    }
}

void KeyGestures::selectNextAtCursor() {
    Scene& scene = workbench_.scene();
    const Cell cursor = grid_.cursorCell();
    const std::vector<EventId> here = grid_.sheet().eventsBetween(cursor, cursor);
    if (here.empty()) {
        announce(filled(tr("%1, %2: free"), slotName(scene.instance().week(), cursor.slot),
                        grid_.sheet().row(cursor.row).title));
        return;
    }
    const auto current = std::find(here.begin(), here.end(), scene.current());
    scene.select({current == here.end() || current + 1 == here.end() ? here.front() : *(current + 1)});
    announce(summaryOf(scene.frame(), scene.current()).replace('\n', QStringLiteral(" · ")));
}

void KeyGestures::pickUpOrDrop() {
    const Cell cursor = grid_.cursorCell();
    const std::vector<EventId> here = grid_.sheet().eventsBetween(cursor, cursor);
    if (drag_.active()) {
        drag_.drop(drag_.target().valid() ? drag_.target() : grid_.placeFor(cursor),
                   grid_.sheet().row(cursor.row).isOfRooms());
    } else if (!here.empty()) {
        const auto current = std::find(here.begin(), here.end(), workbench_.scene().current());
        drag_.pickUp(current != here.end() ? *current : here.front());
        grid_.setCursorCell({cursor.row, drag_.target().slot});
        announce(tr("Choose a place with the arrow keys. Space drops the event there, and Esc cancels."));
    }
}

void KeyGestures::announce(const QString& text) {
    grid_.setAccessibleDescription(text);
    Q_EMIT workbench_.status(text);
}

} // namespace slotwise::ui
