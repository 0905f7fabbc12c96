#pragma once

#include "ui/charts/charts_panel.h"
#include "ui/grid/timetable_area.h"

class QSplitter;
class QTabWidget;

namespace slotwise::ui {

class HistoryPanel;

/// The layout of an open project: the score and the grid, the panels below them, and the charts beside.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Workbench& workbench);

    [[nodiscard]] GridView& grid() const { return area_->grid(); }
    [[nodiscard]] ChartsPanel& charts() const { return *charts_; }
    void cancelDrag() { area_->cancelDrag(); }
    void takeSnapshot();
    void showEventPanel();

    void showCharts(bool shown);
    void showPanels(bool shown);
    void resetLayout();
    /// The sizes of the parts, to be remembered.
    [[nodiscard]] QVariantList layoutState() const;
    void restoreLayout(const QVariantList& state);

Q_SIGNALS:
    /// A panel has something to show.
    void panelsNeeded();

private:
    void addPanels(Workbench& workbench);
    void raisePanel(QWidget* panel);

    TimetableArea* area_;
    ChartsPanel* charts_;
    QTabWidget* panels_;
    HistoryPanel* history_;
    QSplitter* rows_;
    QSplitter* columns_;
};

} // namespace slotwise::ui
