#pragma once

#include "core/io/import/import.h"
#include "core/io/known_files.h"

#include <QWizardPage>

class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace slotwise::ui {

/// The wizard's first page: the files, and what they are imported into.
class ImportFilesPage : public QWizardPage {
    Q_OBJECT

public:
    /// `open` is the project that may be updated, and `known` are its files.
    ImportFilesPage(std::optional<Project> open, KnownFiles known, const QStringList& files);

    /// The file of a table, which may be a workbook that was chosen for another. Empty if there is none.
    [[nodiscard]] QString file(TableKind kind) const;
    [[nodiscard]] bool hasOwnFile(TableKind kind) const;
    [[nodiscard]] bool updates() const;
    /// Without tables: for the open project, or for an empty one with the chosen week.
    [[nodiscard]] ImportRequest request() const;
    [[nodiscard]] bool isComplete() const override;

private:
    QLayout* fileRow(TableKind kind);
    /// Each in the row that its name suggests, or else in a free one.
    void fillIn(const QStringList& files);
    void saveTemplate(TableKind kind);

    std::optional<Project> open_;
    KnownFiles known_;
    ByTable<QLineEdit*> files_{};
    QCheckBox* update_;
    QSpinBox* days_;
    QSpinBox* periods_;
};

inline constexpr std::array tablesAsShown{TableKind::Events, TableKind::Rooms, TableKind::Enrolments,
                                          TableKind::Availability};
QString tableTitle(TableKind kind);

} // namespace slotwise::ui
