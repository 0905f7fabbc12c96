#pragma once

#include "core/io/import/import.h"
#include "core/io/import/joined_names.h"

#include <QSet>

#include <functional>

namespace slotwise {

/// Why a row is left out. The reason is empty for a row that is used.
struct Skip {
    QString reason;
    /// Whether the row said something that the project will lack.
    bool loses = true;
};

/// Hands the import the rows of one table and reads their cells. It keeps the report on that table.
class RowReader {
public:
    /// Throws FileError if the layout will not do.
    RowReader(const ImportRequest& request, TableKind kind, TableLayout layout, TaskControl* task);

    [[nodiscard]] const ImportRequest& request() const { return request_; }
    [[nodiscard]] const Table& table() const { return *request_[kind_].table; }
    [[nodiscard]] const TableLayout& layout() const { return layout_; }
    [[nodiscard]] QString heading(int column) const { return layout_.heading(table(), column); }
    TableReport& report() { return report_; }

    /// Visits the rows that hold data, filled in from above and without errors and notes. None of `realNames`
    /// is taken for a subheading. Throws FileError if no row is used.
    void forEachRow(const std::function<Skip(const Table::Row&)>& visit, const QSet<QString>& realNames = {});

    /// The cell of the role's first column, unless it is a placeholder.
    [[nodiscard]] QString text(const Table::Row& row, ColumnRole role) const;
    /// The names in all the columns of a role, with lists within a cell taken apart.
    QStringList names(const Table::Row& row, ColumnRole role);
    /// Quickly, and without looking for repeats.
    [[nodiscard]] qint64 mostNames(const Table::Row& row, ColumnRole role) const;
    /// The names of the row's groups, each with its year.
    QStringList groups(const Table::Row& row);
    /// The headings of the row's ticked columns.
    [[nodiscard]] QStringList ticked(const Table::Row& row) const;
    /// Reads "30", "30,0", "1 200" and "30 seats". Throws FileError at anything else, or outside the range.
    int wholeNumber(const Table::Row& row, int column, int lowest, int highest);

    [[nodiscard]] FileError unexpected(const Table::Row& row, int column, const QString& expected) const;
    [[nodiscard]] FileError contradiction(int row, const QString& name, int firstRow) const;

private:
    void findGroupNameColumns();
    /// As the separators of their columns divide them.
    [[nodiscard]] QStringList listedNames(const Table::Row& row, ColumnRole role) const;
    void findJoinedNames(ColumnRole role);
    [[nodiscard]] QString withYear(const QString& group, const Table::Row& row) const;
    /// The groups of the other rows of its year.
    QStringList allGroups(const Table::Row& row);
    static bool repeatsHeadings(const Table::Row& row, const Table::Row& header, int keyColumn);
    void dropStrayCells(Table::Row& row, const Table::Row* header);
    /// Returns whether the row is of no use without them.
    bool dropErrors(Table::Row& row, int keyColumn);

    const ImportRequest& request_;
    TableKind kind_;
    TableLayout layout_;
    TaskControl* task_;
    TableReport report_;
    std::vector<int> tickColumns_;
    /// Those that make up a group's name, in its order.
    std::vector<int> groupNameColumns_;
    /// The groups' own names are too long, or too like numbers, to have the number of a year in front.
    bool numbersTrail_ = false;
    /// The columns that hold names, each with what separates them.
    std::vector<std::pair<int, QString>> nameColumns_;
    std::map<ColumnRole, JoinedNames> joinedNames_;
    /// By the cells of the year's columns.
    QHash<QStringList, QStringList> allGroups_;
    QHash<QString, bool> placeholders_;
    /// Every row has a cell beyond the last heading.
    bool unnamedColumn_ = false;
};

} // namespace slotwise
