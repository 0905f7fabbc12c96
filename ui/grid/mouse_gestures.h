#pragma once

#include "ui/grid/grid_view.h"
#include "ui/grid/legend.h"
#include "ui/grid/unplaced_list.h"

#include <QRubberBand>

class QMouseEvent;

namespace slotwise::ui {

/// Clicking, dragging, rubber-banding and painting, in the grid and the list of unplaced events. It uses
/// plain mouse events, and not QDrag, which does nothing on some platforms.
class MouseGestures : public QObject {
    Q_OBJECT

public:
    MouseGestures(Workbench& workbench, Drag& drag, GridView& grid, UnplacedList& unplaced, Legend& legend);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { None, Pressed, Dragging, Banding, Painting };

    void pressInGrid(const QMouseEvent& event);
    void pressOnHeading(const Heading* heading, bool adding);
    void press(EventId event, int grip);
    void follow();
    void followDrag();
    void release();
    void end();
    void scrollAtEdges();
    void showToolTip(QPoint point);
    /// Where the held event would start: it is held by one of its periods.
    [[nodiscard]] Cell startUnderPointer() const;
    [[nodiscard]] Cell bandEnd() const;
    [[nodiscard]] bool overUnplacing() const;
    [[nodiscard]] QPoint inGrid() const { return grid_.viewport()->mapFromGlobal(pointer_); }
    void selectAlso(const std::vector<EventId>& events);

    Workbench& workbench_;
    Drag& drag_;
    GridView& grid_;
    UnplacedList& unplaced_;
    Legend& legend_;
    Gesture gesture_ = Gesture::None;
    /// On the screen.
    QPoint pointer_;
    QPoint pressedAt_;
    EventId pressed_;
    int grip_ = 0;
    Cell bandStart_;
    /// What a band or a heading adds to.
    std::vector<EventId> kept_;
    QRubberBand* band_;
    QTimer edgeScroll_;
};

/// An event's name, place, people and penalty, as lines of plain text.
QString summaryOf(const Frame& frame, EventId event);

} // namespace slotwise::ui
