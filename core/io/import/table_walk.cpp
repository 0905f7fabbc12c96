#include "core/io/import/table_walk.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

constexpr int mostRowsListed = 8;
constexpr int mostColumnsListed = 20;

QString quotedList(const QStringList& names) {
    QStringList quoted;
    for (const QString& name : names.mid(0, mostColumnsListed))
        quoted << filled(Text::tr("“%1”"), excerpt(name));
    const int more = static_cast<int>(names.size() - quoted.size());
    return more > 0 ? filled(Text::tr("%1 and %n more", nullptr, more), quoted.join(", "))
                    : quoted.join(", ");
}

} // namespace

QStringList TableReport::lines() const {
    QStringList result{
        filled(Text::tr("Used %n row(s), from the columns %1.", nullptr, rowsUsed), quotedList(usedColumns))};
    if (!ignoredColumns.isEmpty())
        result << filled(Text::tr("Ignored columns: %1."), quotedList(ignoredColumns));
    for (const LeftOut& group : leftOut) {
        QStringList numbers;
        for (const int row : group.rows)
            numbers << toText(row);
        if (group.count > group.rows.size())
            numbers << QStringLiteral("…");
        result << filled(Text::tr("Left out %n row(s): %1 (at %2).", nullptr, group.count), group.reason,
                         numbers.join(", "));
    }
    return result + notes;
}

TableWalk::TableWalk(const ImportRequest& request, TableKind kind, Task* task)
    : request_(request), kind_(kind), table_(*request[kind].table), layout_(request[kind].layout),
      task_(task), report_{.title = table_.title(), .notes = table_.notes},
      tickColumns_(layout_.columns(ColumnRole::Tick)) {
    checkLayout(table_, layout_, kind);
    using enum ColumnRole;
    for (int column = 0; column < std::ssize(layout_.roles); ++column) {
        const ColumnRole role = layout_.roles[column];
        const QString heading = layout_.heading(table_, column);
        (role == Ignored || role == Duration ? report_.ignoredColumns : report_.usedColumns) << heading;
        if (role == Duration)
            note(filled(Text::tr("The column “%1” gives a duration, which is not supported yet: every event "
                                 "takes one period."),
                        heading));
        if (role != Student && role != Event && role != Teacher && role != Features)
            continue;
        const QString separator = findListSeparator(column);
        nameColumns_.emplace_back(column, separator);
        if (!separator.isEmpty())
            note(filled(Text::tr("The cells of “%1” were read as lists, split at “%2”."), heading,
                        separator == "\n" ? QStringLiteral("⏎") : separator));
    }
    if (!tickColumns_.empty())
        note(kind == TableKind::Enrolments ? Text::tr("Each column of ticks was read as an event.")
                                           : Text::tr("Each column of yes and no was read as a feature."));
}

QString TableWalk::findListSeparator(int column) {
    const ColumnRole role = layout_.roles[column];
    const bool pairing = role == ColumnRole::Student || role == ColumnRole::Event;
    if (pairing && (kind_ != TableKind::Enrolments || layout_.columns(role).size() > 1))
        return {};
    const bool plural = matchHeading(layout_.heading(table_, column), kind_).plural;
    QStringList candidates{";", "|"};
    // Names hold commas and line breaks too, as in "Lind, Kari", so those split only where a list is
    // expected.
    if (plural || role == ColumnRole::Features)
        candidates << "\n"
                   << ",";
    if (request_.listSeparator)
        candidates = request_.listSeparator->isEmpty() ? QStringList() : QStringList(*request_.listSeparator);
    const auto body = layout_.body(table_);
    for (const QString& separator : candidates) {
        if (std::none_of(body.begin(), body.end(),
                         [&](const auto& row) { return row.cells.value(column).contains(separator); }))
            continue;
        if (request_.listSeparator ? role != ColumnRole::Student || plural
            : separator != ","     ? !pairing || plural
                                   : role == ColumnRole::Features)
            return separator;
        // A table of lists has one row for each student, or for each event.
        const int other = layout_.column(role == ColumnRole::Event ? ColumnRole::Student : ColumnRole::Event);
        if (pairing && (plural || role == ColumnRole::Event) && !layout_.repeatsIn(table_, other))
            return separator;
        if (plural)
            throw table_
                .error(filled(Text::tr("the commas under “%1” may separate names or be part of them; choose "
                                       "the list separator"),
                              layout_.heading(table_, column)))
                .settledBy("--list-separator ,|none");
        return {};
    }
    return {};
}

void TableWalk::note(const QString& text) {
    if (!report_.notes.contains(text))
        report_.notes << text;
}

void TableWalk::leaveOut(const Table::Row& row, const QString& reason) {
    auto group = std::find_if(report_.leftOut.begin(), report_.leftOut.end(),
                              [&](const auto& g) { return g.reason == reason; });
    if (group == report_.leftOut.end())
        group = report_.leftOut.insert(group, {reason});
    if (++group->count <= mostRowsListed)
        group->rows << row.number;
}

void TableWalk::forEachRow(const std::function<QString(const Table::Row&)>& visit) {
    const QStringList headings = layout_.headerRow < 0 ? QStringList() : table_.rows[layout_.headerRow].cells;
    const auto body = layout_.body(table_);
    const auto overflows = [&](const Table::Row& row) {
        return !headings.isEmpty() && row.cells.size() > headings.size();
    };
    const bool unnamedColumn =
        std::all_of(body.begin(), body.end(), overflows) ||
        (std::ssize(layout_.roles) > headings.size() && layout_.roles.back() != ColumnRole::Ignored);
    for (int index = 0; index < std::ssize(table_.rows); ++index) {
        const Table::Row& row = table_.rows[index];
        QString reason;
        if (index == layout_.headerRow)
            continue;
        if (index < layout_.headerRow)
            reason = Text::tr("above the headings");
        else if (row.cells == headings)
            reason = Text::tr("the headings again");
        else if (isTotal(table_, row))
            reason = Text::tr("a total");
        else if (overflows(row) && !unnamedColumn && table_.sheet.isEmpty())
            throw table_.error(
                row,
                filled(Text::tr("“%1” stands beyond the last heading; put quotation marks around a name that "
                                "holds the separator, or give the column a heading"),
                       excerpt(row.cells.last())));
        else
            reason = visit(row);
        if (reason.isEmpty())
            ++report_.rowsUsed;
        else
            leaveOut(row, reason);
        slotwise::report(task_, static_cast<double>(index) / static_cast<double>(table_.rows.size()));
    }
}

QStringList TableWalk::names(const Table::Row& row, ColumnRole role) {
    static const QStringList spreadsheetErrors{"#N/A",    "#REF!", "#VALUE!", "#NAME?",
                                               "#DIV/0!", "#NV",   "#I/T"};
    static const QRegularExpression rounded(R"(^[0-9]([.,][0-9]+)?E\+[0-9]+$)");
    QStringList found;
    for (const auto& [column, separator] : nameColumns_) {
        if (layout_.roles[column] != role || column >= row.cells.size())
            continue;
        const QString& cell = row.cells[column];
        if (cell.startsWith('#') && spreadsheetErrors.contains(cell))
            throw table_.error(row, filled(Text::tr("the column “%1” holds the spreadsheet error %2"),
                                           layout_.heading(table_, column), cell));
        if (role == ColumnRole::Student && cell.contains("E+") && rounded.match(cell).hasMatch())
            throw table_.error(
                row,
                filled(Text::tr("a spreadsheet has rounded the identifier to %1; export the column as text"),
                       cell));
        if (separator.isEmpty())
            found << cell;
        else
            for (const QString& name : cell.split(separator))
                found << name.trimmed();
    }
    found.removeAll(QString());
    if (role == ColumnRole::Teacher || role == ColumnRole::Features)
        found.removeIf([&](const QString& name) {
            if (!meansNobody(name))
                return false;
            note(filled(Text::tr("“%1” was read as none."), name));
            return true;
        });
    return found;
}

QStringList TableWalk::ticked(const Table::Row& row) const {
    QStringList headings;
    for (const int column : tickColumns_) {
        const std::optional<bool> tick = tickMeaning(row.cells.value(column));
        if (!tick)
            throw table_.error(row, filled(Text::tr("found “%1” under “%2”; expected yes or no"),
                                           excerpt(row.cells[column]), layout_.heading(table_, column)));
        if (*tick)
            headings << layout_.heading(table_, column);
    }
    return headings;
}

int TableWalk::wholeNumber(const Table::Row& row, int column, int lowest, int highest) {
    static const QRegularExpression plain(R"(^\+?([0-9]+)([.,]0*)?$)");
    static const QRegularExpression grouped(
        R"(^([1-9][0-9]{0,2}([\s\x{2009}'’.,])[0-9]{3}(\2[0-9]{3})*)((?!\2)[.,]0+)?$)");
    static const QRegularExpression nonDigit("[^0-9]");
    static const QRegularExpression scientific(R"(^[0-9]([.,][0-9]+)?[Ee]\+?[0-9]+$)");
    QString cell = row.cells.value(column);
    if (scientific.match(cell).hasMatch())
        cell = QString::number(cell.replace(',', '.').toDouble(), 'g', 12);
    const QString heading = layout_.heading(table_, column);
    const QRegularExpressionMatch asPlain = plain.match(cell);
    const QRegularExpressionMatch asGrouped = grouped.match(cell);
    const QString digits = asPlain.hasMatch() ? asPlain.captured(1) : asGrouped.captured(1).remove(nonDigit);
    bool valid = false;
    const int value = digits.toInt(&valid);
    if (asPlain.hasMatch() && asGrouped.hasMatch())
        throw table_.error(
            row, filled(Text::tr("“%1” under “%2” could be %3 or %4; write it without the separator"), cell,
                        heading, value, qint64{1000} * value));
    if (!valid || value < lowest || value > highest)
        throw table_.error(row,
                           filled(Text::tr("found “%1” under “%2”; expected a whole number from %3 to %4"),
                                  excerpt(cell), heading, lowest, highest));
    if (asGrouped.captured(2) == "." || asGrouped.captured(2) == ",")
        note(filled(
            Text::tr("Under “%1”, a point or comma before three digits was read as marking thousands."),
            heading));
    return value;
}

} // namespace slotwise
