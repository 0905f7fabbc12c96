#pragma once

#include "ui/document/workbench.h"

#include <QDialog>

class QTabWidget;

namespace slotwise::ui {

class ItemPage;
class RulesPage;

/// The window in which the instance is built and changed. It stays open beside the timetable.
class ProjectEditor : public QDialog {
    Q_OBJECT

public:
    ProjectEditor(Workbench& workbench, const QList<QAction*>& undoActions, QWidget* parent);

    void revealEvent(EventId event);
    void revealRule(RuleId rule);

private:
    Workbench& workbench_;
    QTabWidget* tabs_;
    ItemPage* courses_;
    ItemPage* events_;
    RulesPage* rules_;
};

} // namespace slotwise::ui
