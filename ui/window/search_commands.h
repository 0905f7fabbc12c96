#pragma once

#include "ui/document/workbench.h"

class QMenu;

namespace slotwise::ui {

/// The Search menu: starting, steering and stopping a run, and the ways to re-optimise.
class SearchCommands : public QObject {
    Q_OBJECT

public:
    SearchCommands(Workbench& workbench, QMenu& menu, QWidget* window);

    /// The three ways, and the limit to the selection.
    [[nodiscard]] QMenu* waysMenu() const { return ways_; }

private:
    void start(SolveOrder order);
    bool pinsAreAccepted();
    void improve();
    void togglePause();
    void showSettings();
    void enable();

    Workbench& workbench_;
    QWidget* window_;
    QMenu* ways_;
    QAction* solve_;
    QAction* pause_;
    QAction* step_;
    QAction* stop_;
    QAction* stepAfresh_ = nullptr;
    QAction* selectionOnly_;
    QAction* why_;
    QAction* settings_;
    int lastMaxMoves_ = 10;
};

} // namespace slotwise::ui
