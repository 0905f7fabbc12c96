#pragma once

#include "core/why/why.h"
#include "ui/document/workbench.h"

#include <QDialog>

#include <mutex>

class QLabel;
class QProgressBar;
class QPushButton;
class QScrollArea;
class QTimer;

namespace slotwise::ui {

/// Looks for remedies off the window's thread, lists them as they are found, and applies the one that is
/// chosen. It must be modal, since they hold only for the project as it was.
class WhyDialog : public QDialog {
    Q_OBJECT

public:
    WhyDialog(Workbench& workbench, QWidget* parent);
    ~WhyDialog() override;

private:
    void start();
    void showLatest();
    void showFindings(const why::Findings& findings);
    void showEnd();
    void listRemedies();
    void apply(const why::Remedy& remedy);

    Workbench& workbench_;
    const Project project_;
    std::vector<why::Remedy> listed_;
    QLabel* verdict_;
    QLabel* proof_;
    QScrollArea* list_;
    QProgressBar* progress_;
    QPushButton* stop_;
    QTimer* poll_;

    RunControl control_;
    std::mutex mutex_;
    /// Under the mutex.
    std::optional<why::Findings> latest_;
    /// Last, so that its thread ends before what it uses does.
    LatestJob job_;
};

} // namespace slotwise::ui
