#pragma once

#include "core/io/tables/table.h"
#include "core/io/tables/zip_archive.h"

#include <QRect>
#include <QXmlStreamReader>

#include <functional>
#include <map>

namespace slotwise {

/// What the readers of .xlsx and .ods share: a zip of XML parts, whose cells become tables. Throws FileError.
class Workbook {
public:
    static constexpr int mostColumns = 16'384;
    static constexpr int mostRows = 1 << 24;
    /// A row takes the memory of several cells, and a few bytes of a file can repeat it millions of times.
    static constexpr int cellsForARow = 8;

    Workbook(const QByteArray& bytes, const QString& file, TaskControl* task)
        : archive_(bytes, file), file_(file), task_(task) {}

    [[nodiscard]] bool has(const QString& part) const { return archive_.has(part); }
    void forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit);
    /// By local name, as the prefixes differ between the programs that write workbooks.
    static QString attribute(const QXmlStreamReader& xml, const char* name);

    // Rows count from 1, and columns from 0.
    void beginSheet(const QString& name, bool hidden);
    void setCell(int row, int column, const QString& text);
    void checkRoomFor(qint64 cells) const { sheet_.checkCellCount(cells_ + cells); }
    void hideRow(int row);
    /// Each of its rows gets the text of its first.
    void merge(const QRect& cells) { merged_.push_back(cells); }
    [[nodiscard]] FileError error(int row, const QString& cause) const { return sheet_.error({row}, cause); }

    /// Those that hold something.
    std::vector<Table> sheets() &&;

private:
    void finishSheet();

    ZipArchive archive_;
    QString file_;
    TaskControl* task_;
    std::vector<Table> finished_;
    Table sheet_;
    std::map<int, Table::Row> rows_;
    std::vector<QRect> merged_;
    qint64 cells_ = 0;
};

} // namespace slotwise
