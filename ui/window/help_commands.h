#pragma once

class QMenu;
class QWidget;

namespace slotwise::ui {

void addHelpCommands(QMenu& menu, QWidget* window);

} // namespace slotwise::ui
