#pragma once

#include "core/io/import/vocabulary.h"
#include "core/io/tables/table.h"

#include <QSet>

#include <map>
#include <span>

namespace slotwise {

/// Where a table's headings are and what its columns hold.
struct TableLayout {
    /// An index into Table::rows, or -1 if the table has no headings.
    int headerRow = -1;
    /// One for each column.
    std::vector<ColumnRole> roles;
    /// Columns that have as good a claim to a role as the one that has it. The import refuses to choose.
    std::map<int, ColumnRole> rivals;
    /// Columns that may as well have this other role. The import refuses to choose here too.
    std::map<int, ColumnRole> doubts;
    /// The roles that a person has given out, which the import then leaves alone.
    std::vector<ColumnRole> chosen;

    [[nodiscard]] std::vector<int> columns(ColumnRole role) const;
    /// The first column of the role, or -1.
    [[nodiscard]] int column(ColumnRole role) const;
    [[nodiscard]] bool has(ColumnRole role) const { return column(role) >= 0; }
    [[nodiscard]] std::span<const Table::Row> body(const Table& table) const {
        return std::span(table.rows).subspan(headerRow + 1);
    }
    /// The column's number from 1 where it has no heading.
    [[nodiscard]] QString heading(const Table& table, int column) const;
    /// The first different values in the column, which are enough to tell what it holds.
    [[nodiscard]] QStringList sample(const Table& table, int column) const;
    /// Whether a value stands in the column of two rows that differ, or that differ in the other column.
    [[nodiscard]] bool repeatsIn(const Table& table, int column, std::optional<int> other = {}) const;
    /// Of the columns whose headings suggest the role, the one that holds the most of the names. -1 if none
    /// does.
    [[nodiscard]] int columnHolding(const QSet<QString>& names, const Table& table, TableKind kind,
                                    ColumnRole role) const;
    /// A needed role that no column has.
    [[nodiscard]] std::optional<ColumnRole> missingRole(TableKind kind) const;
    /// A person's choice, which settles any rivalry for that role.
    void assign(int column, ColumnRole role, TableKind kind);
};

/// Whether the row is a sum at the foot of the table.
bool isTotal(const Table& table, const Table::Row& row);

/// The best reading of the table, which may lack columns. `headerRow` overrides the search for the headings.
TableLayout detectLayout(const Table& table, TableKind kind, std::optional<int> headerRow = {});

/// Throws FileError if a needed column is missing or in doubt, and names the option that settles it.
void checkLayout(const Table& table, const TableLayout& layout, TableKind kind);

/// Adds a sheet that holds the rows of all the visible sheets of courses that have the same headings. Their
/// names become a column of groups, if they lack one.
std::vector<Table> withJoinedSheets(std::vector<Table> sheets);
/// The names of the sheets that it was made of, and none for a sheet of the file.
QStringList sheetsJoinedIn(const Table& table);

/// The sheet for each kind of table, by its name or else by its headings. -1 where none fits.
ByTable<int> assignSheets(const std::vector<Table>& sheets);
/// The sheet of a workbook that was given for this one kind of table, or -1.
int sheetFor(const std::vector<Table>& sheets, TableKind kind);

} // namespace slotwise
