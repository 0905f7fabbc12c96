#include "core/io/export/writers.h"
#include "core/text/wording.h"

#include <QFile>
#include <QRegularExpression>
#include <QSet>
#include <QTemporaryDir>
#include <xlsxwriter.h>

namespace slotwise {
namespace {

/// With more weeks than this, they stand below each other instead of on a sheet each.
constexpr int mostWeekSheets = 100;
/// In characters.
constexpr int dayColumnWidth = 30;
constexpr int longestCell = 32'767;
constexpr lxw_row_t rowsPerSheet = 1'000'000;

/// Writes every name as a string, so none becomes a formula.
class WorkbookWriter {
public:
    WorkbookWriter(const QString& path, QString shownAs) : file_(std::move(shownAs)) {
        lxw_workbook_options options{};
        options.constant_memory = LXW_TRUE;
        workbook_ = workbook_new_opt(QFile::encodeName(path).constData(), &options);
        check(workbook_ != nullptr ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
        title_ = workbook_add_format(workbook_);
        format_set_bold(title_);
        format_set_font_size(title_, 16);
        heading_ = boxed(0xeef1f5);
        format_set_bold(heading_);
        empty_ = boxed(0xffffff);
        booked_ = boxed(0xe4f0fb);
    }
    ~WorkbookWriter() {
        // Closing is the only way to have libxlsxwriter release its temporary files.
        if (workbook_ != nullptr)
            workbook_close(workbook_);
    }
    WorkbookWriter(const WorkbookWriter&) = delete;
    WorkbookWriter& operator=(const WorkbookWriter&) = delete;

    void close() { check(workbook_close(std::exchange(workbook_, nullptr))); }

    void addWeeks(const Weeks& weeks, Task* task) {
        const Week& week = weeks.instance().week();
        for (int index = 0; index < weeks.count(); ++index) {
            const Weeks::Page page = weeks.page(index);
            if (weeks.count() <= mostWeekSheets || index == 0 || row_ > rowsPerSheet) {
                addSheet(weeks.count() <= mostWeekSheets ? page.title : Text::tr("Weeks"));
                worksheet_set_column(sheet_, 0, 0, 13, nullptr);
                worksheet_set_column(sheet_, 1, WeekCells(week, page.lanes).firstColumnOf(week.dayCount()),
                                     dayColumnWidth, nullptr);
                worksheet_set_landscape(sheet_);
                worksheet_fit_to_pages(sheet_, 1, 0);
            }
            addWeek(week, page);
            report(task, 0.6 * index / weeks.count());
        }
    }

    void addList(const Weeks& weeks, Task* task) {
        QStringList headings;
        weeks.forEachListRow([&](const QStringList& cells) {
            const bool first = headings.isEmpty();
            if (first)
                headings = cells;
            if (first || row_ > rowsPerSheet) {
                addSheet(Text::tr("List"));
                for (int column = 0; column < headings.size(); ++column)
                    worksheet_set_column(
                        sheet_, column, column,
                        headings[column] == "Event" || headings[column] == "Teachers" ? dayColumnWidth : 14,
                        nullptr);
                worksheet_freeze_panes(sheet_, 1, 0);
                addRow(headings, heading_);
            }
            if (first)
                return;
            fitRow(cells, 1);
            for (int column = 0; column < cells.size(); ++column) {
                const QString& heading = headings[column];
                if (!cells[column].isEmpty() && (heading == "Day" || heading == "Period" ||
                                                 heading == "Students" || heading == "Periods"))
                    check(worksheet_write_number(sheet_, row_, column, cells[column].toInt(), nullptr));
                else
                    put(column, cells[column], nullptr);
            }
            ++row_;
            report(task, 0.7);
        });
    }

    void addUnplaced(const QStringList& names) {
        if (names.isEmpty())
            return;
        addSheet(Text::tr("Unplaced events"));
        worksheet_set_column(sheet_, 0, 0, 40, nullptr);
        addRow({Text::tr("Unplaced events")}, heading_);
        for (const QString& name : names)
            addRow({name}, nullptr);
    }

private:
    void check(lxw_error fault) const {
        if (fault != LXW_NO_ERROR)
            throw FileError(file_, filled(Text::tr("cannot be written: %1"), QString(lxw_strerror(fault))));
    }

    lxw_format* boxed(lxw_color_t background) {
        lxw_format* format = workbook_add_format(workbook_);
        format_set_border(format, LXW_BORDER_THIN);
        format_set_border_color(format, 0xb9c2cd);
        format_set_bg_color(format, background);
        format_set_text_wrap(format);
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
        return format;
    }

    /// A sheet's name is short, unique whatever its case, and free of some characters.
    void addSheet(const QString& title) {
        static const QRegularExpression forbidden(R"([\[\]:*?/\\'\x00-\x1f\x{10000}-\x{10ffff}])");
        const QString stem = QString(title).replace(forbidden, "_").left(26);
        QString name = stem;
        for (int number = 2; sheetNames_.contains(name.toLower()); ++number)
            name = filled("%1 %2", stem, number);
        sheetNames_ << name.toLower();
        sheet_ = workbook_add_worksheet(workbook_, name.toUtf8().constData());
        check(sheet_ != nullptr ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
        row_ = 0;
    }

    void put(int column, QString text, lxw_format* format) {
        // libxlsxwriter takes a string in <r>…</r> for ready-made XML.
        if (text.startsWith("<r>") && text.endsWith("</r>"))
            text += ' ';
        check(worksheet_write_string(sheet_, row_, column, text.left(longestCell).toUtf8().constData(),
                                     format));
    }

    static QString textOf(const Weeks::Entry& entry) { return entry.event + '\n' + entry.details; }

    /// Without a format the merge writes no blanks below, which would end the present row.
    void putBlock(int column, int columns, int rows, const QString& text, lxw_format* format) {
        if (columns > 1 || rows > 1)
            check(worksheet_merge_range(sheet_, row_, column, row_ + rows - 1, column + columns - 1, "",
                                        nullptr));
        for (int offset = 0; offset < columns; ++offset)
            put(column + offset, offset == 0 ? text : QString(), format);
    }

    /// LibreOffice does not make a row as high as its wrapped text by itself.
    void fitRow(const QStringList& cells, int leastLines) {
        qsizetype lines = leastLines;
        for (const QString& cell : cells) {
            qsizetype needed = 0;
            for (const QString& line : cell.split('\n'))
                needed += 1 + line.size() / dayColumnWidth;
            lines = std::max(lines, needed);
        }
        constexpr double lineHeight = 15;
        constexpr double highestRow = 409;
        if (lines > 1)
            worksheet_set_row(sheet_, row_, std::min(highestRow, lineHeight * static_cast<double>(lines)),
                              nullptr);
    }

    void addRow(const QStringList& cells, lxw_format* format) {
        for (int column = 0; column < cells.size(); ++column)
            put(column, cells[column], format);
        ++row_;
    }

    void addWeek(const Week& week, const Weeks::Page& page) {
        addRow({page.title}, title_);
        const WeekCells cells(week, page.lanes);
        put(0, {}, heading_);
        for (int day = 0; day < week.dayCount(); ++day)
            putBlock(1 + cells.firstColumnOf(day), page.lanes.counts[day], 1, dayName(week, day), heading_);
        ++row_;
        // By column: the block that reaches down into the row. Rows are written once, from the top.
        std::vector<int> coveredUntil(cells.firstColumnOf(week.dayCount()));
        for (int period = 0; period < week.periodCount(); ++period, ++row_) {
            QStringList singles;
            for (const WeekCells::Cell& cell : cells.startingIn(period))
                if (cell.block >= 0 && cell.periods == 1)
                    singles << textOf(page.entries[cell.block]);
            fitRow(singles, 2);
            put(0, periodName(week, period), heading_);
            for (int column = 0; column < std::ssize(coveredUntil); ++column)
                if (coveredUntil[column] > period)
                    put(1 + column, {}, booked_);
            for (const WeekCells::Cell& cell : cells.startingIn(period)) {
                putBlock(1 + cell.column, cell.columns, cell.periods,
                         cell.block >= 0 ? textOf(page.entries[cell.block]) : QString(),
                         cell.block >= 0 ? booked_
                         : cell.isBreak  ? heading_
                                         : empty_);
                std::fill_n(coveredUntil.begin() + cell.column, cell.columns, period + cell.periods);
            }
        }
        if (!page.unplaced.isEmpty())
            addRow({filled(Text::tr("Unplaced events: %1"), page.unplaced.join("; "))}, nullptr);
        ++row_;
    }

    QString file_;
    lxw_workbook* workbook_ = nullptr;
    lxw_worksheet* sheet_ = nullptr;
    lxw_row_t row_ = 0;
    lxw_format* title_ = nullptr;
    lxw_format* heading_ = nullptr;
    lxw_format* empty_ = nullptr;
    lxw_format* booked_ = nullptr;
    /// Excel keeps "History" for itself.
    QSet<QString> sheetNames_{"history"};
};

} // namespace

void writeXlsx(const Weeks& weeks, QIODevice& out, const QString& file, Task* task) {
    // libxlsxwriter writes only to a path of its own.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw FileError(file, filled(Text::tr("cannot be written: %1"), folder.errorString()));
    QFile packed(folder.filePath("timetable.xlsx"));
    WorkbookWriter workbook(packed.fileName(), file);
    workbook.addWeeks(weeks, task);
    workbook.addList(weeks, task);
    workbook.addUnplaced(weeks.unplaced());
    workbook.close();
    if (!packed.open(QIODevice::ReadOnly))
        throw FileError(file, filled(Text::tr("cannot be written: %1"), packed.errorString()));
    out.write(packed.readAll());
}

} // namespace slotwise
