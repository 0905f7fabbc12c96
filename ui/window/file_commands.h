#pragma once

#include "ui/document/autosave.h"

class QMenu;

namespace slotwise::ui {

/// The File menu: opening, saving, importing and exporting. Those that return a flag return whether they
/// went through, and have told the person if not.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workbench& workbench, QMenu& menu, QWidget* window);

    /// A project, an instance, a timetable for the open project, or tables to import.
    bool open(const QStringList& paths);
    void chooseAndOpen();
    void openSample(bool competition = false);
    void createProject();
    void importTables(const QStringList& files = {});
    /// Asks about unsaved work, if there is any.
    bool mayDiscard();
    /// Offers back what a crash left behind.
    bool offerRecovery(Autosave& autosave);

Q_SIGNALS:
    void editorRequested();

private:
    void fillRecentMenu(QMenu& menu);
    bool openProjectFile(const QString& path, const QString& timetable);
    bool loadTimetable(const QString& path);

    Workbench& workbench_;
    QWidget* window_;
};

} // namespace slotwise::ui
