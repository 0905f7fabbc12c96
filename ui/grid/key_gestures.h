#pragma once

#include "ui/grid/grid_view.h"
#include "ui/grid/unplaced_list.h"

class QKeyEvent;

namespace slotwise::ui {

/// Everything that the mouse does in the grid and the list of unplaced events, from the keyboard.
class KeyGestures : public QObject {
    Q_OBJECT

public:
    KeyGestures(Workbench& workbench, Drag& drag, GridView& grid, UnplacedList& unplaced);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool pressInGrid(const QKeyEvent& key);
    bool pressInList(const QKeyEvent& key);
    void moveCursor(Cell cell, bool extending);
    void pickUpOrDrop();
    void selectNextAtCursor();
    void escape();
    void announce(const QString& text);

    Workbench& workbench_;
    Drag& drag_;
    GridView& grid_;
    UnplacedList& unplaced_;
    /// Where a selection with Shift began.
    Cell anchor_;
};

} // namespace slotwise::ui
