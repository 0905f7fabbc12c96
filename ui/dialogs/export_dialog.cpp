#include "ui/dialogs/export_dialog.h"

#include "core/io/tim.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/export_preview.h"
#include "ui/dialogs/resource_chooser.h"
#include "ui/editors/term_fields.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace slotwise::ui {

ExportDialog::ExportDialog(const Project& project, std::optional<Resource> resource, bool printing,
                           QWidget* parent)
    : QDialog(parent), project_(project), printing_(printing), form_(new QFormLayout), format_(new QComboBox),
      chooser_(new ResourceChooser(project.instance,
                                   resource.value_or(Resource{usualResources(*project.instance), -1}))),
      overview_(new QCheckBox(tr("One &overview of all"))), paper_(comboBox(paperNames(), tr("Paper"))),
      split_(new QCheckBox(tr("A file for &each, in a new folder"))),
      allowLoss_(new QCheckBox(tr("&Leave out what it cannot hold"))), term_(new TermFields),
      preview_(new ExportPreview) {
    setWindowTitle(printing ? tr("Print") : tr("Export"));
    format_->setObjectName("exportFormat");
    overview_->setObjectName("exportOverview");
    paper_->setObjectName("exportPaper");
    format_->addItem(tr("PDF, for the wall"), "pdf");
    format_->addItem(tr("Web page"), "html");
    format_->addItem(tr("Excel workbook"), "xlsx");
    format_->addItem(tr("CSV table"), "csv");
    format_->addItem(tr("Calendar (iCalendar)"), "ics");
    format_->addItem(tr("FET timetable (.xml)"), "xml");
    format_->addItem(tr("Curriculum timetable (.sol)"), "sol");
    format_->addItem(tr("Competition instance (.tim)"), "tim");
    format_->addItem(tr("Competition timetable (.sln)"), "sln");
    term_->setTerm(project.term);
    form_->setContentsMargins(0, 0, 0, 0);
    form_->addRow(tr("&Format:"), format_);
    form_->addRow(tr("Weeks of:"), chooser_);
    form_->addRow(tr("&Paper:"), paper_);
    form_->addRow(overview_);
    form_->addRow(split_);
    form_->addRow(allowLoss_);
    form_->addRow(term_);
    QWidget* choices = widgetWith(form_);
    choices->setMinimumWidth(320);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* proceed =
        buttons->addButton(printing ? tr("Print…") : tr("Export…"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(inColumn({{inRow({choices, {preview_, 1}}), 1}, buttons}, 10));
    resize(1100, 620);
    // Only once the button is in the dialog does that count.
    proceed->setDefault(true);
    (printing ? paper_ : format_)->setFocus();
    for (const QComboBox* box : {format_, paper_})
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::adapt);
    for (const QCheckBox* box : {overview_, allowLoss_})
        connect(box, &QCheckBox::toggled, this, &ExportDialog::adapt);
    connect(chooser_, &ResourceChooser::chosen, this, &ExportDialog::adapt);
    connect(term_, &TermFields::edited, this, &ExportDialog::adapt);
    adapt();
}

bool ExportDialog::offersOverview() const {
    return drawsWeeks(extension()) && !chooser_->index() && chooser_->kind() != ResourceKind::Student;
}

bool ExportDialog::offersSplit() const {
    return showsWeeks(extension()) && !printing_ && !chooser_->index() &&
           !(offersOverview() && overview_->isChecked());
}

QString ExportDialog::obstacle() const try {
    Project project = project_;
    project.term = term();
    checkFormat(project, "timetable." + extension(), options());
    return {};
} catch (const FileError& error) {
    return capitalised(error.cause) + '.';
}

void ExportDialog::adapt() {
    form_->setRowVisible(format_, !printing_);
    form_->setRowVisible(chooser_, showsWeeks(extension()));
    form_->setRowVisible(paper_, drawsWeeks(extension()));
    form_->setRowVisible(overview_, offersOverview());
    form_->setRowVisible(split_, offersSplit());
    form_->setRowVisible(allowLoss_, extension() == "tim" && !timLosses(*project_.instance).isEmpty());
    form_->setRowVisible(term_, extension() == "ics");
    const ExportOptions chosen = options();
    if (const QString reason = obstacle(); !reason.isEmpty())
        preview_->showMessage(reason);
    else if (drawsWeeks(extension()))
        preview_->showPages(project_, chosen);
    else if (extension() == "tim")
        preview_->showMessage(describeSize(*project_.instance));
    else
        preview_->showList(ExportedWeeks(project_, chosen.by, chosen.only));
}

QString ExportDialog::extension() const {
    return format_->currentData().toString();
}

QString ExportDialog::filter() const {
    return filled("%1 (*.%2)", format_->currentText().section(" (", 0, 0), extension());
}

ExportOptions ExportDialog::options() const {
    const bool weeks = showsWeeks(extension());
    return {.by = weeks ? chooser_->kind() : ResourceKind::Room,
            .only = weeks ? chooser_->index() : std::nullopt,
            .split = offersSplit() && split_->isChecked(),
            .allowLoss = allowLoss_->isChecked(),
            .writePdf = writePdf,
            .overview = offersOverview() && overview_->isChecked(),
            .paper = static_cast<Paper>(paper_->currentIndex())};
}

Term ExportDialog::term() const {
    return term_->term();
}

void ExportDialog::accept() {
    if (chooser_->isVisible() && !chooser_->settle())
        showError(this, tr("Nobody has that name. Choose one from the list."));
    else if (const QString reason = obstacle(); !reason.isEmpty())
        showError(this, reason);
    else
        QDialog::accept();
}

} // namespace slotwise::ui
