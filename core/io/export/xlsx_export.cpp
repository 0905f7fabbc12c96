#include "core/io/export/workbook_writer.h"
#include "core/io/export/writers.h"
#include "core/text/wording.h"

#include <numeric>

namespace slotwise {
namespace {

/// With more weeks than this, they stand below each other instead of on a sheet each.
constexpr int mostWeekSheets = 100;
constexpr lxw_row_t rowsPerSheet = 1'000'000;
constexpr std::size_t mostPageBreaks = 1023;
/// In characters.
constexpr int headingWidth = 16;
constexpr int nameWidth = 30;
/// In points.
constexpr double textLineHeight = 14;
constexpr double highestRow = 409;

/// In characters, for a track of weight 1.
double columnWidthIn(const Grid& grid) {
    return grid.orientation == Grid::Orientation::DaysAcross ? nameWidth : 14;
}

/// LibreOffice does not make a row as high as its wrapped text by itself, and no program does for merged
/// cells.
int linesOf(const QString& text, double width) {
    const int room = std::max(1, static_cast<int>(0.9 * width));
    int lines = 0;
    for (const QString& paragraph : text.split('\n', Qt::SkipEmptyParts)) {
        qsizetype used = room;
        for (const QString& word : paragraph.split(' ')) {
            used += 1 + word.size();
            if (used <= room)
                continue;
            lines += 1 + static_cast<int>(std::max<qsizetype>(0, word.size() - 1) / room);
            used = (word.size() - 1) % room + 1;
        }
    }
    return lines;
}

QString cardText(const PublishedCard& card) {
    QStringList lines{card.name, card.title, card.room, card.details};
    lines.removeAll(QString());
    return lines.join('\n');
}

/// Writes a publication as the sheets of a workbook.
class TimetableBook {
public:
    TimetableBook(const Publication& publication, const QString& file)
        : publication_(publication), book_(file) {
        format_set_bold(title_);
        format_set_font_size(title_, 16);
        format_set_bold(heading_);
        format_set_bold(strong_);
        format_set_bold(room_);
        format_set_font_color(room_, 0x0a2f66);
        format_set_font_size(small_, 9);
    }

    void addOverview() {
        const Publication::Sheet sheet = publication_.overview();
        addGridSheet(sheet.title, sheet.grids.front(), true);
        worksheet_freeze_panes(book_.sheet(), 4, 1);
        addGrids(sheet);
    }

    void addWeeks(TaskControl* task) {
        stacked_ = publication_.sheetCount() > mostWeekSheets;
        for (int index = 0; index < publication_.sheetCount(); ++index) {
            const Publication::Sheet sheet = publication_.sheet(index);
            if (!stacked_ || index == 0 || book_.row() > rowsPerSheet)
                addGridSheet(stacked_ ? Text::tr("Weeks") : sheet.title, sheet.grids.front(),
                             !stacked_ && sheet.grids.size() == 1);
            addGrids(sheet);
            report(task, 0.6 * index / publication_.sheetCount());
        }
    }

    void addList(TaskControl* task) {
        QStringList headings;
        publication_.weeks().forEachListRow([&](const QStringList& cells) {
            const bool first = headings.isEmpty();
            if (first)
                headings = cells;
            if (first || book_.row() > rowsPerSheet)
                addListSheet(Text::tr("List"), headings);
            if (!first)
                addListRow(headings, cells);
            report(task, 0.7);
        });
    }

    void addUnplaced() {
        const QStringList names = publication_.weeks().unplaced();
        if (!names.isEmpty())
            addListSheet(Text::tr("Unplaced events"), {Text::tr("Unplaced events")});
        for (const QString& name : names)
            addLine(name, nullptr);
    }

    void finish(QIODevice& out) {
        setPageBreaks();
        book_.finish(out);
    }

private:
    lxw_format* boxed(lxw_color_t background) {
        lxw_format*& format = boxes_[background];
        if (format != nullptr)
            return format;
        format = book_.addFormat();
        format_set_border(format, LXW_BORDER_THIN);
        format_set_border_color(format, 0x9aa5b2);
        format_set_bg_color(format, background);
        format_set_text_wrap(format);
        format_set_align(format, LXW_ALIGN_CENTER);
        format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
        return format;
    }

    lxw_format* formatOf(const Grid& grid, const Grid::Cell& cell) {
        return boxed(cell.card >= 0 ? grid.cards[cell.card].colour : cell.isBreak ? 0xdfe3e8 : 0xffffff);
    }

    void setPageBreaks() {
        if (pageBreaks_.empty())
            return;
        pageBreaks_.resize(std::min(pageBreaks_.size(), mostPageBreaks));
        pageBreaks_.push_back(0);
        worksheet_set_h_pagebreaks(book_.sheet(), std::exchange(pageBreaks_, {}).data());
    }

    void addSheet(const QString& title) {
        setPageBreaks();
        book_.addSheet(title);
        // Workbooks know no paper above A2.
        worksheet_set_paper(book_.sheet(), publication_.paper() == Paper::A4   ? 9
                                           : publication_.paper() == Paper::A3 ? 8
                                                                               : 66);
        worksheet_set_landscape(book_.sheet());
        worksheet_fit_to_pages(book_.sheet(), 1, 0);
        const QString footer =
            "&L" + publication_.term() + "&R" + filled(Text::tr("Printed %1"), QString("&D"));
        worksheet_set_footer(book_.sheet(), footer.toUtf8().constData());
    }

    /// Grids that share a sheet share its columns, so those are all alike.
    void addGridSheet(const QString& title, const Grid& first, bool alone) {
        addSheet(title);
        worksheet_gridlines(book_.sheet(), LXW_HIDE_ALL_GRIDLINES);
        if (first.rightToLeft)
            worksheet_right_to_left(book_.sheet());
        if (alone && first.orientation == Grid::Orientation::DaysAcross)
            worksheet_fit_to_pages(book_.sheet(), 1, 1);
        widths_.assign(alone ? first.columns.size() : limits::periods, 0.8 * nameWidth);
        worksheet_set_column(book_.sheet(), 0, 0, headingWidth, nullptr);
        for (int column = 0; column < std::ssize(widths_); ++column) {
            if (alone)
                widths_[column] = columnWidthIn(first) * first.columns.tracks[column].weight;
            worksheet_set_column(book_.sheet(), column + 1, column + 1, widths_[column], nullptr);
        }
    }

    void addListSheet(const QString& title, const QStringList& headings) {
        addSheet(title);
        worksheet_freeze_panes(book_.sheet(), 1, 0);
        for (int column = 0; column < headings.size(); ++column) {
            const bool narrow = holdsNumbers(headings[column]) ||
                                QStringList{"Weekday", "Start", "End"}.contains(headings[column]);
            worksheet_set_column(book_.sheet(), column, column, narrow ? 12 : nameWidth, nullptr);
            book_.put(column, headings[column], heading_);
        }
        book_.nextRow();
    }

    static bool holdsNumbers(const QString& heading) {
        return heading == u"Day" || heading == u"Period" || heading == u"Students" || heading == u"Periods";
    }

    void addListRow(const QStringList& headings, const QStringList& cells) {
        for (int column = 0; column < cells.size(); ++column)
            if (!cells[column].isEmpty() && holdsNumbers(headings[column]))
                book_.putNumber(column, cells[column].toInt());
            else
                book_.put(column, cells[column], nullptr);
        book_.nextRow();
    }

    void addLine(const QString& text, lxw_format* format) {
        book_.put(0, text, format);
        book_.nextRow();
    }

    void setLines(double lines) {
        worksheet_set_row(book_.sheet(), book_.row(), std::min(highestRow, 4 + textLineHeight * lines),
                          nullptr);
    }

    [[nodiscard]] double widthOf(int column, int columns) const {
        return std::accumulate(widths_.begin() + column, widths_.begin() + column + columns, 0.0);
    }

    void addGrids(const Publication::Sheet& sheet) {
        for (const Grid& grid : sheet.grids) {
            if (book_.row() > 0)
                pageBreaks_.push_back(book_.row());
            setLines(1.5);
            addLine(sheet.title, title_);
            addLine(publication_.caption(), nullptr);
            addColumnHeadings(grid);
            addRows(grid);
            if (!sheet.unplaced.isEmpty())
                addLine(filled(Text::tr("Unplaced events: %1"), sheet.unplaced.join("; ")), nullptr);
            book_.nextRow();
        }
    }

    void addColumnHeadings(const Grid& grid) {
        int lines = 1;
        for (const GridAxis::Band& band : grid.columns.bands)
            lines = std::max(lines, linesOf(band.name, widthOf(band.first, band.count)));
        setLines(lines);
        book_.put(0, QString(), heading_);
        for (const GridAxis::Band& band : grid.columns.bands) {
            book_.merge(1 + band.first, band.count, 1);
            for (int column = band.first; column < band.end(); ++column)
                book_.put(1 + column, column == band.first ? band.name : QString(), heading_);
        }
        book_.nextRow();
        if (grid.orientation != Grid::Orientation::Overview)
            return;
        book_.put(0, QString(), heading_);
        for (int column = 0; column < grid.columns.size(); ++column)
            book_.put(1 + column, grid.columns.tracks[column].name, heading_);
        book_.nextRow();
    }

    void putCard(int column, const PublishedCard& card, lxw_format* format) {
        std::vector<WorkbookWriter::Run> lines{
            {card.name, strong_}, {card.title, plain_}, {card.room, room_}, {card.details, small_}};
        std::erase_if(lines, [](const WorkbookWriter::Run& line) { return line.text.isEmpty(); });
        // libxlsxwriter opens a temporary file for each cell with several fonts.
        if (stacked_ || lines.size() < 2)
            book_.put(column, cardText(card), format);
        else
            book_.put(column, lines, format);
    }

    void addRows(const Grid& grid) {
        const double usualLines = grid.orientation == Grid::Orientation::DaysAcross ? 4 : 2;
        // By column. A merged cell has its borders only if each square of it has the format.
        std::vector<const Grid::Cell*> covering(grid.columns.size());
        for (const GridAxis::Band& band : grid.rows.bands)
            for (int row = band.first; row < band.end(); ++row, book_.nextRow()) {
                for (const Grid::Cell& cell : grid.cells[row]) {
                    std::fill_n(covering.begin() + cell.column, cell.columns, &cell);
                    book_.merge(1 + cell.column, cell.columns, cell.rows);
                }
                if (row == band.first)
                    book_.merge(0, 1, band.count);
                book_.put(0, row == band.first ? band.name : QString(), heading_);
                double lines = std::max(usualLines * grid.rows.tracks[row].weight,
                                        1.0 * linesOf(band.name, headingWidth) / band.count);
                for (int column = 0; column < grid.columns.size(); ++column)
                    lines = std::max(lines, putSquare(grid, *covering[column], row, column));
                setLines(lines);
            }
    }

    /// Returns how many lines of text the row needs for it.
    double putSquare(const Grid& grid, const Grid::Cell& cell, int row, int column) {
        const bool corner = row == cell.row && column == cell.column;
        const bool labelled = corner && cell.isBreak && grid.orientation == Grid::Orientation::DaysAcross;
        if (corner && cell.card >= 0)
            putCard(1 + column, grid.cards[cell.card], formatOf(grid, cell));
        else
            book_.put(1 + column, labelled ? Text::tr("Break") : QString(), formatOf(grid, cell));
        if (cell.card < 0 || column != cell.column)
            return 0;
        return 1.0 * linesOf(cardText(grid.cards[cell.card]), widthOf(cell.column, cell.columns)) / cell.rows;
    }

    const Publication& publication_;
    WorkbookWriter book_;
    std::unordered_map<lxw_color_t, lxw_format*> boxes_;
    lxw_format* title_ = book_.addFormat();
    lxw_format* heading_ = boxed(0xeef1f5);
    lxw_format* strong_ = book_.addFormat();
    lxw_format* room_ = book_.addFormat();
    lxw_format* plain_ = book_.addFormat();
    lxw_format* small_ = book_.addFormat();
    bool stacked_ = false;
    /// Of the present sheet.
    std::vector<double> widths_;
    std::vector<lxw_row_t> pageBreaks_;
};

} // namespace

void writeXlsx(const Publication& publication, QIODevice& out, const QString& file, TaskControl* task) {
    TimetableBook book(publication, file);
    if (publication.isOverview())
        book.addOverview();
    else
        book.addWeeks(task);
    book.addList(task);
    book.addUnplaced();
    book.finish(out);
}

} // namespace slotwise
