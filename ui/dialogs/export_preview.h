#pragma once

#include "core/io/export/export.h"
#include "ui/document/latest_job.h"
#include "ui/print/week_pages.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QStackedLayout;
class QTableWidget;

namespace slotwise::ui {

/// Shows what an export will hold: its pages one by one, or the first rows of its list.
class ExportPreview : public QWidget {
    Q_OBJECT

public:
    ExportPreview();

    void showPages(const Project& project, const ExportOptions& options);
    void showList(const ExportedWeeks& weeks);
    void showMessage(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void turn(int step);
    void requestPage();
    void takePage(const PagePicture& picture);

    Project project_;
    ExportOptions options_;
    PagePosition position_;
    /// Of the sheet on show.
    int pageCount_ = 0;
    QStackedLayout* views_;
    QWidget* pages_;
    QLabel* page_;
    QLabel* where_;
    QPushButton* previous_;
    QPushButton* next_;
    QTableWidget* list_;
    QLabel* message_;
    LatestJob drawing_;
};

} // namespace slotwise::ui
