#include "ui/grid/grid_view.h"

#include "ui/grid/grid_painter.h"

#include <QScrollBar>
#include <QWheelEvent>

#include <numeric>

namespace slotwise::ui {

GridView::GridView(Workbench& workbench, const Drag& drag) : workbench_(workbench), drag_(drag) {
    setObjectName("grid");
    setAccessibleName(tr("Timetable: rooms by time slots"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(120);
    const Scene* scene = &workbench.scene();
    const auto repaint = [this] { viewport()->update(); };
    connect(scene, &Scene::instanceChanged, this, &GridView::takeInstance);
    connect(scene, &Scene::frameChanged, this, &GridView::indexFrame);
    connect(scene, &Scene::selectionChanged, this, repaint);
    connect(scene, &Scene::pathChanged, this, repaint);
    connect(scene, &Scene::changesChanged, this, repaint);
    connect(&drag, &Drag::changed, this, [this] {
        // A drag may use another font.
        if (std::exchange(dragging_, drag_.active()) != drag_.active())
            labels_.clear();
        viewport()->update();
    });
    connect(&workbench, &Workbench::opened, this, &GridView::zoomToFit);
    connect(scene, &Scene::revealed, this, [this, scene] {
        if (scene->current().valid() && scene->frame().timetable[scene->current()].valid())
            setCursorPlace(scene->frame().timetable[scene->current()]);
    });
    takeInstance();
}

void GridView::takeInstance() {
    const Instance& instance = workbench_.scene().instance();
    geometry_.days = instance.week().dayCount();
    geometry_.periods = instance.week().periodCount();
    geometry_.rooms = instance.roomCount();
    geometry_.headers = GridPainter::headerSize(instance, font());
    cursor_ = instance.roomCount() > 0 ? Place{SlotId(0), RoomId(0)} : Place();
    labels_.clear();
    indexFrame();
    layOut();
}

void GridView::indexFrame() {
    const Timetable& timetable = workbench_.scene().frame().timetable;
    const auto indexOf = [&](Place place) { return place.slot * geometry_.rooms + place.room; };
    firstAt_.assign(geometry_.days * geometry_.periods * geometry_.rooms + 1, 0);
    for (const Place place : timetable)
        if (place.valid())
            ++firstAt_[indexOf(place)];
    std::partial_sum(firstAt_.begin(), firstAt_.end(), firstAt_.begin());
    byPlace_.resize(firstAt_.back());
    for (std::size_t event = timetable.size(); event-- > 0;)
        if (timetable[event].valid())
            byPlace_[--firstAt_[indexOf(timetable[event])]] = EventId(event);
    viewport()->update();
}

std::span<const EventId> GridView::occupants(Place place) const {
    if (!place.valid())
        return {};
    const int index = place.slot * geometry_.rooms + place.room;
    return std::span(byPlace_).subspan(firstAt_[index], firstAt_[index + 1] - firstAt_[index]);
}

std::vector<EventId> GridView::eventsBetween(Place a, Place b) const {
    std::vector<EventId> events;
    if (geometry_.rooms == 0)
        return events;
    for (int slot = std::min(a.slot, b.slot); slot <= std::max(a.slot, b.slot); ++slot)
        for (int room = std::min(a.room, b.room); room <= std::max(a.room, b.room); ++room)
            for (const EventId event : occupants({SlotId(slot), RoomId(room)}))
                events.push_back(event);
    return events;
}

void GridView::layOut() {
    const int line = fontMetrics().height();
    // From the size without scroll bars, so that their coming and going cannot change the cells.
    const QSize room = contentsRect().size() - geometry_.headers - QSize(1, 1);
    const int height = std::clamp(room.height() / std::max(1, geometry_.rooms), line * 3 / 2, line * 8);
    const int bar = height * geometry_.rooms > room.height() ? verticalScrollBar()->sizeHint().width() : 0;
    const int width = std::max(line, (room.width() - bar - (geometry_.days - 1) * GridGeometry::dayGap) /
                                         (geometry_.days * geometry_.periods));
    const QSize cell(static_cast<int>(width * zoom_), static_cast<int>(height * std::min(zoom_, 1.0)));
    const QSize zoomed =
        zoom_ > 1 ? QSize(cell.width(), std::max(height, std::min(cell.width(), 3 * line))) : cell;
    if (std::exchange(geometry_.cell, zoomed) != zoomed)
        labels_.clear();
    geometry_.viewport = viewport()->size();
    // Left to the scroll area, each bar could keep the other one needed.
    const bool fits =
        geometry_.content().width() <= room.width() + 1 && geometry_.content().height() <= room.height() + 1;
    const QSize spare = fits ? QSize(0, 0) : geometry_.content() - geometry_.body().size();
    horizontalScrollBar()->setRange(0, std::max(0, spare.width()));
    horizontalScrollBar()->setPageStep(geometry_.body().width());
    horizontalScrollBar()->setSingleStep(zoomed.width());
    verticalScrollBar()->setRange(0, std::max(0, spare.height()));
    verticalScrollBar()->setPageStep(geometry_.body().height());
    verticalScrollBar()->setSingleStep(zoomed.height());
    viewport()->update();
}

void GridView::setCursorPlace(Place place) {
    cursor_ = place;
    ensureVisible(place);
    viewport()->update();
}

void GridView::ensureVisible(Place place) {
    const QRect cell = geometry_.rect(place);
    const QRect body = geometry_.body();
    horizontalScrollBar()->setValue(geometry_.scroll.x() + std::min(0, cell.left() - body.left()) +
                                    std::max(0, cell.right() - body.right()));
    verticalScrollBar()->setValue(geometry_.scroll.y() + std::min(0, cell.top() - body.top()) +
                                  std::max(0, cell.bottom() - body.bottom()));
}

void GridView::zoomAround(double zoom, QPoint anchor) {
    const QPoint offset = anchor - geometry_.body().topLeft();
    const QSizeF before = geometry_.content();
    const QPointF point = geometry_.scroll + offset;
    zoom_ = std::clamp(zoom, 0.4, 10.0);
    layOut();
    horizontalScrollBar()->setValue(qRound(point.x() * geometry_.content().width() / before.width()) -
                                    offset.x());
    verticalScrollBar()->setValue(qRound(point.y() * geometry_.content().height() / before.height()) -
                                  offset.y());
}

void GridView::zoomBy(double factor) {
    const QRect cell = cursor_.valid() ? geometry_.rect(cursor_) : QRect();
    zoomAround(zoom_ * factor, geometry_.body().contains(cell) ? cell.topLeft() : geometry_.body().topLeft());
}

void GridView::zoomToFit() {
    zoomAround(1, geometry_.body().topLeft());
}

void GridView::paintEvent(QPaintEvent* /*event*/) {
    GridPainter(*this, workbench_.scene(), workbench_.project().pins, drag_, labels_).paint();
}

void GridView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void GridView::scrollContentsBy(int /*dx*/, int /*dy*/) {
    geometry_.scroll = {horizontalScrollBar()->value(), verticalScrollBar()->value()};
    viewport()->update();
}

void GridView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAround(zoom_ * std::pow(1.002, event->angleDelta().y()), event->position().toPoint());
    else
        QAbstractScrollArea::wheelEvent(event);
}

void GridView::focusInEvent(QFocusEvent* /*event*/) {
    viewport()->update();
}

void GridView::focusOutEvent(QFocusEvent* /*event*/) {
    viewport()->update();
}

} // namespace slotwise::ui
