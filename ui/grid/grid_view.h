#pragma once

#include "ui/grid/drag.h"
#include "ui/grid/grid_geometry.h"

#include <QAbstractScrollArea>
#include <QStaticText>

#include <span>

namespace slotwise::ui {

/// The timetable as rooms by time slots. It lays out, scrolls and zooms; GridPainter draws it, and
/// GridGestures handles the mouse and the keys.
class GridView : public QAbstractScrollArea {
    Q_OBJECT

public:
    GridView(Workbench& workbench, const Drag& drag);

    [[nodiscard]] const GridGeometry& gridGeometry() const { return geometry_; }
    [[nodiscard]] std::span<const EventId> occupants(Place place) const;
    /// The events in a block of slots and rooms, both corners included.
    [[nodiscard]] std::vector<EventId> eventsBetween(Place a, Place b) const;

    /// The keyboard's position.
    [[nodiscard]] Place cursorPlace() const { return cursor_; }
    void setCursorPlace(Place place);
    void ensureVisible(Place place);

    /// At zoom 1 the whole week fits the width, unless its cells would be too small.
    void zoomBy(double factor);
    void zoomToFit();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void takeInstance();
    void indexFrame();
    void layOut();
    void zoomAround(double zoom, QPoint anchor);

    Workbench& workbench_;
    const Drag& drag_;
    GridGeometry geometry_;
    double zoom_ = 1;
    bool dragging_ = false;
    Place cursor_;
    /// The events in order of place, and where each place's begin.
    std::vector<EventId> byPlace_;
    std::vector<int> firstAt_;
    /// Texts laid out for the present cell size, since laying out is most of the cost of painting.
    QHash<QString, QStaticText> labels_;
};

} // namespace slotwise::ui
