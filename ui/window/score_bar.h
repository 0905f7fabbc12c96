#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace slotwise::ui {

/// Always in view: the penalty and its three parts, whether the timetable is usable, and the run's progress.
class ScoreBar : public QWidget {
    Q_OBJECT

public:
    explicit ScoreBar(Workbench& workbench);

protected:
    void changeEvent(QEvent* event) override;

private:
    void showScore();
    void showProgress();

    Workbench& workbench_;
    QLabel* penalty_;
    std::array<QLabel*, 3> parts_{};
    QLabel* state_;
    QProgressBar* progress_;
};

} // namespace slotwise::ui
