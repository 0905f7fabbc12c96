#include "ui/window/publishing.h"

#include "core/io/files.h"
#include "core/io/known_files.h"
#include "ui/common/blocking_job.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/file_choosers.h"
#include "ui/print/week_pages.h"

#include <QFileInfo>
#include <QPrintDialog>
#include <QPrinter>

namespace slotwise::ui {
namespace {

/// Takes everything and keeps nothing.
class Discard : public QIODevice {
public:
    Discard() { open(WriteOnly); }

protected:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* /*data*/, qint64 size) override { return size; }
};

} // namespace

void printPublication(const Publication& publication, QPrinter& printer, TaskControl& task) {
    const auto draw = [&](QIODevice& out) { writePdfOn(printer.pageLayout(), publication, out, &task); };
    // QPrinter would not notice that a file was cut short.
    if (!printer.outputFileName().isEmpty())
        return writeFile(printer.outputFileName(), draw);
    // Qt 6.4 cannot take back a job that it has begun, and would print the pages that it has. So they are
    // first drawn for nothing, while that can be cancelled, and then sent whole.
    Discard rehearsal;
    draw(rehearsal);
    task.report(1);
    if (!paintPublication(publication, printer, nullptr) || printer.printerState() == QPrinter::Error)
        throw FileError(printer.printerName(), Text::tr("printing could not be started"));
}

void exportWeeks(Workbench& workbench, QWidget* window, std::optional<Resource> resource) {
    ExportDialog dialog(workbench.projectWithBest(), resource, false, window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    ExportOptions options = dialog.options();
    const QString stem = options.only
                             ? safeFileName(toText(resourceName(*workbench.project().instance,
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
            workbench.edit(Text::tr("Change the term"), [&](Project& edited) {
                edited.term = project.term;
                edited.identifier = identifierOf(project);
            });
    }
    KnownFiles known = workbench.document().files();
    options.known = &known;
    QStringList notes;
    const auto write = [&](TaskControl& task) {
        acceptExportTargets(known, path, options.split);
        notes = exportProject(project, path, options, &task);
    };
    if (runWithProgress(window, Text::tr("Exporting…"), write))
        Q_EMIT workbench.notice(
            {(options.split ? notes : QStringList(filled(Text::tr("Exported %1."), path)) + notes)
                 .join(' ')});
}

void printWeeks(Workbench& workbench, QWidget* window, std::optional<Resource> resource) {
    ExportDialog dialog(workbench.projectWithBest(), resource, true, window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const ExportOptions options = dialog.options();
    const QPageLayout layout = pageLayoutOf(options.paper);
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageSize(layout.pageSize());
    printer.setPageOrientation(layout.orientation());
    printer.setPageMargins(layout.margins(), layout.units());
    printer.setDocName(workbench.document().fileStem());
    QPrintDialog printDialog(&printer, window);
    printDialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (printDialog.exec() != QDialog::Accepted)
        return;
    const Project project = workbench.projectWithBest();
    const Publication publication(ExportedWeeks(project, options.by, options.only), options.overview,
                                  options.paper);
    const auto print = [&, known = workbench.document().files()](TaskControl& task) {
        known.checkOutput(printer.outputFileName(), FileContent::Other);
        printPublication(publication, printer, task);
    };
    if (runWithProgress(window, Text::tr("Printing…"), print))
        Q_EMIT workbench.status(Text::tr("Printed."));
}

} // namespace slotwise::ui
