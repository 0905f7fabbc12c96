#include "core/io/export/writers.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

constexpr const char* pageStyle = R"(
body { font: 15px/1.35 system-ui, sans-serif; color: #1c2430; max-width: 75em; margin: 1.5em auto; padding: 0 1em }
nav a { display: inline-block; margin: 0 1em .3em 0; color: #0b5cad }
section { content-visibility: auto; contain-intrinsic-size: 40em }
table { border-collapse: collapse; width: 100%; table-layout: fixed }
th, td { border: 1px solid #b9c2cd; padding: .35em .5em; vertical-align: top; overflow-wrap: anywhere }
th { background: #eef1f5; font-weight: 600 }
tr > :first-child { width: 6.5em; font-weight: 400 }
td:not(:empty) { background: #e4f0fb }
td.break { background: #dfe3e8 }
td strong, td small { display: block; white-space: pre-line }
@page { size: landscape }
@media print { nav { display: none } section { break-after: page; content-visibility: visible } }
)";

QString element(const char* tag, const QString& text) {
    return filled("<%1>%2</%1>", QString(tag), text.toHtmlEscaped());
}

QString unplacedList(const char* headingTag, const QStringList& names) {
    if (names.isEmpty())
        return {};
    QString html = element(headingTag, Text::tr("Unplaced events")) + "<ul>";
    for (const QString& name : names)
        html += element("li", name);
    return html + "</ul>\n";
}

QString weekTable(const Week& week, const Weeks::Page& page) {
    const std::vector<int>& lanes = page.lanes.counts;
    QString html = "<table><tr><td></td>";
    for (int day = 0; day < week.dayCount(); ++day)
        html +=
            filled(R"(<th scope="col" colspan="%1">%2</th>)", lanes[day], dayName(week, day).toHtmlEscaped());
    const WeekCells cells(week, page.lanes);
    for (int period = 0; period < week.periodCount(); ++period) {
        html += "</tr>\n<tr><th scope=\"row\">" + periodName(week, period).toHtmlEscaped() + "</th>";
        for (const WeekCells::Cell& cell : cells.startingIn(period)) {
            html += filled(R"(<td colspan="%1" rowspan="%2"%3>)", cell.columns, cell.periods,
                           QString(cell.isBreak ? R"( class="break")" : ""));
            if (cell.block >= 0)
                html += element("strong", page.entries[cell.block].event) +
                        element("small", page.entries[cell.block].details);
            html += "</td>";
        }
    }
    return html + "</tr></table>\n";
}

} // namespace

void writeHtml(const Weeks& weeks, QIODevice& out, Task* task) {
    const auto write = [&](const QString& html) { out.write(html.toUtf8()); };
    const QString title = weeks.project().name.empty() ? Text::tr("Timetable") : toText(weeks.project().name);
    write(filled("<!DOCTYPE html>\n<html lang=\"%1\"><head><meta charset=\"utf-8\">\n"
                 "<meta name=\"viewport\" content=\"width=device-width, "
                 "initial-scale=1\">\n%2<style>%3</style></head><body>\n%4\n",
                 QLocale().bcp47Name(), element("title", title), QString(pageStyle), element("h1", title)));
    if (!weeks.single()) {
        write("<nav>");
        for (int index = 0; index < weeks.count(); ++index)
            write(filled("<a href=\"#week%1\">%2</a>\n", index,
                         subjectTitle(weeks.instance(), weeks.subject(index)).toHtmlEscaped()));
        write("</nav>\n" + unplacedList("h2", weeks.unplaced()));
    }
    for (int index = 0; index < weeks.count(); ++index) {
        const Weeks::Page page = weeks.page(index);
        write(filled("<section id=\"week%1\">%2\n%3%4</section>\n", index, element("h2", page.title),
                     weekTable(weeks.instance().week(), page), unplacedList("h3", page.unplaced)));
        report(task, static_cast<double>(index) / weeks.count());
    }
    write("</body></html>\n");
}

} // namespace slotwise
