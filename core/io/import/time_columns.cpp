#include "core/io/import/time_columns.h"

#include "core/model/lists.h"

#include <QRegularExpression>

#include <utility>

namespace slotwise {

TimeColumns::TimeColumns(RowReader& rows) : rows_(rows) {
    using enum ColumnRole;
    const TableLayout& layout = rows.layout();
    for (const ColumnRole role : {Day, Time, Unavailable, Unwanted, Available, Preferred, Tick})
        for (const int column : layout.columns(role)) {
            QStringList cells = layout.sample(rows.table(), column);
            if (role == Day && anyOf(cells, [](const QString& cell) { return cell.startsWith('0'); }))
                firstDay_ = 0;
            if (role == Time)
                cells += layout.sample(rows.table(), layout.column(End));
            habits_[column] = habitsOf(rows.heading(column), cells);
            if (habits_[column].guessed && role != Day && role != Tick)
                rows.report().warn(
                    Text::tr("The numbers in these columns were read as periods (write hours as 14:00): %1."),
                    rows.heading(column));
        }
}

std::vector<TimeSpan> TimeColumns::parse(const Table::Row& row, int column) const {
    QString cell = row.cells.value(column);
    if (column < 0 || meansNobody(cell))
        return {};
    if (const QString end = rows_.text(row, ColumnRole::End);
        rows_.layout().roles[column] == ColumnRole::Time && !end.isEmpty())
        cell += " - " + end;
    if (std::optional<std::vector<TimeSpan>> found = parseTimes(cell, habits_.at(column)))
        return std::move(*found);
    Table::Row shown = row;
    shown.cells[column] = cell;
    throw rows_.unexpected(shown, column, Text::tr("days and times, such as “Mon, Wed 08:00-12:00”"));
}

std::vector<TimeSpan> TimeColumns::days(const Table::Row& row) const {
    static const QRegularExpression numbers("^[0-7]([ ,;]+[0-7])*$");
    const int column = rows_.layout().column(ColumnRole::Day);
    if (!numbers.match(row.cells.value(column)).hasMatch())
        return parse(row, column);
    std::vector<TimeSpan> found;
    for (const QChar digit : row.cells[column])
        if (digit.isDigit())
            found.push_back({(digit.digitValue() - firstDay_) % limits::weekdays});
    return found;
}

std::vector<TimeSpan> TimeColumns::dayAndTime(const Table::Row& row) const {
    return combined(days(row), parse(row, rows_.layout().column(ColumnRole::Time)));
}

std::vector<TimeSpan> TimeColumns::dayAndStretch(const Table::Row& row) const {
    const int column = rows_.layout().column(ColumnRole::Time);
    const int end = rows_.layout().column(ColumnRole::End);
    if (column < 0 || end < 0 || meansNobody(row.cells.value(column)) == meansNobody(row.cells.value(end)))
        return dayAndTime(row);
    Table::Row whole = row;
    whole.cells.resize(std::max<qsizetype>({whole.cells.size(), column + 1, end + 1}));
    const QString last = std::exchange(whole.cells[end], {});
    whole.cells[column] = meansNobody(last) ? whole.cells[column] + " -" : "until " + last;
    return dayAndTime(whole);
}

std::vector<TimeSpan> TimeColumns::spans(const Table::Row& row, ColumnRole role) const {
    std::vector<TimeSpan> found;
    for (const int column : rows_.layout().columns(role))
        found = combined(found, parse(row, column));
    return found;
}

std::vector<TeacherTimes> TimeColumns::statedTimes(const Table::Row& row, const QStringList& teachers) const {
    std::vector<TeacherTimes> stated;
    for (const auto& [role, willingness] : {std::pair(ColumnRole::Unavailable, Willingness::Cannot),
                                            {ColumnRole::Unwanted, Willingness::RatherNot},
                                            {ColumnRole::Available, Willingness::Can}}) {
        TimesExcept found;
        for (const int column : rows_.layout().columns(role)) {
            const std::optional<TimesExcept> cell =
                parseTimesExcept(row.cells.value(column), habits_.at(column));
            const bool excepts =
                cell && !cell->except.empty() && (!cell->negated || role == ColumnRole::Available);
            found.spans = combined(found.spans, excepts ? cell->spans : parse(row, column));
            if (excepts)
                append(found.except, cell->except);
        }
        for (const QString& teacher : found.spans.empty() ? QStringList() : teachers)
            stated.push_back(
                {teacher, found.spans, willingness, found.except, role == ColumnRole::Available});
    }
    return stated;
}

std::vector<TimeSpan> combined(const std::vector<TimeSpan>& some, const std::vector<TimeSpan>& others) {
    const auto onlyDays = [](const TimeSpan& span) { return span.measure == TimeSpan::Measure::WholeDay; };
    const auto onlyTimes = [](const TimeSpan& span) { return !span.weekday; };
    const bool inOrder = allOf(some, onlyDays) && allOf(others, onlyTimes);
    std::vector<TimeSpan> all;
    if (some.empty() || others.empty() || !(inOrder || (allOf(some, onlyTimes) && allOf(others, onlyDays)))) {
        all = some;
        append(all, others);
        return all;
    }
    for (const TimeSpan& day : inOrder ? some : others)
        for (TimeSpan time : inOrder ? others : some) {
            time.weekday = day.weekday;
            all.push_back(time);
        }
    return all;
}

} // namespace slotwise
