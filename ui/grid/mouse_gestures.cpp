#include "ui/grid/mouse_gestures.h"

#include "core/model/lists.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/document/edits.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace slotwise::ui {

QString summaryOf(const Frame& frame, EventId id) {
    const Instance& instance = *frame.instance;
    const Event& event = instance.event(id);
    QStringList lines{nameOf(instance, id),
                      event.course.valid() ? toText(instance.course(event.course).title) : QString(),
                      namesOf(instance, event.kinds),
                      placeName(instance, frame.timetable[id]),
                      teachersOf(instance, id),
                      namesOf(instance, event.groups),
                      instance.seatsFor(id) > 0 ? Text::tr("%n student(s)", nullptr, instance.seatsFor(id))
                                                : QString()};
    if (frame.evaluation.eventPenalty[id] > 0)
        lines << filled(MouseGestures::tr("has a part in %1 of the penalty"),
                        frame.evaluation.eventPenalty[id]);
    if (frame.evaluation.broken[id])
        lines << MouseGestures::tr("breaks a rule");
    lines.removeAll(QString());
    return lines.join('\n');
}

MouseGestures::MouseGestures(Workbench& workbench, Drag& drag, GridView& grid, UnplacedList& unplaced,
                             Legend& legend)
    : workbench_(workbench), drag_(drag), grid_(grid), unplaced_(unplaced), legend_(legend),
      band_(new QRubberBand(QRubberBand::Rectangle, grid.viewport())) {
    grid.viewport()->installEventFilter(this);
    unplaced.view().viewport()->installEventFilter(this);
    connect(&edgeScroll_, &QTimer::timeout, this, &MouseGestures::scrollAtEdges);
    connect(&workbench.scene(), &Scene::instanceChanged, this, &MouseGestures::end);
    connect(&grid, &GridView::rowsChanged, this, [this] {
        if (gesture_ == Gesture::Banding || gesture_ == Gesture::Painting)
            end();
    });
    connect(&drag, &Drag::changed, this, [this] {
        if (gesture_ == Gesture::Dragging && !drag_.active())
            end();
    });
}

bool MouseGestures::eventFilter(QObject* watched, QEvent* event) {
    const bool inList = watched != grid_.viewport();
    const QEvent::Type type = event->type();
    if (type == QEvent::ToolTip && !inList) {
        showToolTip(static_cast<QHelpEvent*>(event)->pos());
        return true;
    }
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseButtonDblClick &&
        type != QEvent::MouseMove && type != QEvent::MouseButtonRelease)
        return false;
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    const bool left = mouse.button() == Qt::LeftButton;
    pointer_ = mouse.globalPosition().toPoint();
    if (type == QEvent::MouseMove) {
        follow();
        return gesture_ != Gesture::None;
    }
    if (type == QEvent::MouseButtonRelease) {
        if (left)
            release();
        return false;
    }
    const EventId under = inList ? unplaced_.eventAt(unplaced_.view().indexAt(mouse.position().toPoint()))
                                 : grid_.eventAt(inGrid());
    if (gesture_ == Gesture::Dragging)
        drag_.cancel();
    else if (drag_.active() && left)
        gesture_ = Gesture::Dragging;
    else if (type == QEvent::MouseButtonDblClick && left && under.valid() &&
             workbench_.scene().brush() == ViewChoice::Brush::None)
        Q_EMIT workbench_.scene().editRequested(under);
    else if (!inList)
        pressInGrid(mouse);
    else if (left)
        press(under, 0);
    return !inList;
}

void MouseGestures::press(EventId event, int grip) {
    gesture_ = event.valid() ? Gesture::Pressed : Gesture::None;
    pressed_ = event;
    pressedAt_ = pointer_;
    grip_ = grip;
}

void MouseGestures::selectAlso(const std::vector<EventId>& events) {
    std::vector<EventId> all = kept_;
    append(all, events);
    dropRepeats(all);
    workbench_.scene().select(std::move(all));
}

void MouseGestures::pressInGrid(const QMouseEvent& event) {
    Scene& scene = workbench_.scene();
    const Cell cell = grid_.cellAt(inGrid());
    const EventId under = grid_.eventAt(inGrid());
    const bool toggling = event.modifiers().testFlag(Qt::ControlModifier);
    const bool left = event.button() == Qt::LeftButton;
    const bool selected = contains(scene.selection(), under);
    grid_.setFocus();
    kept_ = toggling ? scene.selection() : std::vector<EventId>();
    if (!cell.valid()) {
        if (left)
            pressOnHeading(grid_.headingAt(inGrid()), toggling);
        return;
    }
    const bool painting = scene.brush() != ViewChoice::Brush::None;
    // A full timetable has no empty cell to start a band from, hence Shift.
    if (left && (painting || !under.valid() || event.modifiers().testFlag(Qt::ShiftModifier))) {
        gesture_ = painting ? Gesture::Painting : Gesture::Banding;
        bandStart_ = cell;
        follow();
    } else if (left && toggling && selected) {
        std::erase(kept_, under);
        selectAlso({});
    } else if (under.valid() && (left || !selected)) {
        selectAlso({under});
        press(left && !toggling ? under : EventId(), cell.slot - scene.frame().timetable[under].slot);
    }
    if (grid_.body().contains(grid_.rectOf(cell)))
        grid_.setCursorCell(cell);
}

void MouseGestures::pressOnHeading(const Heading* heading, bool adding) {
    const Sheet& sheet = grid_.sheet();
    if (heading != nullptr && heading->first.row == heading->last.row &&
        workbench_.scene().brush() != ViewChoice::Brush::None)
        paintTimes(workbench_, sheet.row(heading->first.row).resource,
                   sheet.slotsBetween(heading->first.slot, heading->last.slot));
    else if (heading != nullptr)
        selectAlso(sheet.eventsBetween(heading->first, heading->last));
    else if (!adding)
        selectAlso({});
}

bool MouseGestures::overUnplacing() const {
    return (unplaced_.isVisible() && unplaced_.rect().contains(unplaced_.mapFromGlobal(pointer_))) ||
           legend_.dropZone().contains(legend_.mapFromGlobal(pointer_));
}

Cell MouseGestures::startUnderPointer() const {
    const Cell cell = grid_.cellAt(inGrid());
    if (!cell.valid())
        return cell;
    const Instance& instance = workbench_.scene().instance();
    const Week& week = instance.week();
    const int lastStart = std::max(0, week.periodCount() - instance.event(drag_.heldEvent()).length);
    return {cell.row,
            week.slot(week.dayOf(cell.slot), std::clamp(week.periodOf(cell.slot) - grip_, 0, lastStart))};
}

/// A brush stays in the week in which it began.
Cell MouseGestures::bandEnd() const {
    const QRect bounds = grid_.sheet().boundsOf(bandStart_.row).translated(-grid_.scrolled());
    return grid_.nearestCell(
        gesture_ == Gesture::Painting
            ? QPoint(std::clamp(inGrid().x(), bounds.left(), bounds.right()), inGrid().y())
            : inGrid());
}

void MouseGestures::followDrag() {
    const Place place = grid_.placeFor(startUnderPointer());
    if (place != drag_.target())
        QToolTip::showText(pointer_ + QPoint(12, 8),
                           place.valid() ? plainToolTip(drag_.explain(place)) : QString(), grid_.viewport(),
                           {}, 60'000);
    drag_.hover(place);
    legend_.setInviting(overUnplacing());
}

void MouseGestures::follow() {
    if (gesture_ == Gesture::Pressed &&
        (pointer_ - pressedAt_).manhattanLength() >= QApplication::startDragDistance() / 2) {
        grid_.setFocus();
        drag_.pickUp(pressed_);
        gesture_ = Gesture::Dragging;
        grid_.viewport()->setCursor(Qt::ClosedHandCursor);
    }
    if (gesture_ == Gesture::Dragging) {
        followDrag();
    } else if (gesture_ == Gesture::Banding || gesture_ == Gesture::Painting) {
        band_->setGeometry((grid_.rectOf(bandStart_) | grid_.rectOf(bandEnd())) & grid_.body());
        band_->show();
        if (gesture_ == Gesture::Banding)
            selectAlso(grid_.sheet().eventsBetween(bandStart_, bandEnd()));
    } else {
        return;
    }
    if (!edgeScroll_.isActive())
        edgeScroll_.start(30);
}

void MouseGestures::scrollAtEdges() {
    constexpr int margin = 24;
    const QRect calm = grid_.body().adjusted(margin, margin, -margin, -margin);
    const auto pull = [=](int at, int low, int high) {
        return std::clamp(std::min(0, at - low) + std::max(0, at - high), -margin, margin);
    };
    const QPoint before = grid_.scrolled();
    if (overUnplacing() && gesture_ == Gesture::Dragging)
        return;
    grid_.horizontalScrollBar()->setValue(before.x() + pull(inGrid().x(), calm.left(), calm.right()));
    grid_.verticalScrollBar()->setValue(before.y() + pull(inGrid().y(), calm.top(), calm.bottom()));
    if (grid_.scrolled() != before)
        follow();
}

void MouseGestures::release() {
    const Gesture gesture = gesture_;
    const Cell cell = gesture == Gesture::Dragging   ? startUnderPointer()
                      : gesture == Gesture::Painting ? bandEnd()
                                                     : Cell();
    end();
    if (gesture == Gesture::Painting)
        paintTimes(workbench_, grid_.sheet().row(cell.row).resource,
                   grid_.sheet().slotsBetween(bandStart_.slot, cell.slot));
    if (gesture != Gesture::Dragging)
        return;
    if (cell.valid())
        grid_.setCursorCell(cell);
    if (cell.valid() || overUnplacing())
        drag_.drop(grid_.placeFor(cell), cell.valid() && grid_.sheet().row(cell.row).isOfRooms());
    else
        drag_.cancel();
}

void MouseGestures::end() {
    gesture_ = Gesture::None;
    grip_ = 0;
    edgeScroll_.stop();
    band_->hide();
    legend_.setInviting(false);
    grid_.viewport()->unsetCursor();
    QToolTip::hideText();
}

void MouseGestures::showToolTip(QPoint point) {
    const Frame& frame = workbench_.scene().frame();
    const Heading* heading = grid_.headingAt(point);
    QString text;
    if (drag_.active() && grid_.cellAt(point).valid()) {
        text = drag_.explain(grid_.placeFor(grid_.cellAt(point)));
    } else if (const EventId event = grid_.eventAt(point); event.valid()) {
        text = summaryOf(frame, event);
    } else if (heading != nullptr && heading->role == Heading::Role::Period) {
        text = periodName(frame.instance->week(), frame.instance->week().periodOf(heading->first.slot));
    } else if (heading != nullptr) {
        text = heading->text;
        if (const SheetRow& row = grid_.sheet().row(heading->first.row);
            text == row.title && row.isOfRooms() && row.resource.index >= 0) {
            const Room& room = frame.instance->room(RoomId(row.resource.index));
            text += '\n' + tr("%n seat(s)", nullptr, room.capacity) + '\n' +
                    namesOf(*frame.instance, room.features, 12);
        }
    }
    QToolTip::showText(grid_.viewport()->mapToGlobal(point), plainToolTip(text.trimmed()), grid_.viewport());
}

} // namespace slotwise::ui
