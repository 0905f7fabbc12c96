#pragma once

#include "core/io/import/import.h"

#include <QWizardPage>

class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace slotwise::ui {

/// The wizard's first page: the files, and what they are imported into.
class ImportFilesPage : public QWizardPage {
    Q_OBJECT

public:
    /// `open` is the project that may be updated.
    ImportFilesPage(std::optional<Project> open, const QStringList& files);

    /// The file of a table, which for a workbook may be that of the enrolments. Empty if there is none.
    [[nodiscard]] QString file(TableKind kind) const;
    [[nodiscard]] bool hasOwnFile(TableKind kind) const;
    [[nodiscard]] bool updates() const;
    /// The open project, or an empty one with the chosen week.
    [[nodiscard]] Project base() const;
    [[nodiscard]] bool isComplete() const override;

private:
    QLayout* fileRow(TableKind kind);
    void saveTemplate(TableKind kind);

    std::optional<Project> open_;
    std::array<QLineEdit*, 3> files_{};
    QCheckBox* update_;
    QSpinBox* days_;
    QSpinBox* periods_;
};

QString tableTitle(TableKind kind);

} // namespace slotwise::ui
