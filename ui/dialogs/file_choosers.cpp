#include "ui/dialogs/file_choosers.h"

#include "core/io/files.h"
#include "ui/common/plain_text.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QPushButton>
#include <QSettings>

namespace slotwise::ui {
namespace {

constexpr const char* folderKey = "files/folder";

QString ask(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    return path;
}

QString extensionOfFilter(const QString& filter) {
    return filter.section("*.", 1, 1).remove(')').trimmed();
}

} // namespace

QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filters) {
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return ask(dialog);
}

QString chooseFileToSave(QWidget* parent, const QString& title, const QString& proposal,
                         const QString& filters) {
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(), filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extensionOfFilter(filters.section(";;", 0, 0)));
    dialog.selectFile(proposal);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(extensionOfFilter(filter)); });
    QString path = ask(dialog);
    if (path.isEmpty() || filters.contains("*." + extensionOf(path) + ')'))
        return path;
    // As in "B 2.14", whose ending the dialog took for an extension. It has not asked about the longer name.
    path += '.' + dialog.defaultSuffix();
    return !QFileInfo::exists(path) || mayReplace(parent, path) ? path : QString();
}

bool mayReplace(QWidget* parent, const QString& path) {
    const std::unique_ptr<QMessageBox> box(
        plainMessage(parent, QMessageBox::Warning, filled(Text::tr("%1 exists already. Replace it?"), path)));
    box->setStandardButtons(QMessageBox::Yes | QMessageBox::No);
    return box->exec() == QMessageBox::Yes;
}

ChangedFileChoice askAboutChangedFile(QWidget* parent, const QString& path, bool certain) {
    const std::unique_ptr<QMessageBox> box(
        plainMessage(parent, QMessageBox::Warning,
                     filled(certain ? Text::tr("“%1” has changed since it was opened or last saved.")
                                    : Text::tr("“%1” may have changed since it was opened or last saved."),
                            QFileInfo(path).fileName()),
                     Text::tr("If you replace it, the changes that were made elsewhere are lost.")));
    QPushButton* elsewhere = box->addButton(Text::tr("&Save under another name…"), QMessageBox::AcceptRole);
    const QPushButton* replace = box->addButton(Text::tr("&Replace it"), QMessageBox::DestructiveRole);
    box->addButton(QMessageBox::Cancel);
    box->setDefaultButton(elsewhere);
    box->exec();
    if (box->clickedButton() == elsewhere)
        return ChangedFileChoice::SaveElsewhere;
    return box->clickedButton() == replace ? ChangedFileChoice::Replace : ChangedFileChoice::Cancel;
}

} // namespace slotwise::ui
