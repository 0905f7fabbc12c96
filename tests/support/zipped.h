#pragma once

#include <QByteArray>
#include <QMap>
#include <zip.h>

namespace slotwise::test {

/// A zip archive of the named parts.
inline QByteArray zipped(const QMap<QByteArray, QByteArray>& parts) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        const zip_int64_t index =
            zip_file_add(archive, part.key().constData(),
                         zip_source_buffer(archive, part->constData(), part->size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    zip_stat_t info;
    zip_source_stat(memory, &info);
    QByteArray bytes(static_cast<qsizetype>(info.size), Qt::Uninitialized);
    zip_source_open(memory);
    zip_source_read(memory, bytes.data(), info.size);
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

/// A workbook of one sheet, from the XML of its parts.
inline QByteArray workbookOf(const QByteArray& sheet, const QByteArray& strings = "<sst/>",
                             const QByteArray& styles = "<styleSheet/>") {
    return zipped({{"xl/workbook.xml",
                    "<workbook xmlns:r='r'><sheets><sheet name='Data' r:id='a'/></sheets></workbook>"},
                   {"xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id='a' Target='/xl/sheet.xml'/>"
                    "<Relationship Id='b' Type='x/sharedStrings' Target='strings.xml'/>"
                    "<Relationship Id='c' Type='x/styles' Target='styles.xml'/></Relationships>"},
                   {"xl/sheet.xml", sheet},
                   {"xl/strings.xml", strings},
                   {"xl/styles.xml", styles}});
}

/// An OpenDocument spreadsheet, from the XML of its contents.
inline QByteArray odsOf(const QByteArray& content) {
    return zipped({{"content.xml", content}});
}

} // namespace slotwise::test
