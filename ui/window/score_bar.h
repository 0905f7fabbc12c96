#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace slotwise::ui {

/// Always in view: the penalty and the dearest kinds of rule, whether the timetable is usable, and the run's
/// progress.
class ScoreBar : public QWidget {
    Q_OBJECT

public:
    explicit ScoreBar(Workbench& workbench);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void showScore();
    void showParts();
    void showProgress();

    Workbench& workbench_;
    QLabel* penalty_;
    struct Figure {
        QLabel* caption;
        QLabel* value;
    };
    std::array<Figure, 4> parts_{};
    QLabel* state_;
    QProgressBar* progress_;
};

} // namespace slotwise::ui
