#include "core/io/tables/workbook.h"

#include <QSet>

namespace slotwise {
namespace {

int repeatCount(const QXmlStreamReader& xml, const char* name, int most) {
    return static_cast<int>(std::clamp<qint64>(Workbook::attribute(xml, name).toLongLong(), 1, most));
}

/// The paragraphs of a cell, which hold its value as it is shown. Comments and drawings are left out.
std::optional<QString> paragraphsWithin(QXmlStreamReader& xml) {
    constexpr int mostSpaces = 8;
    QString text;
    bool any = false;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement()) {
            --depth;
        } else if (xml.isCharacters() && depth > 1) {
            text += xml.text();
        } else if (xml.isStartElement() && depth == 1 && xml.name() != u"p") {
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            ++depth;
            any = true;
            if (xml.name() == u"s")
                text += QString(repeatCount(xml, "c", mostSpaces), ' ');
            else if (xml.name() == u"tab")
                text += '\t';
            else if (xml.name() == u"line-break" || (xml.name() == u"p" && !text.isEmpty()))
                text += '\n';
        }
    }
    return any ? std::optional(text) : std::nullopt;
}

class OdsReader {
public:
    OdsReader(const QByteArray& bytes, const QString& file, TaskControl* task) : book_(bytes, file, task) {}

    std::vector<Table> read() && {
        QString style;
        QSet<QString> hiddenStyles;
        book_.forEachElement("content.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"style") {
                style = Workbook::attribute(xml, "name");
            } else if (xml.name() == u"table-properties" && Workbook::attribute(xml, "display") == "false") {
                hiddenStyles << style;
            } else if (xml.name() == u"table") {
                book_.beginSheet(Workbook::attribute(xml, "name"),
                                 hiddenStyles.contains(Workbook::attribute(xml, "style-name")));
                row_ = 1;
                repeats_ = 0;
            } else if (xml.name() == u"table-row") {
                row_ = std::min(row_ + repeats_, Workbook::mostRows);
                repeats_ = repeatCount(xml, "number-rows-repeated", Workbook::mostRows);
                column_ = 0;
                const QString visibility = Workbook::attribute(xml, "visibility");
                hidden_ = visibility == "collapse" || visibility == "filter";
            } else if (xml.name() == u"table-cell" || xml.name() == u"covered-table-cell") {
                readCell(xml);
            }
        });
        return std::move(book_).sheets();
    }

private:
    void readCell(QXmlStreamReader& xml) {
        const int first = column_;
        column_ = std::min(first + repeatCount(xml, "number-columns-repeated", Workbook::mostColumns),
                           2 * Workbook::mostColumns);
        if (const int rows = repeatCount(xml, "number-rows-spanned", Workbook::mostRows); rows > 1)
            book_.merge({first, row_, 1, rows});
        const bool covered = xml.name() == u"covered-table-cell";
        const bool uncalculated = !Workbook::attribute(xml, "formula").isEmpty() &&
                                  Workbook::attribute(xml, "value-type").isEmpty();
        const QString value = Workbook::attribute(xml, "value") + Workbook::attribute(xml, "string-value");
        // LibreOffice gives an empty result an empty paragraph, and no type.
        const QString text =
            paragraphsWithin(xml).value_or(uncalculated ? uncalculatedCell.toString() : value);
        if (covered || text.isEmpty())
            return;
        book_.checkRoomFor(qint64{repeats_} * (column_ - first + Workbook::cellsForARow));
        for (int row = row_; row < row_ + repeats_; ++row) {
            for (int column = first; column < std::max(column_, first + 1); ++column)
                book_.setCell(row, column, text);
            if (hidden_)
                book_.hideRow(row);
        }
    }

    Workbook book_;
    int row_ = 1;
    int repeats_ = 0;
    int column_ = 0;
    bool hidden_ = false;
};

} // namespace

std::vector<Table> parseOds(const QByteArray& bytes, const QString& file, TaskControl* task) {
    return OdsReader(bytes, file, task).read();
}

} // namespace slotwise
