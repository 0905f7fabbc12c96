#pragma once

#include "ui/dialogs/import_columns_page.h"

class QPlainTextEdit;

namespace slotwise::ui {

/// The wizard's last page: what the import makes of the tables, with the choices that change it.
class ImportReportPage : public QWizardPage {
    Q_OBJECT

public:
    /// `project` gets the result.
    ImportReportPage(const ImportColumnsPage& columns, Project& project);

    void initializePage() override;
    [[nodiscard]] bool isComplete() const override { return imported_; }

private:
    void runImport();
    void addSection(const QString& heading, const QStringList& lines);

    const ImportColumnsPage& columns_;
    Project& project_;
    QPlainTextEdit* text_;
    QFormLayout* choices_;
    QComboBox* meetingLength_;
    QComboBox* listedTimes_;
    QCheckBox* hiddenRows_;
    QCheckBox* wishes_;
    bool imported_ = false;
};

} // namespace slotwise::ui
