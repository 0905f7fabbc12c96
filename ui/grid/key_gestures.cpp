#include "ui/grid/key_gestures.h"

#include "core/text/wording.h"
#include "ui/grid/mouse_gestures.h"

#include <QKeyEvent>

namespace slotwise::ui {
namespace {

bool picksUp(const QKeyEvent& key) {
    return key.key() == Qt::Key_Space || key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

} // namespace

KeyGestures::KeyGestures(Workbench& workbench, Drag& drag, GridView& grid, Tray& tray)
    : workbench_(workbench), drag_(drag), grid_(grid), tray_(tray) {
    grid.installEventFilter(this);
    tray.installEventFilter(this);
    const auto dropAnchor = [this] { anchor_ = Place(); };
    connect(&workbench.scene(), &Scene::instanceChanged, this, dropAnchor);
    connect(&workbench.scene(), &Scene::revealed, this, dropAnchor);
}

bool KeyGestures::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress || !grid_.cursorPlace().valid())
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    return watched == &grid_ ? pressInGrid(key) : pressInTray(key);
}

bool KeyGestures::pressInTray(const QKeyEvent& key) {
    const EventId event = tray_.eventAt(tray_.currentIndex());
    if (!picksUp(key) || !event.valid())
        return false;
    grid_.setFocus();
    drag_.pickUp(event);
    drag_.hover(grid_.cursorPlace());
    return true;
}

bool KeyGestures::pressInGrid(const QKeyEvent& key) {
    const GridGeometry& geometry = grid_.gridGeometry();
    const auto [slot, room] = grid_.cursorPlace();
    const bool shift = key.modifiers().testFlag(Qt::ShiftModifier);
    const bool control = key.modifiers().testFlag(Qt::ControlModifier);
    const int stride = control ? geometry.periods : 1;
    const int page = std::max(1, geometry.body().height() / geometry.cell.height());
    const int lastSlot = geometry.days * geometry.periods - 1;
    const QHash<int, QPoint> steps{{Qt::Key_Left, {-stride, 0}},   {Qt::Key_Right, {stride, 0}},
                                   {Qt::Key_Up, {0, -1}},          {Qt::Key_Down, {0, 1}},
                                   {Qt::Key_PageUp, {0, -page}},   {Qt::Key_PageDown, {0, page}},
                                   {Qt::Key_Home, {-lastSlot, 0}}, {Qt::Key_End, {lastSlot, 0}}};
    if (const auto step = steps.constFind(key.key()); step != steps.cend()) {
        moveCursor(std::clamp(slot + step->x(), 0, lastSlot),
                   std::clamp(room + step->y(), 0, geometry.rooms - 1), shift);
    } else if (key.key() == Qt::Key_Escape && drag_.active()) {
        drag_.cancel();
    } else if (key.key() == Qt::Key_Escape) {
        workbench_.scene().select({});
        workbench_.scene().setPath({});
    } else if (key.key() == Qt::Key_Space && shift) {
        workbench_.scene().select(grid_.eventsBetween({SlotId(0), room}, {SlotId(lastSlot), room}));
    } else if (key.key() == Qt::Key_Space && control) {
        const int first = slot - slot % geometry.periods;
        workbench_.scene().select(grid_.eventsBetween(
            {SlotId(first), RoomId(0)}, {SlotId(first + geometry.periods - 1), RoomId(geometry.rooms - 1)}));
    } else if (picksUp(key)) {
        pickUpOrDrop();
    } else if (key.key() == Qt::Key_N && !drag_.active()) {
        selectNextAtCursor();
    } else {
        return false;
    }
    return true;
}

void KeyGestures::moveCursor(int slot, int room, bool extending) {
    const Place place{SlotId(slot), RoomId(room)};
    anchor_ = !extending ? Place() : anchor_.valid() ? anchor_ : grid_.cursorPlace();
    grid_.setCursorPlace(place);
    if (drag_.active()) {
        drag_.hover(place);
        grid_.setAccessibleDescription(drag_.explain(place));
    } else if (extending) {
        workbench_.scene().select(grid_.eventsBetween(anchor_, place));
    } else {
        workbench_.scene().select({});
        selectNextAtCursor();
    }
}

void KeyGestures::selectNextAtCursor() {
    Scene& scene = workbench_.scene();
    const std::span<const EventId> here = grid_.occupants(grid_.cursorPlace());
    if (here.empty()) {
        announce(filled(tr("%1: free"), placeName(scene.instance(), grid_.cursorPlace())));
        return;
    }
    const auto current = std::find(here.begin(), here.end(), scene.current());
    scene.select({current == here.end() || current + 1 == here.end() ? here.front() : *(current + 1)});
    announce(summaryOf(scene.frame(), scene.current()).replace('\n', QStringLiteral(" · ")));
}

void KeyGestures::pickUpOrDrop() {
    const std::span<const EventId> here = grid_.occupants(grid_.cursorPlace());
    if (drag_.active()) {
        drag_.drop(grid_.cursorPlace());
    } else if (!here.empty()) {
        const auto current = std::find(here.begin(), here.end(), workbench_.scene().current());
        drag_.pickUp(current != here.end() ? *current : here.front());
        announce(tr("Choose a place with the arrow keys. Space drops the event there, and Esc cancels."));
    }
}

void KeyGestures::announce(const QString& text) {
    grid_.setAccessibleDescription(text);
    Q_EMIT workbench_.status(text);
}

} // namespace slotwise::ui
