#include "ui/grid/grid_view.h"

#include "ui/common/theme.h"
#include "ui/grid/calendar_sheet.h"
#include "ui/grid/grid_painter.h"
#include "ui/grid/overview_sheet.h"

#include <QScrollBar>
#include <QWheelEvent>

namespace slotwise::ui {

GridView::GridView(Workbench& workbench, const Drag& drag) : workbench_(workbench), drag_(drag) {
    setObjectName("grid");
    setAccessibleName(tr("Timetable"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(120);
    const Scene* scene = &workbench.scene();
    const auto repaint = [this] { viewport()->update(); };
    connect(scene, &Scene::instanceChanged, this, &GridView::takeInstance);
    connect(scene, &Scene::viewChanged, this, &GridView::takeView);
    connect(scene, &Scene::frameChanged, this, &GridView::takeFrame);
    connect(scene, &Scene::selectionChanged, this, repaint);
    connect(scene, &Scene::pathChanged, this, repaint);
    connect(scene, &Scene::marksChanged, this, [this, scene] {
        if (!scene->marks().empty()) {
            const Move& move = scene->marks().main();
            for (const Place place : {move.from, move.to})
                if (const Cell cell = sheet_->cellOf(move.event, place); cell.valid())
                    ensureVisible(sheet_->rect(cell, instance_->event(move.event).length));
        }
        viewport()->update();
    });
    connect(scene, &Scene::changesChanged, this, repaint);
    connect(&drag, &Drag::changed, this, repaint);
    connect(&workbench, &Workbench::opened, this, [this] {
        keyed_ = false;
        resetZoom();
        setCursorCell(sheet_->rowCount() > 0 ? Cell{0, sheet_->firstSlot()} : Cell());
    });
    connect(scene, &Scene::revealed, this, [this, scene] { reveal(scene->current()); });
    takeInstance();
}

QFont GridView::headingFont() const {
    return scaledFont(font(), 0.9);
}

void GridView::takeInstance() {
    QFont small = scaledFont(font(), 0.76);
    small.setStretch(QFont::SemiCondensed);
    // Both are kept until the old sheet, which refers to them, is gone.
    const InstancePtr before = std::exchange(instance_, workbench_.scene().frame().instance);
    const std::unique_ptr<LabelSizes> former =
        std::exchange(labels_, std::make_unique<LabelSizes>(
                                   LabelSizes{{*instance_, scaledFont(font(), 0.88)}, {*instance_, small}}));
    takeView();
}

void GridView::takeView() {
    const ViewChoice& view = workbench_.scene().view();
    if (view.showsWeeks)
        sheet_ = std::make_unique<CalendarSheet>(*instance_, view, *labels_, headingFont());
    else
        sheet_ = std::make_unique<OverviewSheet>(*instance_, view, *labels_, headingFont());
    texts_.clear();
    takeFrame();
    Q_EMIT rowsChanged();
}

void GridView::takeFrame() {
    const int before = sheet_->rowCount();
    sheet_->fill(workbench_.scene().frame().timetable, workbench_.solver().active());
    cursor_ = sheet_->rowCount() == 0
                  ? Cell()
                  : Cell{std::clamp(cursor_.row, 0, sheet_->rowCount() - 1),
                         std::clamp(cursor_.slot, sheet_->firstSlot(), sheet_->lastSlot())};
    layOut();
    if (sheet_->rowCount() != before)
        Q_EMIT rowsChanged();
}

void GridView::layOut() {
    const CardLabels* labels = &sheet_->labels();
    // From the size without scroll bars, so that their coming and going cannot change the cells.
    QSize room = contentsRect().size();
    sheet_->arrange(room, zoom_);
    const QSize bars(sheet_->content().height() > room.height() ? verticalScrollBar()->sizeHint().width() : 0,
                     sheet_->content().width() > room.width() ? horizontalScrollBar()->sizeHint().height()
                                                              : 0);
    if (!bars.isNull())
        sheet_->arrange(room -= bars, zoom_);
    if (&sheet_->labels() != labels)
        texts_.clear();
    const QSize spare = bars.isNull() ? bars : sheet_->content() - room;
    for (const auto& [bar, range, page] :
         {std::tuple(horizontalScrollBar(), spare.width(), room.width() - sheet_->frozen().width()),
          std::tuple(verticalScrollBar(), spare.height(), room.height() - sheet_->frozen().height())}) {
        bar->setRange(0, std::max(0, range));
        bar->setPageStep(page);
        bar->setSingleStep(2 * fontMetrics().height());
    }
    viewport()->update();
}

QPoint GridView::scrolled() const {
    return {horizontalScrollBar()->value(), verticalScrollBar()->value()};
}

QRect GridView::body() const {
    return viewport()->rect().adjusted(sheet_->frozen().width(), sheet_->frozen().height(), 0, 0);
}

Cell GridView::nearestCell(QPoint point) const {
    return sheet_->rowCount() > 0 ? sheet_->nearest(point + scrolled()) : Cell();
}

Cell GridView::cellAt(QPoint point) const {
    const Cell cell = nearestCell(point);
    return cell.valid() && body().contains(point) &&
                   rectOf(cell).adjusted(0, 0, Sheet::dayGap, 0).contains(point)
               ? cell
               : Cell();
}

EventId GridView::eventAt(QPoint point) const {
    if (const Cell cell = cellAt(point); cell.valid())
        for (const Card& card : sheet_->cardsIn(cell.row))
            if (card.rect.contains(point + scrolled()))
                return card.block.event;
    return {};
}

const Heading* GridView::headingAt(QPoint point) const {
    const QPoint inSheet = point + QPoint(point.x() < body().left() ? 0 : scrolled().x(),
                                          point.y() < body().top() ? 0 : scrolled().y());
    const std::vector<Heading>& headings = sheet_->headings();
    // From the back, since a period's text may reach over the next ones.
    const auto found = std::find_if(headings.rbegin(), headings.rend(),
                                    [&](const Heading& heading) { return heading.rect.contains(inSheet); });
    return found != headings.rend() ? &*found : nullptr;
}

Place GridView::placeFor(Cell cell) const {
    if (!cell.valid())
        return {};
    const SheetRow& row = sheet_->row(cell.row);
    return {cell.slot, row.isOfRooms() ? RoomId(row.resource.index) : drag_.bestRoomAt(cell.slot)};
}

void GridView::setCursorCell(Cell cell) {
    cursor_ = cell;
    if (cell.valid())
        ensureVisible(sheet_->rect(cell));
    viewport()->update();
}

/// Changes the view as little as it takes to have the event in it.
void GridView::reveal(EventId event) {
    Scene& scene = workbench_.scene();
    const Place place = event.valid() ? scene.frame().timetable[event] : Place();
    if (!place.valid())
        return;
    if (ViewChoice view = scene.view();
        !sheet_->cellOf(event, place).valid() || !sheet_->passesFilter(event)) {
        view.showsWeeks = false;
        view.filter.reset();
        if (view.day)
            view.day = instance_->week().dayOf(place.slot);
        scene.setView(view);
    }
    const Cell cell = sheet_->cellOf(event, place);
    if (!cell.valid())
        return;
    const QRect day = sheet_->rect({cell.row, instance_->week().slot(instance_->week().dayOf(place.slot), 0)},
                                   limits::periods);
    ensureVisible(day.adjusted(0, -day.height(), 0, day.height()));
    setCursorCell(cell);
    for (const Card& card : sheet_->cardsIn(cell.row))
        if (card.block.event == event)
            ensureVisible(card.rect);
}

void GridView::ensureVisible(const QRect& inSheet) {
    const QRect shown = body().translated(scrolled());
    const auto shift = [](int low, int high, int shownLow, int shownHigh) {
        return std::min(low - shownLow, std::max(0, high + 1 - shownHigh));
    };
    const QPoint to =
        scrolled() + QPoint(shift(inSheet.left(), inSheet.right(), shown.left(), shown.right()),
                            shift(inSheet.top(), inSheet.bottom(), shown.top(), shown.bottom()));
    horizontalScrollBar()->setValue(to.x());
    verticalScrollBar()->setValue(to.y());
}

void GridView::zoomAround(double zoom, QPoint anchor) {
    const QPoint offset = anchor - body().topLeft();
    const QSizeF before = (sheet_->content() - sheet_->frozen()).expandedTo({1, 1});
    const QPointF point = scrolled() + offset;
    zoom_ = std::clamp(zoom, 0.2, 8.0);
    layOut();
    const QSizeF after = sheet_->content() - sheet_->frozen();
    horizontalScrollBar()->setValue(qRound(point.x() * after.width() / before.width()) - offset.x());
    verticalScrollBar()->setValue(qRound(point.y() * after.height() / before.height()) - offset.y());
}

void GridView::zoomBy(double factor) {
    const QRect cell = cursor_.valid() ? rectOf(cursor_) : QRect();
    zoomAround(zoom_ * factor, body().contains(cell) ? cell.topLeft() : body().topLeft());
}

void GridView::resetZoom() {
    zoomAround(1, body().topLeft());
}

void GridView::paintEvent(QPaintEvent* /*event*/) {
    GridPainter(*this, workbench_.scene(), workbench_.project().pins, drag_, texts_).paint();
}

void GridView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void GridView::scrollContentsBy(int /*dx*/, int /*dy*/) {
    viewport()->update();
}

void GridView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAround(zoom_ * std::pow(1.002, event->angleDelta().y()), event->position().toPoint());
    else if (event->modifiers().testFlag(Qt::ShiftModifier) ||
             (verticalScrollBar()->maximum() == 0 && event->angleDelta().x() == 0))
        horizontalScrollBar()->setValue(scrolled().x() - event->angleDelta().y());
    else
        QAbstractScrollArea::wheelEvent(event);
}

void GridView::focusInEvent(QFocusEvent* event) {
    keyed_ = keyed_ || event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    viewport()->update();
}

void GridView::focusOutEvent(QFocusEvent* /*event*/) {
    viewport()->update();
}

} // namespace slotwise::ui
