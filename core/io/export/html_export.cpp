#include "core/io/export/html_assets.h"
#include "core/io/export/writers.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

/// With more weeks than this, a browser lays out only those in view.
constexpr int manyWeeks = 40;

/// Nothing for an empty text.
QString element(const char* tag, const QString& text) {
    return text.isEmpty()
               ? QString()
               : filled("<%1%2>%3</%1>", QString(tag), QString(text.isRightToLeft() ? " dir=\"rtl\"" : ""),
                        printable(text).toHtmlEscaped());
}

QString unplacedList(const char* headingTag, const QStringList& names) {
    if (names.isEmpty())
        return {};
    QString html = element(headingTag, Text::tr("Unplaced events")) + "<ul>";
    for (const QString& name : names)
        html += element("li", name);
    return html + "</ul>\n";
}

QString spans(int columns, int rows) {
    return (columns > 1 ? filled(R"( colspan="%1")", columns) : QString()) +
           (rows > 1 ? filled(R"( rowspan="%1")", rows) : QString());
}

/// Where a phone lists it: a day's heading has the period -1.
int listOrder(int day, int period) {
    return day * (limits::periods + 1) + period + 1;
}

QString bandHeading(const Grid& grid, bool ofColumns, int index) {
    const GridAxis::Band& band = (ofColumns ? grid.columns : grid.rows).bands[index];
    const bool isDay =
        grid.orientation == (ofColumns ? Grid::Orientation::DaysAcross : Grid::Orientation::DaysDown);
    return filled(R"(<th scope="%1" %2%3><span>%4</span></th>)", QString(ofColumns ? "col" : "row"),
                  isDay ? filled(R"(class="day" style="order:%1")", listOrder(grid.firstDay + index, -1))
                        : QStringLiteral(R"(dir="auto")"),
                  ofColumns ? spans(band.count, 1) : spans(1, band.count), band.name.toHtmlEscaped());
}

QString tableCell(const Grid& grid, const Grid::Cell& cell) {
    const QString start = "<td" + spans(cell.columns, cell.rows);
    if (cell.isBreak)
        return start + R"( class="break">)" +
               (grid.orientation == Grid::Orientation::DaysAcross ? Text::tr("Break").toHtmlEscaped()
                                                                  : QString()) +
               "</td>";
    if (cell.card < 0)
        return start + "></td>";
    const PublishedCard& card = grid.cards[cell.card];
    return start +
           filled(R"( class="card" style="background:%1;order:%2">)", QString::asprintf("#%06x", card.colour),
                  listOrder(card.day, card.firstPeriod)) +
           "<time dir=\"auto\">" + card.time.toHtmlEscaped() + "</time>" + element("strong", card.name) +
           element("span", card.title) + element("b", card.room) + element("small", card.details) + "</td>";
}

QString gridTable(const Grid& grid) {
    const bool overview = grid.orientation == Grid::Orientation::Overview;
    const double weight = grid.columns.weight();
    QString html =
        filled(R"(<div class="grid %1"%2><table%3 style="--width:%4em"><colgroup><col>)",
               QString(overview ? "overview" : "week"), QString(grid.rightToLeft ? R"( dir="rtl")" : ""),
               QString(grid.orientation == Grid::Orientation::DaysAcross ? "" : R"( class="dense")"),
               qRound(9 + weight * (grid.orientation == Grid::Orientation::DaysAcross ? 7.5
                                    : overview                                        ? 6.5
                                                                                      : 5.5)));
    // Columns without a width share what the narrow ones leave.
    for (const GridAxis::Track& track : grid.columns.tracks)
        html += track.weight < 1 ? filled(R"(<col style="width:%1%">)",
                                          QString::number(88 * track.weight / weight, 'f', 2))
                                 : QStringLiteral("<col>");
    html += filled("</colgroup>\n<thead><tr><th class=\"corner\"%1></th>", spans(1, overview ? 2 : 1));
    for (int index = 0; index < std::ssize(grid.columns.bands); ++index)
        html += bandHeading(grid, true, index);
    if (overview) {
        html += "</tr>\n<tr>";
        for (const GridAxis::Track& track : grid.columns.tracks)
            html += R"(<th scope="col" dir="auto">)" + track.name.toHtmlEscaped() + "</th>";
    }
    html += "</tr></thead><tbody>\n";
    for (int index = 0; index < std::ssize(grid.rows.bands); ++index) {
        const GridAxis::Band& band = grid.rows.bands[index];
        for (int row = band.first; row < band.end(); ++row) {
            html += "<tr>" + (row == band.first ? bandHeading(grid, false, index) : QString());
            for (const Grid::Cell& cell : grid.cells[row])
                html += tableCell(grid, cell);
            html += "</tr>\n";
        }
    }
    return html + "</tbody></table></div>\n";
}

QString sheetSection(const QString& attribute, const Publication::Sheet& sheet, const QString& footer) {
    QString html = "<section " + attribute + '>' + element("h2", sheet.title) + '\n';
    for (const Grid& grid : sheet.grids)
        html += gridTable(grid);
    return html + unplacedList("h3", sheet.unplaced) + footer + "</section>\n";
}

QString pageHead(const Publication& publication) {
    const QString title = publication.title().isEmpty() ? Text::tr("Timetable") : publication.title();
    const QSize paper = sizeOf(publication.paper());
    return filled("<!DOCTYPE html>\n<html lang=\"%1\"><head><meta charset=\"utf-8\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                  "<title>%2</title><style>%3@page { size: %4mm %5mm; margin: 12mm }\n</style></head>\n"
                  "<body%6><header>%7%8</header>\n",
                  QLocale().bcp47Name(), title.toHtmlEscaped(), QString(webPageStyle), paper.width(),
                  paper.height(), QString(publication.sheetCount() > manyWeeks ? R"( class="many")" : ""),
                  element("h1", title), element("p", publication.term()));
}

} // namespace

void writeHtml(const Publication& publication, QIODevice& out, TaskControl* task) {
    const auto write = [&](const QString& html) { out.write(html.toUtf8()); };
    const bool single = publication.weeks().single();
    write(pageHead(publication));
    if (!single) {
        write(filled(
            R"(<input id="search" type="search" dir="auto" placeholder="%1" aria-label="%1" hidden><nav>)",
            Text::tr("Find your week").toHtmlEscaped()));
        for (int index = 0; index < publication.sheetCount(); ++index)
            write(filled("<a href=\"#week%1\" dir=\"auto\">%2</a>\n", index,
                         publication.sheetTitle(index).toHtmlEscaped()));
        write(filled("</nav><p id=\"nothing\" role=\"status\" hidden>%1</p>\n",
                     Text::tr("No week matches.").toHtmlEscaped()));
    }
    const QString footer = "<footer>" + element("div", publication.caption()) +
                           element("div", publication.printedOn()) + "</footer>";
    if (publication.isOverview())
        write(sheetSection(R"(class="other")", publication.overview(), footer));
    for (int index = 0; index < publication.sheetCount(); ++index) {
        write(sheetSection(filled(R"(id="week%1")", index), publication.sheet(index), footer));
        report(task, static_cast<double>(index) / publication.sheetCount());
    }
    if (const QStringList unplaced = publication.weeks().unplaced(); !single && !unplaced.isEmpty())
        write(R"(<section class="other">)" + unplacedList("h2", unplaced) + footer + "</section>\n");
    write(element("footer", publication.printedOn()));
    if (!single)
        write("<script>" + QString(webPageSearch) + "</script>");
    write("</body></html>\n");
}

} // namespace slotwise
