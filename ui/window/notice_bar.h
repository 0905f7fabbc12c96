#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace slotwise::ui {

/// Shows the workbench's latest notice, or else that the instance is impossible, or else what was left out of
/// its file.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    explicit NoticeBar(Workbench& workbench);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Workbench& workbench_;
    Notice latest_;
    std::function<void()> act_;
    bool proofsDismissed_ = false;
    QLabel* text_;
    QPushButton* action_;
    QPushButton* why_ = nullptr;
    QPushButton* dismiss_ = nullptr;
};

} // namespace slotwise::ui
