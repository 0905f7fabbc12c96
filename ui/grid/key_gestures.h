#pragma once

#include "ui/grid/grid_view.h"
#include "ui/grid/tray.h"

class QKeyEvent;

namespace slotwise::ui {

/// Everything that the mouse does in the grid and the tray, from the keyboard.
class KeyGestures : public QObject {
    Q_OBJECT

public:
    KeyGestures(Workbench& workbench, Drag& drag, GridView& grid, Tray& tray);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool pressInGrid(const QKeyEvent& key);
    bool pressInTray(const QKeyEvent& key);
    void moveCursor(int slot, int room, bool extending);
    void pickUpOrDrop();
    void selectNextAtCursor();
    void announce(const QString& text);

    Workbench& workbench_;
    Drag& drag_;
    GridView& grid_;
    Tray& tray_;
    /// Where a selection with Shift began.
    Place anchor_;
};

} // namespace slotwise::ui
