#include "core/io/export/workbook_writer.h"

#include "core/io/export/cards.h"
#include "core/io/export/publication.h"
#include "core/io/files.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <zip.h>

namespace slotwise {
namespace {

constexpr const char* packedName = "timetable.xlsx";
constexpr int longestCell = 32'767;
/// So that a cell's runs fit in it together, with their markup.
constexpr int longestRun = 1'000;

/// Spreadsheets read _x0041_ as an A.
const QRegularExpression& startOfEscape() {
    static const QRegularExpression pattern("_(?=x[0-9a-fA-F]{4}_)");
    return pattern;
}

QByteArray cellText(const QString& text, int longest) {
    QString escaped = printable(text.left(longest)).replace(startOfEscape(), "_x005F_");
    // libxlsxwriter takes a string in <r>…</r> for ready-made XML.
    if (escaped.startsWith("<r>") && escaped.endsWith("</r>"))
        escaped += ' ';
    return escaped.left(longestCell).toUtf8();
}

/// None if the part is not well-formed XML.
std::optional<qint64> countCells(zip_t* archive, zip_int64_t index) {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> part(zip_fopen_index(archive, index, 0),
                                                                  zip_fclose);
    QXmlStreamReader xml;
    QByteArray piece(1 << 16, Qt::Uninitialized);
    qint64 cells = 0;
    int depth = 0;
    bool closed = false;
    for (zip_int64_t size = 0; part && (size = zip_fread(part.get(), piece.data(), piece.size())) != 0;) {
        if (size < 0)
            return std::nullopt;
        xml.addData(piece.first(size));
        while (!closed && xml.readNext() != QXmlStreamReader::Invalid)
            if (xml.isStartElement()) {
                ++depth;
                cells += xml.name() == u"c" ? 1 : 0;
            } else if (xml.isEndElement()) {
                closed = --depth == 0;
            }
    }
    return closed ? std::optional(cells) : std::nullopt;
}

/// libxlsxwriter misses failed writes to its temporary files, and packs whatever they hold.
bool isWholeWorkbook(const QString& path, qint64 cells) {
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open(QFile::encodeName(path).constData(), ZIP_RDONLY, nullptr), zip_discard);
    for (zip_int64_t index = 0; archive && index < zip_get_num_entries(archive.get(), 0); ++index) {
        const std::optional<qint64> found = countCells(archive.get(), index);
        if (!found)
            return false;
        cells -= *found;
    }
    return archive && cells == 0;
}

} // namespace

WorkbookWriter::WorkbookWriter(QString file) : file_(std::move(file)) {
    if (!folder_.isValid())
        throw writeFailure(file_, folder_.errorString());
    QByteArray folder = QFile::encodeName(folder_.path());
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    options.tmpdir = folder.data();
    workbook_ = workbook_new_opt(QFile::encodeName(folder_.filePath(packedName)).constData(), &options);
    check(workbook_ != nullptr ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
    lxw_doc_properties properties{};
    properties.created = publishingTime().toSecsSinceEpoch();
    workbook_set_properties(workbook_, &properties);
}

WorkbookWriter::~WorkbookWriter() {
    // Closing is the only way to have libxlsxwriter release its temporary files.
    if (workbook_ != nullptr)
        workbook_close(workbook_);
}

/// A sheet's name is short, unique whatever its case, and free of some characters.
void WorkbookWriter::addSheet(const QString& title) {
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'\x{10000}-\x{10ffff}])");
    QString stem = printableLine(title).replace(forbidden, "_").replace(startOfEscape(), "-").left(26);
    if (stem.isEmpty())
        stem = "_";
    QString name = stem;
    for (int number = 2; sheetNames_.contains(name.toCaseFolded()); ++number)
        name = filled("%1 %2", stem, number);
    sheetNames_ << name.toCaseFolded();
    sheet_ = workbook_add_worksheet(workbook_, name.toUtf8().constData());
    check(sheet_ != nullptr ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    row_ = 0;
}

void WorkbookWriter::put(int column, const QString& text, lxw_format* format) {
    if (!text.isEmpty() || format != nullptr)
        wrote(worksheet_write_string(sheet_, row_, column, cellText(text, longestCell).constData(), format));
}

void WorkbookWriter::put(int column, const std::vector<Run>& lines, lxw_format* format) {
    std::vector<QByteArray> texts(lines.size());
    std::vector<lxw_rich_string_tuple> runs(lines.size());
    std::vector<lxw_rich_string_tuple*> list(lines.size() + 1);
    for (std::size_t index = 0; index < lines.size(); ++index) {
        texts[index] = (index > 0 ? "\n" : "") + cellText(lines[index].text, longestRun);
        runs[index] = {lines[index].font, texts[index].data()};
        list[index] = &runs[index];
    }
    wrote(worksheet_write_rich_string(sheet_, row_, column, list.data(), format));
}

void WorkbookWriter::putNumber(int column, int number) {
    wrote(worksheet_write_number(sheet_, row_, column, number, nullptr));
}

void WorkbookWriter::merge(int column, int columns, int rows) {
    // With a format it would write blanks below, and so end the present row.
    if (columns > 1 || rows > 1)
        check(
            worksheet_merge_range(sheet_, row_, column, row_ + rows - 1, column + columns - 1, "", nullptr));
}

void WorkbookWriter::finish(QIODevice& out) {
    QFile packed(folder_.filePath(packedName));
    if (workbook_close(std::exchange(workbook_, nullptr)) != LXW_NO_ERROR ||
        !isWholeWorkbook(packed.fileName(), cellCount_))
        check(LXW_ERROR_CREATING_TMPFILE);
    if (!packed.open(QIODevice::ReadOnly))
        throw writeFailure(file_, packed.errorString());
    out.write(packed.readAll());
}

void WorkbookWriter::check(lxw_error fault) const {
    if (fault == LXW_ERROR_CREATING_TMPFILE || fault == LXW_ERROR_READING_TMPFILE)
        throw writeFailure(
            file_, filled(Text::tr("its parts were cut short in %1, by a full disk or a limit on files"),
                          QDir::tempPath()));
    if (fault != LXW_NO_ERROR)
        throw writeFailure(file_, lxw_strerror(fault));
}

void WorkbookWriter::wrote(lxw_error fault) {
    check(fault);
    ++cellCount_;
}

} // namespace slotwise
