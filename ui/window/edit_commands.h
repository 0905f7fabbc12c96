#pragma once

#include "ui/editors/project_editor.h"

#include <QPointer>

class QMenu;

namespace slotwise::ui {

/// The Edit menu: undo, what can be done to the selection, and the project editor.
class EditCommands : public QObject {
    Q_OBJECT

public:
    EditCommands(Workbench& workbench, QMenu& menu, QWidget* window);

    /// For the grid's context menu.
    [[nodiscard]] const QList<QAction*>& selectionActions() const { return onSelection_; }
    ProjectEditor& showEditor();

Q_SIGNALS:
    void findRequested();
    void snapshotRequested();

private:
    void addPinCommands(QMenu& menu);
    void enable();

    Workbench& workbench_;
    QWidget* window_;
    QAction* undo_;
    QAction* redo_;
    QList<QAction*> onSelection_;
    QList<QAction*> onProject_;
    QPointer<ProjectEditor> editor_;
};

} // namespace slotwise::ui
