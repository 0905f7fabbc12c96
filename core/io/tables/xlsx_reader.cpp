#include "core/io/tables/number_format.h"
#include "core/io/tables/workbook.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QUrl>

namespace slotwise {
namespace {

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

struct XlsxCellContent {
    QString text;
    bool formula = false;
};

/// What a string or a cell holds, without phonetic guides. Some programs write both a value and a text.
XlsxCellContent contentsWithin(QXmlStreamReader& xml) {
    QString text;
    QString value;
    bool formula = false;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement()) {
            --depth;
        } else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v")) {
            QString& target = xml.name() == u"t" ? text : value;
            target += xml.readElementText();
        } else if (xml.isStartElement() && (xml.name() == u"rPh" || xml.name() == u"f")) {
            formula = formula || xml.name() == u"f";
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            ++depth;
        }
    }
    return {unescaped(text.isEmpty() ? value : text), formula};
}

/// The column from 0 and the row from 1 of a reference such as B7. The column is -1 if it has none.
QPoint positionOf(const QString& reference) {
    int column = 0;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(4, reference.size()) && reference[at] >= 'A' && reference[at] <= 'Z';
         ++at)
        column = column * 26 + reference[at].unicode() - 'A' + 1;
    return {column - 1, std::clamp(reference.sliced(at).toInt(), 0, Workbook::mostRows)};
}

class XlsxReader {
public:
    XlsxReader(const QByteArray& bytes, const QString& file, TaskControl* task) : book_(bytes, file, task) {}

    std::vector<Table> read() && {
        QString main = "xl/workbook.xml";
        if (book_.has("_rels/.rels"))
            for (const Relation& relation : relationsOf({}))
                if (relation.type == "officeDocument")
                    main = relation.part;
        const QHash<QString, Relation> relations = relationsOf(main);
        for (const Relation& relation : relations) {
            if (relation.type == "sharedStrings" && book_.has(relation.part))
                readSharedStrings(relation.part);
            if (relation.type == "styles" && book_.has(relation.part))
                readFormats(relation.part);
        }
        book_.forEachElement(main, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr")
                from1904_ = isSet(xml, "date1904");
            // A module of macros is listed as a sheet without a part.
            const QString id = Workbook::attribute(xml, "id");
            if (xml.name() != u"sheet" || id.isEmpty())
                return;
            book_.beginSheet(Workbook::attribute(xml, "name"),
                             Workbook::attribute(xml, "state").endsWith("hidden", Qt::CaseInsensitive));
            readSheet(relations.value(id).part);
        });
        return std::move(book_).sheets();
    }

private:
    struct Relation {
        QString type;
        QString part;
    };

    static bool isSet(const QXmlStreamReader& xml, const char* flag) {
        const QString value = Workbook::attribute(xml, flag);
        return value == "1" || value == "true";
    }

    /// By their ids. The package's own are those of no part.
    QHash<QString, Relation> relationsOf(const QString& part) {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        QHash<QString, Relation> relations;
        book_.forEachElement(
            folder + "_rels/" + part.sliced(folder.size()) + ".rels", [&](QXmlStreamReader& xml) {
                const QString target =
                    QUrl::fromPercentEncoding(Workbook::attribute(xml, "Target").toUtf8()).replace('\\', '/');
                relations[Workbook::attribute(xml, "Id")] = {
                    Workbook::attribute(xml, "Type").section('/', -1),
                    QDir::cleanPath(target.startsWith('/') ? target.sliced(1) : folder + target)};
            });
        return relations;
    }

    void readSharedStrings(const QString& part) {
        book_.forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings_ << contentsWithin(xml).text;
        });
    }

    void readFormats(const QString& part) {
        QHash<int, QString> stated;
        bool inCellStyles = false;
        book_.forEachElement(part, [&](QXmlStreamReader& xml) {
            const int id = Workbook::attribute(xml, "numFmtId").toInt();
            if (xml.name() == u"numFmt")
                stated[id] = Workbook::attribute(xml, "formatCode");
            else if (xml.name() == u"cellXfs" || xml.name() == u"cellStyleXfs")
                inCellStyles = xml.name() == u"cellXfs";
            else if (inCellStyles && xml.name() == u"xf")
                formatOfStyle_ << stated.value(id, builtInFormat(id));
        });
    }

    QString cellText(QXmlStreamReader& xml, int row) {
        const QString type = Workbook::attribute(xml, "t");
        const int style = Workbook::attribute(xml, "s").toInt();
        XlsxCellContent cell = contentsWithin(xml);
        // A formula whose result is an empty text has the type str.
        if (cell.text.isEmpty())
            return cell.formula && type != "str" ? uncalculatedCell.toString() : QString();
        bool numeric = false;
        if (type == "s") {
            const int index = cell.text.toInt(&numeric);
            if (!numeric || index < 0 || index >= strings_.size())
                throw book_.error(row, Text::tr("this part of the workbook is damaged"));
            return strings_[index];
        }
        if (type == "b")
            return cell.text == "1" ? "TRUE" : "FALSE";
        const double number = cell.text.toDouble(&numeric);
        if (!numeric || !(type.isEmpty() || type == "n"))
            return std::move(cell.text);
        return shownAs(number, formatOfStyle_.value(style), from1904_);
    }

    void readSheet(const QString& part) {
        int row = 0;
        int column = -1;
        bool hidden = false;
        book_.forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                row = std::max(row + 1, std::min(Workbook::attribute(xml, "r").toInt(), Workbook::mostRows));
                column = -1;
                hidden = isSet(xml, "hidden");
            } else if (xml.name() == u"c") {
                const int stated = positionOf(Workbook::attribute(xml, "r")).x();
                column = stated >= 0 ? stated : column + 1;
                book_.setCell(row, column, cellText(xml, row));
                if (hidden)
                    book_.hideRow(row);
            } else if (xml.name() == u"mergeCell") {
                const QString range = Workbook::attribute(xml, "ref");
                book_.merge({positionOf(range.section(':', 0, 0)), positionOf(range.section(':', -1))});
            }
        });
    }

    Workbook book_;
    QStringList strings_;
    QStringList formatOfStyle_;
    bool from1904_ = false;
};

} // namespace

std::vector<Table> parseXlsx(const QByteArray& bytes, const QString& file, TaskControl* task) {
    return XlsxReader(bytes, file, task).read();
}

} // namespace slotwise
