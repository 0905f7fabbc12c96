#include "ui/dialogs/import_files_page.h"

#include "core/io/files.h"
#include "core/model/lists.h"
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
                       ImportFilesPage::tr("Courses"),
                       ImportFilesPage::tr("Teachers' times")}[static_cast<int>(kind)];
}

ImportFilesPage::ImportFilesPage(std::optional<Project> open, KnownFiles known, const QStringList& files)
    : open_(std::move(open)), known_(std::move(known)),
      update_(new QCheckBox(tr("&Update the open project, and keep its timetable, pins and rules"))),
      days_(spinBox(1, limits::weekdays, Week::standard().dayCount())),
      periods_(spinBox(1, limits::periods, Week::standard().periodCount())) {
    setTitle(tr("Choose the tables"));
    setSubTitle(tr("Courses and rooms are enough. They may be CSV, TSV, .xlsx or .ods files, and one "
                   "workbook may hold them all."));
    const ByTable<QString> hints{
        {tr("Optional: which student takes which course, as rows, lists or a table of ticks."),
         tr("Each room's name and capacity, and any type, building and features."),
         tr("Each course's groups or head count, teachers, meetings per week and their length."),
         tr("Optional: when teachers cannot, or would rather not, teach.")}};
    auto* form = new QFormLayout(this);
    for (const TableKind kind : tablesAsShown) {
        form->addRow(tableTitle(kind) + ':', fileRow(kind));
        form->addRow({}, hintLabel(hints[kind]));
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
    fillIn(files);
}

void ImportFilesPage::fillIn(const QStringList& files) {
    QStringList unnamed;
    for (const QString& path : files)
        if (const std::optional<TableKind> kind = matchSheetName(QFileInfo(path).completeBaseName());
            kind && !hasOwnFile(*kind))
            files_[*kind]->setText(path);
        else
            unnamed << path;
    for (const TableKind kind : tableKinds)
        if (!hasOwnFile(kind) && !unnamed.isEmpty())
            files_[kind]->setText(unnamed.takeFirst());
}

QLayout* ImportFilesPage::fileRow(TableKind kind) {
    auto* edit = files_[kind] = new QLineEdit;
    edit->setObjectName(optionWord(kind));
    edit->setAccessibleName(tableTitle(kind));
    connect(edit, &QLineEdit::textChanged, this, &QWizardPage::completeChanged);
    const auto browse = [this, edit, kind] {
        if (const QString path = chooseFileToOpen(
                this, tableTitle(kind), tr("Tables (*.csv *.tsv *.txt *.xlsx *.ods);;All files (*)"));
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
    const auto write = [&](TaskControl&) {
        known_.checkOutput(path, FileContent::Other);
        writeFile(path, importTemplate(kind));
    };
    if (!path.isEmpty() && runWithProgress(this, tr("Writing the file…"), write))
        files_[kind]->setText(path);
}

bool ImportFilesPage::hasOwnFile(TableKind kind) const {
    return !files_[kind]->text().trimmed().isEmpty();
}

QString ImportFilesPage::file(TableKind kind) const {
    if (hasOwnFile(kind))
        return files_[kind]->text().trimmed();
    for (const TableKind other : tablesAsShown)
        if (QString path = files_[other]->text().trimmed();
            extensionOf(path) == "xlsx" || extensionOf(path) == "ods")
            return path;
    return {};
}

bool ImportFilesPage::updates() const {
    return open_ && update_->isChecked();
}

ImportRequest ImportFilesPage::request() const {
    if (open_ && updates())
        return {.base = *open_};
    const Week week = Week::regular(days_->value(), periods_->value());
    return {.base = Project(makeInstance({.week = week, .rules = competitionDislikes()})),
            .fitWeek = week == Week::standard()};
}

bool ImportFilesPage::isComplete() const {
    const auto given = [this](TableKind kind) { return !file(kind).isEmpty(); };
    return updates() ? anyOf(tableKinds, given)
                     : given(TableKind::Rooms) && (given(TableKind::Events) || given(TableKind::Enrolments));
}

} // namespace slotwise::ui
