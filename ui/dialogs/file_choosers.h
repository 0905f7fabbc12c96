#pragma once

#include <QString>

class QWidget;

/// File dialogs that start in the folder used last. Each returns an empty path if it is cancelled.
namespace slotwise::ui {

QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filters);
/// A typed name gets the chosen filter's extension unless it has one that the filters offer.
QString chooseFileToSave(QWidget* parent, const QString& title, const QString& proposal,
                         const QString& filters);
bool mayReplace(QWidget* parent, const QString& path);

enum class ChangedFileChoice { SaveElsewhere, Replace, Cancel };
/// Asks what to do about a file that saving has left alone. Without `certain`, it may not have changed.
ChangedFileChoice askAboutChangedFile(QWidget* parent, const QString& path, bool certain);

} // namespace slotwise::ui
