#pragma once

#include "ui/grid/grid_view.h"
#include "ui/grid/tray.h"

namespace slotwise::ui {

/// The grid, with its legend, its tray and its gestures.
class TimetableArea : public QWidget {
    Q_OBJECT

public:
    explicit TimetableArea(Workbench& workbench);

    void cancelDrag() { drag_.cancel(); }
    [[nodiscard]] GridView& grid() { return *grid_; }

private:
    Drag drag_;
    GridView* grid_;
    // Members and not children, so that they go before the widgets whose events they filter.
    std::unique_ptr<QObject> mouse_;
    std::unique_ptr<QObject> keys_;
};

} // namespace slotwise::ui
