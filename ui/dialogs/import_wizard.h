#pragma once

#include "core/io/known_files.h"
#include "ui/dialogs/import_columns_page.h"

#include <QWizard>

namespace slotwise::ui {

/// From spreadsheets to a project in three pages: the files, their columns, and a report on what was read.
class ImportWizard : public QWizard {
    Q_OBJECT

public:
    ImportWizard(std::optional<Project> open, KnownFiles known, const QStringList& files, QWidget* parent);

    /// Once the wizard is accepted.
    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] bool updates() const { return files_->updates(); }
    /// Keeps later exports from replacing the tables that were imported.
    void protectTables(KnownFiles& known) const;

private:
    ImportFilesPage* files_;
    Project project_;
};

} // namespace slotwise::ui
