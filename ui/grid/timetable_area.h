#pragma once

#include "ui/grid/grid_view.h"

namespace slotwise::ui {

/// The grid, with its controls, its legend, the unplaced events and the gestures.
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
