#pragma once

#include "ui/document/workbench.h"

class QMenu;

namespace slotwise::ui {

/// Adds the commands that tie the selected events to their rooms, or to each other, by a new rule. Returns
/// them.
QList<QAction*> addTieCommands(Workbench& workbench, QMenu& menu, QWidget* window);

} // namespace slotwise::ui
