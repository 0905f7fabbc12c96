#include "core/io/files.h"
#include "core/io/tables/table.h"
#include "core/io/tables/zip_archive.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace slotwise {
namespace {

constexpr int mostSheetColumns = 16'384;

/// By local name, as the prefixes differ between the programs that write workbooks.
QString attribute(const QXmlStreamReader& xml, const char* name) {
    for (const QXmlStreamAttribute& candidate : xml.attributes())
        if (candidate.name() == QLatin1String(name))
            return candidate.value().toString();
    return {};
}

/// Undoes the _x000D_ form in which workbooks keep control characters.
QString unescaped(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains("_x"))
        return text;
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        result += text.sliced(copied, match.capturedStart() - copied) +
                  QChar(match.captured(1).toUShort(nullptr, 16));
        copied = match.capturedEnd();
    }
    return result + text.sliced(copied);
}

/// The text within a string or a cell, without formulas and phonetic guides.
QString textWithin(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
            text += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return unescaped(text);
}

class WorkbookReader {
public:
    WorkbookReader(const QByteArray& bytes, const QString& file, Task* task)
        : archive_(bytes, file), file_(file), task_(task) {}

    std::vector<Table> read() {
        QHash<QString, QString> parts;
        forEachElement("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString target = attribute(xml, "Target");
            const QString part = QDir::cleanPath(target.startsWith('/') ? target.sliced(1) : "xl/" + target);
            parts[attribute(xml, "Id")] = part;
            if (attribute(xml, "Type").endsWith("/sharedStrings"))
                readSharedStrings(part);
            if (attribute(xml, "Type").endsWith("/styles"))
                readZeroPadding(part);
        });
        std::vector<Table> tables;
        qint64 cells = 0;
        forEachElement("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() != u"sheet")
                return;
            Table table;
            table.file = file_;
            table.sheet = attribute(xml, "name");
            readSheet(parts.value(attribute(xml, "id")), table, cells);
            if (!table.rows.empty())
                tables.push_back(std::move(table));
        });
        if (tables.empty())
            throw FileError(file_, Text::tr("the workbook is empty"));
        return tables;
    }

private:
    template <class Visit>
    void forEachElement(const QString& part, Visit visit) {
        const std::optional<QByteArray> contents = archive_.read(part);
        if (!contents)
            throw FileError(file_, Text::tr("this is not an .xlsx workbook, or it is damaged"));
        QXmlStreamReader xml(*contents);
        while (!xml.atEnd()) {
            // A workbook has no document type, and its entities could expand without bound.
            if (xml.readNext() == QXmlStreamReader::DTD)
                xml.raiseError();
            if (xml.isStartElement())
                visit(xml);
            report(task_,
                   static_cast<double>(xml.characterOffset()) / static_cast<double>(contents->size() + 1));
        }
        if (xml.hasError())
            throw FileError(file_, filled(Text::tr("%1, line %2"), part, xml.lineNumber()),
                            Text::tr("this part of the workbook is damaged"));
    }

    void readSharedStrings(const QString& part) {
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings_ << textWithin(xml);
        });
    }

    /// A number in the format 000 is shown as 007, and is then an identifier that must keep its zeros.
    void readZeroPadding(const QString& part) {
        QHash<QString, qsizetype> digitsOfFormat;
        bool inCellStyles = false;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"numFmt") {
                const QString code = attribute(xml, "formatCode");
                if (code.count('0') == code.size() && code.size() <= 30)
                    digitsOfFormat[attribute(xml, "numFmtId")] = code.size();
            } else if (xml.name() == u"cellXfs" || xml.name() == u"cellStyleXfs") {
                inCellStyles = xml.name() == u"cellXfs";
            } else if (inCellStyles && xml.name() == u"xf") {
                digitsOfStyle_ << digitsOfFormat.value(attribute(xml, "numFmtId"));
            }
        });
    }

    QString cellText(QXmlStreamReader& xml, const Table& table, int row) {
        const QString type = attribute(xml, "t");
        const int style = attribute(xml, "s").toInt();
        QString text = textWithin(xml);
        bool numeric = false;
        if (type == "s" && !text.isEmpty()) {
            const int index = text.toInt(&numeric);
            if (!numeric || index < 0 || index >= strings_.size())
                throw table.error({row}, Text::tr("this part of the workbook is damaged"));
            return strings_[index];
        }
        if (type == "b")
            return text == "1" ? "TRUE" : "FALSE";
        const double number = text.toDouble(&numeric);
        if (!numeric || !(type.isEmpty() || type == "n"))
            return text;
        return QString::number(number, 'g', 15)
            .rightJustified(number < 0 ? 0 : digitsOfStyle_.value(style), '0');
    }

    static int columnOf(const QString& reference, int next) {
        int column = 0;
        for (const QChar letter : reference.left(4))
            if (letter >= 'A' && letter <= 'Z')
                column = column * 26 + letter.unicode() - 'A' + 1;
        return column > 0 ? column - 1 : next;
    }

    void readSheet(const QString& part, Table& table, qint64& cellsInWorkbook) {
        int row = 0;
        int column = -1;
        QStringList cells;
        const auto finishRow = [&] {
            if ((cellsInWorkbook += cells.size()) > limits::tableCells)
                throw table.error(
                    filled(Text::tr("the table has more than the limit of %1 cells"), limits::tableCells));
            table.addRow(row, std::exchange(cells, {}));
            column = -1;
        };
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                finishRow();
                row = std::max(row + 1, std::min(attribute(xml, "r").toInt(), 1 << 24));
            } else if (xml.name() == u"c") {
                column = columnOf(attribute(xml, "r"), column + 1);
                if (column >= mostSheetColumns)
                    throw table.error(
                        {row}, filled(Text::tr("more than the limit of %1 columns"), mostSheetColumns));
                if (QString text = cellText(xml, table, row); !text.isEmpty()) {
                    cells.resize(std::max<qsizetype>(cells.size(), column + 1));
                    cells[column] = std::move(text);
                }
            }
        });
        finishRow();
    }

    ZipArchive archive_;
    QString file_;
    Task* task_;
    QStringList strings_;
    QList<qsizetype> digitsOfStyle_;
};

} // namespace

std::vector<Table> parseXlsx(const QByteArray& bytes, const QString& file, Task* task) {
    return WorkbookReader(bytes, file, task).read();
}

} // namespace slotwise
