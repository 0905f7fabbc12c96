#pragma once

#include "ui/window/file_commands.h"

#include <QMainWindow>

class QStackedWidget;

namespace slotwise::ui {

class Finder;
class SearchCommands;
class ViewCommands;
class Workspace;

/// Puts the menus, the toolbar and the workspace together around a workbench.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Workbench& workbench);
    ~MainWindow() override;

    [[nodiscard]] FileCommands& files() const { return *files_; }

Q_SIGNALS:
    /// Texts are set when a window is built, so its owner must build another.
    void languageChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildToolBar(const SearchCommands& search);
    void buildStatusBar();
    void showDocument();
    [[nodiscard]] QAction* command(const char* name) const;

    Workbench& workbench_;
    FileCommands* files_;
    ViewCommands* view_;
    Workspace* workspace_;
    QStackedWidget* pages_;
    Finder* finder_;
    QToolBar* toolBar_ = nullptr;
};

} // namespace slotwise::ui
