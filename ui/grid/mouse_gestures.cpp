#include "ui/grid/mouse_gestures.h"

#include "core/text/wording.h"
#include "ui/common/plain_text.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace slotwise::ui {

QString summaryOf(const Frame& frame, EventId event) {
    const Instance& instance = *frame.instance;
    QStringList lines{nameOf(instance, event), placeName(instance, frame.timetable[event]),
                      Text::tr("%n student(s)", nullptr, instance.event(event).size()),
                      teachersOf(instance, event)};
    if (frame.evaluation.eventPenalty[event] > 0)
        lines << filled(MouseGestures::tr("has a part in %1 of the penalty"),
                        frame.evaluation.eventPenalty[event]);
    if (frame.evaluation.broken[event])
        lines << MouseGestures::tr("breaks a rule");
    lines.removeAll(QString());
    return lines.join('\n');
}

MouseGestures::MouseGestures(Workbench& workbench, Drag& drag, GridView& grid, Tray& tray)
    : workbench_(workbench), drag_(drag), grid_(grid), tray_(tray),
      band_(new QRubberBand(QRubberBand::Rectangle, grid.viewport())) {
    grid.viewport()->installEventFilter(this);
    tray.viewport()->installEventFilter(this);
    connect(&edgeScroll_, &QTimer::timeout, this, &MouseGestures::scrollAtEdges);
    connect(&workbench.scene(), &Scene::instanceChanged, this, &MouseGestures::end);
    connect(&drag, &Drag::changed, this, [this] {
        if (gesture_ == Gesture::Dragging && !drag_.active())
            end();
    });
}

bool MouseGestures::eventFilter(QObject* watched, QEvent* event) {
    const bool inTray = watched != grid_.viewport();
    const QEvent::Type type = event->type();
    if (type == QEvent::ToolTip && !inTray) {
        showToolTip(static_cast<QHelpEvent*>(event)->pos());
        return true;
    }
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseButtonDblClick &&
        type != QEvent::MouseMove && type != QEvent::MouseButtonRelease)
        return false;
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    pointer_ = mouse.globalPosition().toPoint();
    if (type == QEvent::MouseMove) {
        follow();
        return gesture_ != Gesture::None;
    }
    if (type == QEvent::MouseButtonRelease) {
        if (mouse.button() == Qt::LeftButton)
            release();
        return false;
    }
    if (gesture_ == Gesture::Dragging)
        drag_.cancel();
    else if (drag_.active() && mouse.button() == Qt::LeftButton)
        gesture_ = Gesture::Dragging;
    else if (!inTray)
        pressInGrid(mouse);
    else if (mouse.button() == Qt::LeftButton)
        press(tray_.eventAt(tray_.indexAt(mouse.position().toPoint())));
    return !inTray;
}

void MouseGestures::press(EventId event) {
    gesture_ = event.valid() ? Gesture::Pressed : Gesture::None;
    pressed_ = event;
    pressedAt_ = pointer_;
}

void MouseGestures::selectAlso(const std::vector<EventId>& events) {
    std::vector<bool> kept(workbench_.scene().instance().eventCount());
    std::vector<EventId> all = kept_;
    for (const EventId event : kept_)
        kept[event] = true;
    std::copy_if(events.begin(), events.end(), std::back_inserter(all),
                 [&](EventId event) { return !kept[event]; });
    workbench_.scene().select(std::move(all));
}

void MouseGestures::pressInGrid(const QMouseEvent& event) {
    Scene& scene = workbench_.scene();
    const QPoint point = event.position().toPoint();
    const Place place = grid_.gridGeometry().placeAt(point);
    const bool toggling = event.modifiers().testFlag(Qt::ControlModifier);
    const bool left = event.button() == Qt::LeftButton;
    grid_.setFocus();
    kept_ = toggling ? scene.selection() : std::vector<EventId>();
    if (!place.valid()) {
        pressOnHeader(point, toggling);
        return;
    }
    grid_.setCursorPlace(place);
    const std::span<const EventId> here = grid_.occupants(place);
    const auto selected =
        std::find_first_of(here.begin(), here.end(), scene.selection().begin(), scene.selection().end());
    if (left && (here.empty() || event.modifiers().testFlag(Qt::ShiftModifier))) {
        // A full timetable has no empty cell to start from, hence Shift.
        gesture_ = Gesture::Banding;
        bandStart_ = place;
        follow();
    } else if (left && toggling && selected != here.end()) {
        std::erase(kept_, *selected);
        selectAlso({});
    } else if (!here.empty() && (left || selected == here.end())) {
        const EventId chosen = selected != here.end() ? *selected : here.front();
        // A second click on a double-booked room goes on to its next event, unless it turns into a drag.
        selectAlso({selected != here.end() && selected + 1 != here.end() ? *(selected + 1) : here.front()});
        press(left && !toggling ? chosen : EventId());
    }
}

void MouseGestures::pressOnHeader(QPoint point, bool adding) {
    const GridGeometry& geometry = grid_.gridGeometry();
    const int slotCount = geometry.days * geometry.periods;
    const RoomId lastRoom(geometry.rooms - 1);
    const bool onTimes = point.y() < geometry.headers.height();
    const bool onRooms = point.x() < geometry.headers.width();
    if (onTimes && !onRooms) {
        const SlotId slot = geometry.slotAt(point.x());
        const bool wholeDay = point.y() < geometry.headers.height() / 2;
        const SlotId first(wholeDay ? slot - slot % geometry.periods : int{slot});
        selectAlso(grid_.eventsBetween({first, RoomId(0)},
                                       {SlotId(first + (wholeDay ? geometry.periods - 1 : 0)), lastRoom}));
    } else if (onRooms && !onTimes && point.y() < geometry.top(geometry.rooms)) {
        const RoomId room = geometry.roomAt(point.y());
        selectAlso(grid_.eventsBetween({SlotId(0), room}, {SlotId(slotCount - 1), room}));
    } else if (!adding) {
        selectAlso({});
    }
}

bool MouseGestures::overTray() const {
    return tray_.rect().contains(tray_.mapFromGlobal(pointer_));
}

void MouseGestures::follow() {
    const GridGeometry& geometry = grid_.gridGeometry();
    if (gesture_ == Gesture::Pressed &&
        (pointer_ - pressedAt_).manhattanLength() >= QApplication::startDragDistance() / 2) {
        grid_.setFocus();
        drag_.pickUp(pressed_);
        gesture_ = Gesture::Dragging;
        grid_.viewport()->setCursor(Qt::ClosedHandCursor);
    }
    if (gesture_ == Gesture::Dragging) {
        const Place place = geometry.placeAt(inGrid());
        if (place != drag_.target())
            QToolTip::showText(pointer_ + QPoint(12, 8),
                               place.valid() ? plainToolTip(drag_.explain(place)) : QString(),
                               grid_.viewport(), {}, 60'000);
        drag_.hover(place);
        tray_.setInviting(overTray());
    } else if (gesture_ == Gesture::Banding) {
        const Place corner{geometry.slotAt(inGrid().x()), geometry.roomAt(inGrid().y())};
        band_->setGeometry((geometry.rect(bandStart_) | geometry.rect(corner)) & geometry.body());
        band_->show();
        selectAlso(grid_.eventsBetween(bandStart_, corner));
    } else {
        return;
    }
    if (!edgeScroll_.isActive())
        edgeScroll_.start(30);
}

void MouseGestures::scrollAtEdges() {
    constexpr int margin = 24;
    const QRect calm = grid_.gridGeometry().body().adjusted(margin, margin, -margin, -margin);
    const auto pull = [=](int at, int low, int high) {
        return std::clamp(std::min(0, at - low) + std::max(0, at - high), -margin, margin);
    };
    const QPoint before = grid_.gridGeometry().scroll;
    if (overTray() && gesture_ == Gesture::Dragging)
        return;
    grid_.horizontalScrollBar()->setValue(before.x() + pull(inGrid().x(), calm.left(), calm.right()));
    grid_.verticalScrollBar()->setValue(before.y() + pull(inGrid().y(), calm.top(), calm.bottom()));
    if (grid_.gridGeometry().scroll != before)
        follow();
}

void MouseGestures::release() {
    const bool dragging = gesture_ == Gesture::Dragging;
    const Place place = grid_.gridGeometry().placeAt(inGrid());
    end();
    if (dragging && place.valid())
        grid_.setCursorPlace(place);
    if (dragging && (place.valid() || overTray()))
        drag_.drop(place);
    else if (dragging)
        drag_.cancel();
}

void MouseGestures::end() {
    gesture_ = Gesture::None;
    edgeScroll_.stop();
    band_->hide();
    tray_.setInviting(false);
    grid_.viewport()->unsetCursor();
    QToolTip::hideText();
}

void MouseGestures::showToolTip(QPoint point) {
    const GridGeometry& geometry = grid_.gridGeometry();
    const Frame& frame = workbench_.scene().frame();
    const Place place = geometry.placeAt(point);
    QStringList parts;
    if (drag_.active() && place.valid()) {
        parts << drag_.explain(place);
    } else if (place.valid()) {
        for (const EventId event :
             grid_.occupants(place).first(std::min<std::size_t>(grid_.occupants(place).size(), 5)))
            parts << summaryOf(frame, event);
    } else if (const RoomId id = geometry.roomAt(point.y());
               id.valid() && point.x() < geometry.headers.width() && point.y() > geometry.headers.height()) {
        const Room& room = frame.instance->room(id);
        parts << (nameOf(*frame.instance, id) + '\n' + tr("%n seat(s)", nullptr, room.capacity) + '\n' +
                  namesOf(*frame.instance, room.features, 12))
                     .trimmed();
    }
    QToolTip::showText(grid_.viewport()->mapToGlobal(point), plainToolTip(parts.join("\n\n")),
                       grid_.viewport());
}

} // namespace slotwise::ui
