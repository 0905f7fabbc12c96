#pragma once

#include "core/io/file_error.h"
#include "core/model/task_control.h"

#include <QStringList>

#include <vector>

namespace slotwise {

/// A text file or a worksheet as cells of trimmed text.
struct Table {
    struct Row {
        /// The line of the file or the row of the sheet, from 1.
        int number = 0;
        /// Without empty cells at the end.
        QStringList cells;
        /// How many cells were written, the empty ones included.
        int width = 0;
        bool hidden = false;
    };

    QString file;
    /// Empty for a text file.
    QString sheet;
    bool hidden = false;
    /// How the file was read, and what was guessed, for the import's report.
    QStringList notes;
    /// Only those that hold something.
    std::vector<Row> rows;

    /// Trims the cells, and drops the row if it is empty. Throws FileError past the limit on cells.
    void addRow(int number, QStringList cells, bool hiddenRow = false);
    /// Throws FileError past the limit.
    void checkCellCount(qint64 cells) const;

    [[nodiscard]] QString title() const;
    [[nodiscard]] FileError error(const QString& cause) const;
    [[nodiscard]] FileError error(const Row& row, const QString& cause) const;

private:
    qint64 cells_ = 0;
};

/// The text of a cell whose formula was saved without its result. No cell that was typed can hold it.
inline constexpr QStringView uncalculatedCell = u"=\uffff";

/// The user's choices on how to read a text file as a table. What is left out is guessed.
struct TextOptions {
    /// Empty for both: found from the file.
    QString encoding;
    QString separator;
};

/// The table of a CSV or TSV file, or the sheets of a workbook that hold something. Throws FileError.
std::vector<Table> readTables(const QString& path, const TextOptions& options = {},
                              TaskControl* task = nullptr);

Table parseCsv(const QByteArray& bytes, const QString& file, const TextOptions& options = {},
               TaskControl* task = nullptr);
std::vector<Table> parseXlsx(const QByteArray& bytes, const QString& file, TaskControl* task = nullptr);
std::vector<Table> parseOds(const QByteArray& bytes, const QString& file, TaskControl* task = nullptr);

/// As in "B7". Columns count from 0.
QString cellName(int column, int row);

/// Without padding or invisible marks, and with accents in one form, so that equal names compare equal.
QString cleanCell(QString cell);

} // namespace slotwise
