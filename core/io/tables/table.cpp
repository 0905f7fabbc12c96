#include "core/io/tables/table.h"

#include "core/io/files.h"
#include "core/io/tables/zip_archive.h"
#include "core/model/lists.h"

namespace slotwise {

QString cleanCell(QString cell) {
    if (anyOf(cell, [](QChar c) { return c.unicode() >= 128 || c == '\r'; })) {
        cell.removeIf(
            [](QChar c) { return c == u'\u200b' || c == u'\ufeff' || c == u'\u200e' || c == u'\u200f'; });
        cell.replace(u'\u00a0', ' ').replace(u'\u202f', ' ').replace("\r\n", "\n").replace('\r', '\n');
        cell = cell.normalized(QString::NormalizationForm_C);
    }
    return std::move(cell).trimmed();
}

void Table::checkCellCount(qint64 cells) const {
    if (cells > limits::tableCells)
        throw error(filled(Text::tr("the table has more than the limit of %1 cells"), limits::tableCells));
}

void Table::addRow(int number, QStringList cells, bool hiddenRow) {
    const int width = static_cast<int>(cells.size());
    checkCellCount(cells_ += width);
    for (int column = 0; column < width; ++column) {
        cells[column] = cleanCell(std::move(cells[column]));
        // Long tables are sorted by some column, whose cells can then share their memory.
        if (!rows.empty() && rows.back().cells.value(column) == cells[column])
            cells[column] = rows.back().cells.value(column);
    }
    while (!cells.isEmpty() && cells.last().isEmpty())
        cells.removeLast();
    if (!cells.isEmpty())
        rows.push_back({number, std::move(cells), width, hiddenRow});
}

QString cellName(int column, int row) {
    QString letters;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        letters.prepend(QChar('A' + (rest - 1) % 26));
    return letters + toText(row);
}

QString Table::title() const {
    return sheet.isEmpty() ? file : filled(Text::tr("%1, sheet “%2”"), file, sheet);
}

FileError Table::error(const QString& cause) const {
    return {title(), cause};
}

FileError Table::error(const Row& row, const QString& cause) const {
    return {title(), filled(sheet.isEmpty() ? Text::tr("line %1") : Text::tr("row %1"), row.number), cause};
}

std::vector<Table> readTables(const QString& path, const TextOptions& options, TaskControl* task) {
    const QByteArray bytes = readFile(path);
    if (bytes.startsWith("\xd0\xcf\x11\xe0"))
        throw FileError(
            path, Text::tr("this is an old .xls workbook, or one with a password; save it as .xlsx or CSV"));
    try {
        const bool zipped = bytes.startsWith("PK\x03\x04");
        if (zipped ? ZipArchive(bytes, path).has("content.xml") : extensionOf(path) == "ods")
            return parseOds(bytes, path, task);
        if (zipped || extensionOf(path) == "xlsx")
            return parseXlsx(bytes, path, task);
        std::vector<Table> tables;
        tables.push_back(parseCsv(bytes, path, options, task));
        return tables;
    } catch (const std::bad_alloc&) {
        throw FileError(path, Text::tr("there is not enough memory for a table of this size"));
    }
}

} // namespace slotwise
