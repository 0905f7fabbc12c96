#pragma once

#include "core/io/import/import.h"

#include <functional>

namespace slotwise {

/// Goes through the rows of one table for the import, and keeps the report on it.
class TableWalk {
public:
    /// Throws FileError if the layout will not do.
    TableWalk(const ImportRequest& request, TableKind kind, Task* task);

    [[nodiscard]] const Table& table() const { return table_; }
    [[nodiscard]] const Layout& layout() const { return layout_; }
    [[nodiscard]] const TableReport& report() const { return report_; }

    /// Visits the rows that hold data. The visitor returns why it left its row out, or nothing.
    void forEachRow(const std::function<QString(const Table::Row&)>& visit);
    void note(const QString& text);

    /// The names in all the columns of a role, with lists within a cell taken apart.
    QStringList names(const Table::Row& row, ColumnRole role);
    /// The headings of the row's ticked columns.
    [[nodiscard]] QStringList ticked(const Table::Row& row) const;
    /// Reads "30", "30,0" and "1 200" alike. Throws FileError at anything else, or outside the range.
    int wholeNumber(const Table::Row& row, int column, int lowest, int highest);

private:
    [[nodiscard]] QString findListSeparator(int column);
    void leaveOut(const Table::Row& row, const QString& reason);

    const ImportRequest& request_;
    TableKind kind_;
    const Table& table_;
    const Layout& layout_;
    Task* task_;
    TableReport report_;
    std::vector<int> tickColumns_;
    /// The columns that hold names, each with what separates them.
    std::vector<std::pair<int, QString>> nameColumns_;
};

} // namespace slotwise
