#pragma once

#include "core/io/import/import.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableWidget;

namespace slotwise::ui {

using Sheets = std::shared_ptr<const std::vector<Table>>;

/// A preview of one table, with a box above each column that says what it holds.
class ColumnMapper : public QWidget {
    Q_OBJECT

public:
    /// `sheet` is the one to begin with, or -1. An optional table may be left unused.
    ColumnMapper(TableKind kind, Sheets sheets, int sheet, bool optional);

    [[nodiscard]] TableKind kind() const { return kind_; }
    [[nodiscard]] const ImportSource& source() const { return source_; }
    /// Why the mapping will not do, or an empty text.
    [[nodiscard]] QString fault() const;

Q_SIGNALS:
    void changed();

private:
    void takeSheet();
    void detect(std::optional<int> headerRow);
    void fillPreview();
    void showRoles();

    TableKind kind_;
    Sheets sheets_;
    ImportSource source_;
    QComboBox* sheet_;
    QComboBox* headerRow_;
    QTableWidget* preview_;
    QLabel* note_;
};

} // namespace slotwise::ui
