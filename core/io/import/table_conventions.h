#pragma once

#include "core/io/import/table_layout.h"

namespace slotwise {

/// What people do in a table besides listing rows: subheadings, and blank cells that mean "as above".
class TableConventions {
public:
    TableConventions(const Table& table, const TableLayout& layout, TableKind kind);

    /// The column that says what a row is about, or -1.
    [[nodiscard]] int keyColumn() const { return key_; }
    /// The text of a row that only heads the rows below it, and else nothing.
    [[nodiscard]] QString subheadingIn(const QStringList& cells) const;
    /// For each row in turn. Returns whether it took anything from the rows above.
    bool fillFromAbove(QStringList& cells);

private:
    [[nodiscard]] int usedCells(const QStringList& cells) const;

    const TableLayout& layout_;
    int key_ = -1;
    /// The columns in which each value is written only once for a run of rows.
    std::vector<int> sparse_;
    /// How the names look in the rows that say more than a name.
    bool keysLackSpaces_ = true;
    bool keysHaveDigits_ = true;
    bool rowsAreFull_ = false;
    QStringList above_;
};

} // namespace slotwise
