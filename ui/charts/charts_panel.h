#pragma once

#include "ui/charts/figure.h"
#include "ui/common/theme.h"
#include "ui/document/workbench.h"

class QLabel;
class QMenu;

namespace slotwise::ui {

/// The charts of the latest run, on one time axis that zooms as one.
class ChartsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ChartsPanel(Workbench& workbench);

    /// Zoom, chain selection and export, for the menu bar too.
    [[nodiscard]] QMenu* menu() const { return menu_; }

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// The one chosen in the history, or the search before a finished repair, which has nothing to chart.
    /// Null at other times.
    [[nodiscard]] const RunRecord* earlierRun() const;
    /// The charted run, unless it is still on.
    [[nodiscard]] const RunRecord* finishedRun() const;
    /// Whether the penalty's chart shows several finished runs, and nothing else.
    [[nodiscard]] bool comparing() const;
    [[nodiscard]] std::vector<const RunRecord*> overlaidRuns() const;
    [[nodiscard]] const Trace& trace() const;
    [[nodiscard]] Scale timeOnShow() const;
    /// For each of charts_.
    [[nodiscard]] std::vector<ChartContent> contents(const Colours& colours,
                                                     const EjectionChain* selected) const;
    void refresh();
    void buildMenu();
    [[nodiscard]] double wholeRun() const;
    void zoom(double from, double to);
    void zoomToPhase(Phase phase);
    [[nodiscard]] const EjectionChain* selectedChain() const;
    void selectChain(const EjectionChain* chain);
    void stepChain(int direction);
    [[nodiscard]] QStringList figureNotes() const;
    /// `only` is among charts_.
    [[nodiscard]] Figure figure(std::optional<std::size_t> only) const;
    void exportFigure(std::optional<std::size_t> only);
    void exportNumbers();
    void writeExport(const QString& path, const QByteArray& bytes);

    Workbench& workbench_;
    QLabel* pace_;
    std::array<TimeChart*, 6> charts_{};
    QMenu* menu_;
    std::optional<Scale> zoom_;
};

} // namespace slotwise::ui
