#pragma once

#include "ui/grid/grid_view.h"
#include "ui/grid/tray.h"

#include <QRubberBand>

class QMouseEvent;

namespace slotwise::ui {

/// Clicking, dragging and rubber-banding in the grid and the tray. It uses plain mouse events, and not QDrag,
/// which does nothing on some platforms.
class MouseGestures : public QObject {
    Q_OBJECT

public:
    MouseGestures(Workbench& workbench, Drag& drag, GridView& grid, Tray& tray);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { None, Pressed, Dragging, Banding };

    void pressInGrid(const QMouseEvent& event);
    void pressOnHeader(QPoint point, bool adding);
    void press(EventId event);
    void follow();
    void release();
    void end();
    void scrollAtEdges();
    void showToolTip(QPoint point);
    [[nodiscard]] bool overTray() const;
    [[nodiscard]] QPoint inGrid() const { return grid_.viewport()->mapFromGlobal(pointer_); }
    void selectAlso(const std::vector<EventId>& events);

    Workbench& workbench_;
    Drag& drag_;
    GridView& grid_;
    Tray& tray_;
    Gesture gesture_ = Gesture::None;
    /// On the screen.
    QPoint pointer_;
    QPoint pressedAt_;
    EventId pressed_;
    Place bandStart_;
    /// What a band or a header adds to.
    std::vector<EventId> kept_;
    QRubberBand* band_;
    QTimer edgeScroll_;
};

/// An event's name, place, size and penalty, as lines of plain text.
QString summaryOf(const Frame& frame, EventId event);

} // namespace slotwise::ui
