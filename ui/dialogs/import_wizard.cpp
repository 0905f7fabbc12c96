#include "ui/dialogs/import_wizard.h"

#include "ui/dialogs/import_report_page.h"

namespace slotwise::ui {

ImportWizard::ImportWizard(std::optional<Project> open, KnownFiles known, const QStringList& files,
                           QWidget* parent)
    : QWizard(parent), files_(new ImportFilesPage(std::move(open), std::move(known), files)) {
    setWindowTitle(tr("Import spreadsheets"));
    setWizardStyle(ClassicStyle);
    setOption(NoBackButtonOnStartPage);
    // Qt has no Norwegian for these.
    setButtonText(BackButton, tr("< &Back"));
    setButtonText(NextButton, tr("&Next >"));
    setButtonText(CancelButton, tr("Cancel"));
    setButtonText(FinishButton, tr("&Import"));
    auto* columns = new ImportColumnsPage(*files_);
    addPage(files_);
    addPage(columns);
    addPage(new ImportReportPage(*columns, project_));
    setMinimumSize(64 * fontMetrics().height(), 38 * fontMetrics().height());
}

void ImportWizard::protectTables(KnownFiles& known) const {
    for (const TableKind kind : tableKinds)
        known.protect(files_->file(kind), FileContent::Other);
}

} // namespace slotwise::ui
