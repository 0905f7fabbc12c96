#include "core/io/tables/table.h"

#include "core/io/files.h"

namespace slotwise {

QString cleanCell(QString cell) {
    if (std::any_of(cell.cbegin(), cell.cend(), [](QChar c) { return c.unicode() >= 128 || c == '\r'; })) {
        cell.removeIf(
            [](QChar c) { return c == u'\u200b' || c == u'\ufeff' || c == u'\u200e' || c == u'\u200f'; });
        cell.replace(u'\u00a0', ' ').replace(u'\u202f', ' ').replace("\r\n", "\n").replace('\r', '\n');
        cell = cell.normalized(QString::NormalizationForm_C);
    }
    return std::move(cell).trimmed();
}

void Table::addRow(int number, QStringList cells) {
    cells_ += cells.size();
    if (cells_ > limits::tableCells)
        throw error(filled(Text::tr("the table has more than the limit of %1 cells"), limits::tableCells));
    for (QString& cell : cells)
        cell = cleanCell(std::move(cell));
    while (!cells.isEmpty() && cells.last().isEmpty())
        cells.removeLast();
    if (!cells.isEmpty())
        rows.push_back({number, std::move(cells)});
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

std::vector<Table> readTables(const QString& path, const TextOptions& options, Task* task) {
    const QByteArray bytes = readFile(path);
    if (bytes.startsWith("\xd0\xcf\x11\xe0"))
        throw FileError(
            path, Text::tr("this is an old .xls workbook, or one with a password; save it as .xlsx or CSV"));
    if (bytes.startsWith("PK\x03\x04") || extensionOf(path) == "xlsx")
        return parseXlsx(bytes, path, task);
    std::vector<Table> tables;
    tables.push_back(parseCsv(bytes, path, options, task));
    return tables;
}

} // namespace slotwise
