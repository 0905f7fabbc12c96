#pragma once

#include "ui/dialogs/column_mapper.h"
#include "ui/dialogs/import_files_page.h"

class QFormLayout;
class QTabWidget;

namespace slotwise::ui {

/// The wizard's second page: how the tables are read, for the person to correct.
class ImportColumnsPage : public QWizardPage {
    Q_OBJECT

public:
    explicit ImportColumnsPage(const ImportFilesPage& files);

    [[nodiscard]] ImportRequest request() const;
    /// The tables of each file that was read.
    [[nodiscard]] const std::vector<Sheets>& workbooks() const { return workbooks_; }
    void initializePage() override;
    [[nodiscard]] bool isComplete() const override;

private:
    void readFiles();
    void listValues();
    void check();

    const ImportFilesPage& files_;
    QTabWidget* tabs_;
    std::vector<ColumnMapper*> mappers_;
    std::vector<Sheets> workbooks_;
    QComboBox* encoding_;
    QComboBox* separator_;
    QComboBox* listSeparator_;
    /// Each status and role in the enrolments, with its meaning.
    QFormLayout* values_;
    QWidget* valuesArea_;
    QHash<QString, RowMeaning> meanings_;
    QStringList unclear_;
    QString readError_;
    QLabel* fault_;
};

} // namespace slotwise::ui
