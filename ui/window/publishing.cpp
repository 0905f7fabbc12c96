#include "ui/window/publishing.h"

#include "ui/common/blocking_job.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/file_choosers.h"
#include "ui/print/week_pages.h"

#include <QFileInfo>
#include <QPrintDialog>
#include <QPrinter>

namespace slotwise::ui {

void exportWeeks(Workbench& workbench, QWidget* window, std::optional<Subject> subject) {
    ExportDialog dialog(workbench.project(), subject, false, window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const ExportOptions options = dialog.options();
    const bool onePerson = options.only && dialog.extension() != "tim" && dialog.extension() != "sln";
    const QString stem = onePerson ? safeFileName(toText(subjectName(*workbench.project().instance,
                                                                     {options.by, options.only.value_or(0)})))
                                   : workbench.document().fileStem();
    const QString path =
        chooseFileToSave(window, Text::tr("Export"), stem + '.' + dialog.extension(), dialog.filter());
    if (path.isEmpty() ||
        (options.split && QFileInfo::exists(splitFolder(path)) && !mayReplace(window, splitFolder(path))))
        return;
    Project project = workbench.projectWithBest();
    if (dialog.extension() == "ics") {
        project.term = dialog.term();
        if (!workbench.solver().active())
            workbench.edit(Text::tr("Change the term"), [&](Project& edited) { edited.term = project.term; });
    }
    QStringList notes;
    if (runWithProgress(window, Text::tr("Exporting…"),
                        [&](Task& task) { notes = exportProject(project, path, options, &task); }))
        Q_EMIT workbench.notice(
            {(options.split ? notes : QStringList(filled(Text::tr("Exported %1."), path)) + notes)
                 .join(' ')});
}

void printWeeks(Workbench& workbench, QWidget* window, std::optional<Subject> subject) {
    ExportDialog dialog(workbench.project(), subject, true, window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageOrientation(QPageLayout::Landscape);
    printer.setPageMargins({12, 10, 12, 12}, QPageLayout::Millimeter);
    printer.setDocName(workbench.document().fileStem());
    QPrintDialog printDialog(&printer, window);
    printDialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (printDialog.exec() != QDialog::Accepted)
        return;
    const Project project = workbench.projectWithBest();
    const ExportOptions options = dialog.options();
    const auto paint = [&](Task& task) {
        if (!paintWeeks(Weeks(project, options.by, options.only), printer, &task))
            throw FileError(printer.outputFileName().isEmpty() ? printer.printerName()
                                                               : printer.outputFileName(),
                            Text::tr("printing could not be started"));
    };
    if (runWithProgress(window, Text::tr("Printing…"), paint))
        Q_EMIT workbench.status(Text::tr("Printed."));
}

} // namespace slotwise::ui
