#include "ui/dialogs/import_files_page.h"

#include "core/io/files.h"
#include "ui/common/blocking_job.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/file_choosers.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>

namespace slotwise::ui {

QString tableTitle(TableKind kind) {
    return QStringList{ImportFilesPage::tr("Enrolments"), ImportFilesPage::tr("Rooms"),
                       ImportFilesPage::tr("Events")}[static_cast<int>(kind)];
}

ImportFilesPage::ImportFilesPage(std::optional<Project> open, const QStringList& files)
    : open_(std::move(open)),
      update_(new QCheckBox(tr("&Update the open project, and keep its timetable, pins and rules"))),
      days_(spinBox(1, limits::weekdays, Week::standard().dayCount())),
      periods_(spinBox(1, limits::periods, Week::standard().periodCount())) {
    setTitle(tr("Choose the tables"));
    setSubTitle(
        tr("CSV, TSV or .xlsx files, as your student system exports them. One workbook may hold all three."));
    const QStringList hints{
        tr("Who takes which course: a row for each enrolment or each student, or a table of ticks."),
        tr("Each room's name and capacity, and any features that it has."),
        tr("Optional: each course's teachers, needed features and meetings per week.")};
    auto* form = new QFormLayout(this);
    for (const TableKind kind : tableKinds) {
        form->addRow(tableTitle(kind) + ':', fileRow(kind));
        form->addRow({}, hintLabel(hints[static_cast<int>(kind)]));
    }
    form->addRow(tr("Teaching &days:"), days_);
    form->addRow(tr("&Periods a day:"), periods_);
    form->addRow(update_);
    form->setRowVisible(update_, open_.has_value());
    for (QSpinBox* box : {days_, periods_}) {
        box->setMaximumWidth(90);
        connect(update_, &QCheckBox::toggled, box, &QWidget::setDisabled);
    }
    connect(update_, &QCheckBox::toggled, this, &QWizardPage::completeChanged);
    for (const QString& path : files) {
        QLineEdit* named = files_[static_cast<int>(
            matchSheetName(QFileInfo(path).completeBaseName()).value_or(TableKind::Enrolments))];
        const auto free = std::find_if(files_.begin(), files_.end(),
                                       [](const QLineEdit* edit) { return edit->text().isEmpty(); });
        if (free != files_.end())
            (named->text().isEmpty() ? named : *free)->setText(path);
    }
}

QLayout* ImportFilesPage::fileRow(TableKind kind) {
    auto* edit = files_[static_cast<int>(kind)] = new QLineEdit;
    edit->setObjectName(optionWord(kind));
    edit->setAccessibleName(tableTitle(kind));
    connect(edit, &QLineEdit::textChanged, this, &QWizardPage::completeChanged);
    const auto browse = [this, edit, kind] {
        if (const QString path = chooseFileToOpen(this, tableTitle(kind),
                                                  tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
            !path.isEmpty())
            edit->setText(path);
    };
    return inRow({{edit, 1},
                  button(tr("Browse…"), this, browse),
                  button(tr("Save a template…"), this, [this, kind] { saveTemplate(kind); })});
}

void ImportFilesPage::saveTemplate(TableKind kind) {
    const QString path = chooseFileToSave(this, tr("Save a template to fill in"), optionWord(kind) + ".csv",
                                          tr("CSV table (*.csv)"));
    if (!path.isEmpty() &&
        runWithProgress(this, tr("Writing the file…"), [&](Task&) { writeFile(path, importTemplate(kind)); }))
        files_[static_cast<int>(kind)]->setText(path);
}

bool ImportFilesPage::hasOwnFile(TableKind kind) const {
    return !files_[static_cast<int>(kind)]->text().trimmed().isEmpty();
}

QString ImportFilesPage::file(TableKind kind) const {
    const QString enrolments = files_[0]->text().trimmed();
    if (hasOwnFile(kind))
        return files_[static_cast<int>(kind)]->text().trimmed();
    return extensionOf(enrolments) == "xlsx" ? enrolments : QString();
}

bool ImportFilesPage::updates() const {
    return open_ && update_->isChecked();
}

Project ImportFilesPage::base() const {
    return open_ && updates()
               ? *open_
               : Project(makeInstance({.week = Week::regular(days_->value(), periods_->value()),
                                       .rules = competitionDislikes()}));
}

bool ImportFilesPage::isComplete() const {
    return hasOwnFile(TableKind::Enrolments) && (updates() || !file(TableKind::Rooms).isEmpty());
}

} // namespace slotwise::ui
