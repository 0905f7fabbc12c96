#pragma once

#include "ui/window/file_commands.h"

#include <QWidget>

class QListWidget;

namespace slotwise::ui {

/// What the window shows while no project is open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(FileCommands& files);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* recentArea_;
    QListWidget* recent_;
};

} // namespace slotwise::ui
