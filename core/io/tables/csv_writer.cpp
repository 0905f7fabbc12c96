#include "core/io/tables/csv_writer.h"

#include "core/model/lists.h"

namespace slotwise {

QByteArray csvLine(const QStringList& cells) {
    QStringList fields;
    for (QString cell : cells) {
        if (const QString start = cell.trimmed().left(1);
            !start.isEmpty() && QStringView(u"=+-@").contains(start))
            cell.prepend('\'');
        // Semicolons and tabs too, for the spreadsheets that split at them.
        if (anyOf(cell, [](QChar c) { return QStringView(u",;\"\t\r\n").contains(c); }))
            cell = '"' + cell.replace('"', "\"\"") + '"';
        fields << cell;
    }
    return fields.join(',').toUtf8() + "\r\n";
}

} // namespace slotwise
