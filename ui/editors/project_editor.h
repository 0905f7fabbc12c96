#pragma once

#include "ui/editors/editor_page.h"

#include <QDialog>

namespace slotwise::ui {

/// The window in which the instance is built and changed. It stays open beside the timetable.
class ProjectEditor : public QDialog {
    Q_OBJECT

public:
    ProjectEditor(Workbench& workbench, const QList<QAction*>& undoActions, QWidget* parent);
};

} // namespace slotwise::ui
