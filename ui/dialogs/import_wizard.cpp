#include "ui/dialogs/import_wizard.h"

#include "core/analysis/proofs.h"
#include "core/text/fault_wording.h"
#include "core/text/wording.h"
#include "ui/common/blocking_job.h"
#include "ui/common/widgets.h"

#include <QPlainTextEdit>

namespace slotwise::ui {
namespace {

class ImportReportPage : public QWizardPage {
public:
    ImportReportPage(const ImportColumnsPage& columns, Project& project)
        : columns_(columns), project_(project), text_(new QPlainTextEdit) {
        setTitle(ImportWizard::tr("What was read"));
        text_->setObjectName("importReport");
        text_->setAccessibleName(title());
        text_->setReadOnly(true);
        setLayout(inColumn({text_}));
    }

    void initializePage() override {
        const ImportRequest request = columns_.request();
        QStringList lines;
        QString error;
        const auto run = [&](Task& task) {
            const ImportResult result = importTables(request, &task);
            project_ = result.project;
            lines = reportOn(result);
        };
        imported_ = runWithProgress(this, ImportWizard::tr("Importing…"), run, &error);
        setSubTitle(imported_ ? describeSize(*project_.instance)
                              : ImportWizard::tr("Nothing was imported. Go back to correct it."));
        text_->setPlainText(imported_ ? lines.join('\n') : error);
        Q_EMIT completeChanged();
    }

    [[nodiscard]] bool isComplete() const override { return imported_; }

private:
    static QStringList reportOn(const ImportResult& result) {
        const Instance& instance = *result.project.instance;
        QStringList lines;
        const auto section = [&](const QString& heading, const QStringList& items) {
            if (!items.isEmpty())
                lines << heading << QStringLiteral("  • ") + items.join(QStringLiteral("\n  • "))
                      << QString();
        };
        QStringList proofs;
        for (const Proof& proof : proveImpossible(instance))
            proofs << describe(proof, instance);
        section(Text::tr("No complete timetable exists:"), proofs.mid(0, 10));
        if (anyPlaced(result.project.timetable))
            section(ImportWizard::tr("The timetable with the new enrolments:"),
                    {describeState(score(instance, result.project.timetable))});
        for (const TableReport& report : result.reports)
            section(report.title, report.lines());
        return lines;
    }

    const ImportColumnsPage& columns_;
    Project& project_;
    QPlainTextEdit* text_;
    bool imported_ = false;
};

} // namespace

ImportWizard::ImportWizard(std::optional<Project> open, const QStringList& files, QWidget* parent)
    : QWizard(parent), files_(new ImportFilesPage(std::move(open), files)) {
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

} // namespace slotwise::ui
