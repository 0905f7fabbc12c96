#include "core/io/tables/workbook.h"

namespace slotwise {

void Workbook::forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit) {
    const std::optional<QByteArray> contents = archive_.read(part);
    if (!contents)
        throw FileError(file_, Text::tr("this is not an .xlsx or .ods workbook, or it is damaged"));
    QXmlStreamReader xml(*contents);
    while (!xml.atEnd()) {
        // A workbook has no document type, and its entities could expand without bound.
        if (xml.readNext() == QXmlStreamReader::DTD)
            xml.raiseError();
        if (xml.isStartElement())
            visit(xml);
        report(task_, static_cast<double>(xml.characterOffset()) / static_cast<double>(contents->size() + 1));
    }
    if (xml.hasError())
        throw FileError(file_, filled(Text::tr("%1, line %2"), part, xml.lineNumber()),
                        Text::tr("this part of the workbook is damaged"));
}

QString Workbook::attribute(const QXmlStreamReader& xml, const char* name) {
    for (const QXmlStreamAttribute& candidate : xml.attributes())
        if (candidate.name() == QLatin1String(name))
            return candidate.value().toString();
    return {};
}

void Workbook::beginSheet(const QString& name, bool hidden) {
    finishSheet();
    sheet_.file = file_;
    sheet_.sheet = name.isEmpty() ? toText(finished_.size() + 1) : name;
    sheet_.hidden = hidden;
}

void Workbook::setCell(int row, int column, const QString& text) {
    if (text.isEmpty())
        return;
    if (column >= mostColumns)
        throw error(row, filled(Text::tr("more than the limit of %1 columns"), mostColumns));
    QStringList& cells = rows_[row].cells;
    cells_ += (cells.isEmpty() ? cellsForARow : 0) + std::max<qint64>(1, column + 1 - cells.size());
    sheet_.checkCellCount(cells_);
    cells.resize(std::max<qsizetype>(cells.size(), column + 1));
    cells[column] = text;
}

void Workbook::hideRow(int row) {
    if (const auto found = rows_.find(row); found != rows_.end())
        found->second.hidden = true;
}

void Workbook::finishSheet() {
    for (const QRect& range : std::exchange(merged_, {})) {
        const auto first = rows_.find(range.top());
        const QString text = first == rows_.end() ? QString() : first->second.cells.value(range.left());
        if (text.isEmpty())
            continue;
        for (auto row = std::next(first); row != rows_.end() && row->first <= range.bottom(); ++row)
            setCell(row->first, range.left(), text);
    }
    for (auto& [number, row] : std::exchange(rows_, {}))
        sheet_.addRow(number, std::move(row.cells), row.hidden);
    if (Table sheet = std::exchange(sheet_, {}); !sheet.rows.empty())
        finished_.push_back(std::move(sheet));
}

std::vector<Table> Workbook::sheets() && {
    finishSheet();
    if (finished_.empty())
        throw FileError(file_, Text::tr("the workbook is empty"));
    return std::move(finished_);
}

} // namespace slotwise
