#pragma once

#include "ui/window/workspace.h"

namespace slotwise::ui {

/// The View menu: zoom, the window's parts, the theme and the language. Remembers the layout.
class ViewCommands : public QObject {
    Q_OBJECT

public:
    ViewCommands(Workbench& workbench, Workspace& workspace, QMenu& menu, QWidget* window);

    void saveLayout() const;

Q_SIGNALS:
    void languageChanged();

private:
    void addThemes(QMenu& menu);
    void addLanguages(QMenu& menu);

    Workspace& workspace_;
    QWidget* window_;
    QAction* charts_;
    QAction* panels_;
};

} // namespace slotwise::ui
