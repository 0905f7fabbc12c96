#include "ui/dialogs/export_dialog.h"

#include "core/io/tim.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/editors/term_fields.h"
#include "ui/panels/subject_chooser.h"
#include "ui/print/week_pages.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace slotwise::ui {

ExportDialog::ExportDialog(const Project& project, std::optional<Subject> subject, bool printing,
                           QWidget* parent)
    : QDialog(parent), instance_(project.instance), printing_(printing), form_(new QFormLayout),
      format_(new QComboBox), chooser_(new SubjectChooser(true, Qt::Horizontal)),
      split_(new QCheckBox(tr("A file for &each, in a new folder"))),
      allowLoss_(
          new QCheckBox(filled(tr("Leave out what it cannot hold: %1"), timLosses(*instance_).join(", ")))),
      term_(new TermFields) {
    setWindowTitle(printing ? tr("Print") : tr("Export"));
    setMinimumWidth(460);
    format_->addItem(tr("PDF, for the wall"), "pdf");
    format_->addItem(tr("Web page"), "html");
    format_->addItem(tr("Excel workbook"), "xlsx");
    format_->addItem(tr("CSV table"), "csv");
    format_->addItem(tr("Calendar (iCalendar)"), "ics");
    format_->addItem(tr("Competition instance (.tim)"), "tim");
    format_->addItem(tr("Competition timetable (.sln)"), "sln");
    chooser_->setInstance(instance_);
    if (subject)
        chooser_->choose(*subject);
    term_->setTerm(project.term);
    form_->addRow(tr("&Format:"), format_);
    form_->addRow(tr("Weeks of:"), chooser_);
    form_->addRow({}, split_);
    form_->addRow(allowLoss_);
    form_->addRow(term_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* proceed =
        buttons->addButton(printing ? tr("Print…") : tr("Export…"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(inColumn({form_, Stretch(), buttons}, 10));
    // Only once the button is in the dialog does that count.
    proceed->setDefault(true);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::adapt);
    connect(chooser_, &SubjectChooser::chosen, this, &ExportDialog::adapt);
    adapt();
}

void ExportDialog::adapt() {
    const bool weeks = extension() != "tim" && extension() != "sln";
    form_->setRowVisible(format_, !printing_);
    form_->setRowVisible(chooser_, weeks);
    form_->setRowVisible(split_, weeks && !printing_ && !chooser_->index());
    form_->setRowVisible(allowLoss_, extension() == "tim" && !timLosses(*instance_).isEmpty());
    form_->setRowVisible(term_, extension() == "ics");
}

QString ExportDialog::extension() const {
    return format_->currentData().toString();
}

QString ExportDialog::filter() const {
    return filled("%1 (*.%2)", format_->currentText().section(" (", 0, 0), extension());
}

ExportOptions ExportDialog::options() const {
    return {chooser_->kind(), chooser_->index(), split_->isChecked() && !chooser_->index(),
            allowLoss_->isChecked(), writePdf};
}

Term ExportDialog::term() const {
    return term_->term();
}

void ExportDialog::accept() {
    if (chooser_->isVisible() && !chooser_->settle())
        showError(this, tr("Nobody has that name. Choose one from the list."));
    else if (chooser_->isVisible() && subjectCount(*instance_, chooser_->kind()) == 0)
        showError(this, tr("The project has none of these."));
    else
        QDialog::accept();
}

} // namespace slotwise::ui
