#include "core/io/import/row_reader.h"

#include "core/io/import/list_separator.h"
#include "core/io/import/table_conventions.h"
#include "core/model/lists.h"

#include <QRegularExpression>

namespace slotwise {

RowReader::RowReader(const ImportRequest& request, TableKind kind, TableLayout layout, TaskControl* task)
    : request_(request), kind_(kind), layout_(std::move(layout)),
      task_(task), report_{.title = table().title()}, tickColumns_(layout_.columns(ColumnRole::Tick)) {
    checkLayout(table(), layout_, kind);
    for (const QString& note : table().notes)
        report_.note(note);
    if (table().hidden)
        report_.warn(Text::tr("This sheet is hidden, but was used."));
    if (!sheetsJoinedIn(table()).isEmpty())
        report_.warn(Text::tr("These sheets have the same headings, and were read as one table."));
    findGroupNameColumns();
    using enum ColumnRole;
    for (int column = 0; column < std::ssize(layout_.roles); ++column) {
        const ColumnRole role = layout_.roles[column];
        if (role != Ignored && !(role == Duration && kind == TableKind::Enrolments))
            report_.usedColumns << heading(column);
        else if (layout_.headerRow < 0 || !table().rows[layout_.headerRow].cells.value(column).isEmpty())
            report_.ignoredColumns << heading(column);
        if (!contains(std::array{Student, Event, Teacher, Features, Group, RoomType, PreferredRoom, Room},
                      role) ||
            (role == Room && kind == TableKind::Rooms))
            continue;
        const QString separator = findListSeparator(request, kind, layout_, column);
        nameColumns_.emplace_back(column, separator);
        if (!separator.isEmpty())
            report_.note(filled(Text::tr("The cells of “%1” were read as lists, split at “%2”."),
                                heading(column), separator == "\n" ? QStringLiteral("⏎") : separator));
    }
    findJoinedNames(Teacher);
    if (kind == TableKind::Events)
        findJoinedNames(Group);
}

void RowReader::findJoinedNames(ColumnRole role) {
    if (request_.listSeparator || !layout_.has(role))
        return;
    QSet<QString> all;
    for (const Table::Row& row : layout_.body(table()))
        for (const QString& name : listedNames(row, role))
            all << name;
    joinedNames_.emplace(role, JoinedNames(role, std::move(all)));
}

/// A programme needs its year, and so does a class whose name comes again in other years.
void RowReader::findGroupNameColumns() {
    const int group = layout_.column(ColumnRole::Group);
    if (group < 0)
        return;
    const bool programme = matchHeading(heading(group), kind_, ColumnRole::Group).rank <= programmeRank;
    for (const int column : layout_.columns(ColumnRole::Year))
        if (programme || layout_.repeatsIn(table(), group, column))
            groupNameColumns_.push_back(column);
    groupNameColumns_.insert(programme ? groupNameColumns_.begin() : groupNameColumns_.end(), group);
    numbersTrail_ = anyOf(layout_.sample(table(), group), [](const QString& name) {
        return (name.size() > 2 || name.front().isDigit()) && !isOneOf(WordList::Everyone, name);
    });
}

void RowReader::dropStrayCells(Table::Row& row, const Table::Row* header) {
    if (header == nullptr)
        return;
    const int headings = static_cast<int>(header->cells.size());
    if (row.cells.size() > header->width && table().sheet.isEmpty() && !row.cells.value(headings).isEmpty() &&
        layout_.roles[headings] == ColumnRole::Ignored && !unnamedColumn_)
        throw table().error(
            row,
            filled(Text::tr("“%1” stands beyond the last heading; put quotation marks around a name that "
                            "holds the separator, or give the column a heading"),
                   excerpt(row.cells.last())));
    for (int column = 0; column < row.cells.size(); ++column)
        if (layout_.roles[column] == ColumnRole::Ignored && !row.cells.at(column).isEmpty() &&
            header->cells.value(column).isEmpty())
            report_.warn(Text::tr("Ignored what stands beside the table, under no heading: %1."),
                         excerpt(std::exchange(row.cells[column], {})));
}

bool RowReader::dropErrors(Table::Row& row, int keyColumn) {
    bool vital = false;
    for (int column = 0; column < row.cells.size(); ++column) {
        const ColumnRole role = layout_.roles[column];
        if (role != ColumnRole::Ignored && row.cells.at(column) == uncalculatedCell)
            throw table().error(
                row, filled(Text::tr("the formula in %1 was saved without its result; open the workbook, "
                                     "recalculate it and save it"),
                            cellName(column, row.number)));
        if (role == ColumnRole::Ignored || !isSpreadsheetError(row.cells.at(column)))
            continue;
        report_.warn(Text::tr("These cells hold spreadsheet errors, and were left out: %1."),
                     cellName(column, row.number) + ' ' + std::exchange(row.cells[column], {}));
        vital = vital || column == keyColumn || role == ColumnRole::Capacity || role == ColumnRole::Status ||
                role == ColumnRole::Role;
    }
    return vital;
}

void RowReader::forEachRow(const std::function<Skip(const Table::Row&)>& visit,
                           const QSet<QString>& realNames) {
    const Table::Row* header = layout_.headerRow < 0 ? nullptr : &table().rows[layout_.headerRow];
    unnamedColumn_ = header != nullptr && allOf(layout_.body(table()), [&](const Table::Row& row) {
                         return row.cells.size() > header->cells.size();
                     });
    TableConventions habits(table(), layout_, kind_);
    const auto read = [&](Table::Row row) -> Skip {
        dropStrayCells(row, header);
        if (dropErrors(row, habits.keyColumn()))
            return {Text::tr("a spreadsheet error")};
        while (!row.cells.isEmpty() && row.cells.constLast().isEmpty())
            row.cells.removeLast();
        if (row.cells.isEmpty())
            return {Text::tr("nothing under the headings"), false};
        if (habits.fillFromAbove(row.cells))
            report_.warn(
                Text::tr("A blank cell or a ditto mark was read as the same as above, in these rows: %1."),
                toText(row.number));
        if (const QString text = habits.subheadingIn(row.cells);
            !text.isEmpty() && !realNames.contains(text)) {
            report_.warn(Text::tr("These were read as subheadings: %1."), excerpt(text));
            return {Text::tr("a subheading"), false};
        }
        if (row.hidden)
            report_.warn(Text::tr("These rows are hidden in the sheet, and were imported: %1."),
                         toText(row.number));
        return visit(row);
    };
    for (int index = 0; index < std::ssize(table().rows); ++index) {
        const Table::Row& row = table().rows[index];
        if (index == layout_.headerRow)
            continue;
        const Skip skip = index < layout_.headerRow ? Skip{Text::tr("above the headings"), false}
                          : header != nullptr && repeatsHeadings(row, *header, habits.keyColumn())
                              ? Skip{Text::tr("the headings again"), false}
                          : isTotal(table(), row)              ? Skip{Text::tr("a total"), false}
                          : row.hidden && !request_.hiddenRows ? Skip{Text::tr("hidden in the sheet")}
                                                               : read(row);
        if (skip.reason.isEmpty())
            ++report_.rowsUsed;
        else
            report_.leaveOut(row.number, skip.reason, skip.loses);
        slotwise::report(task_, static_cast<double>(index) / static_cast<double>(table().rows.size()));
    }
    if (report_.rowsUsed == 0 && (kind_ != TableKind::Availability || !layout_.body(table()).empty()))
        throw table().error(Text::tr("no row of the table can be used.") + ' ' +
                            (report_.warnings() + report_.notes()).join(' '));
}

bool RowReader::repeatsHeadings(const Table::Row& row, const Table::Row& header, int keyColumn) {
    // A heading that is merged over two rows stands in both.
    const bool merged = row.number == header.number + 1 && !header.cells.value(keyColumn).isEmpty() &&
                        row.cells.value(keyColumn) == header.cells.value(keyColumn);
    return merged || row.cells == header.cells;
}

QString RowReader::text(const Table::Row& row, ColumnRole role) const {
    const QString cell = row.cells.value(layout_.column(role));
    return cell.isEmpty() || meansNobody(cell) ? QString() : cell;
}

QStringList RowReader::listedNames(const Table::Row& row, ColumnRole role) const {
    static const QRegularExpression rounded(R"(^[0-9]([.,][0-9]+)?E\+[0-9]+$)");
    QStringList found;
    for (const auto& [column, separator] : nameColumns_) {
        if (layout_.roles[column] != role || column >= row.cells.size())
            continue;
        const QString& cell = row.cells[column];
        if (role == ColumnRole::Student && cell.contains("E+") && rounded.match(cell).hasMatch())
            throw table().error(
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
    return found;
}

QStringList RowReader::names(const Table::Row& row, ColumnRole role) {
    QStringList found = listedNames(row, role);
    if (const auto joined = joinedNames_.find(role); joined != joinedNames_.end())
        for (const QString& name : std::exchange(found, {}))
            found += joined->second.split(name, report_);
    if (role != ColumnRole::Student && role != ColumnRole::Event)
        found.removeIf([&](const QString& name) {
            auto nobody = placeholders_.constFind(name);
            if (nobody == placeholders_.cend())
                nobody = placeholders_.insert(name, meansNobody(name));
            if (*nobody)
                report_.note(filled(Text::tr("“%1” was read as none."), name));
            return *nobody;
        });
    return found;
}

/// "Law 1" and "1 A", but "History Y1 (Semester 1)", where a bare number in front would explain nothing.
QString RowReader::withYear(const QString& group, const Table::Row& row) const {
    QStringList words;
    QStringList remarks;
    bool inFront = true;
    for (const int column : groupNameColumns_) {
        const QString cell = row.cells.value(column);
        if (layout_.roles[column] == ColumnRole::Group) {
            words << group;
            inFront = false;
        } else if (inFront && numbersTrail_ && !cell.isEmpty() && cell.front().isDigit()) {
            remarks << heading(column) + ' ' + cell;
        } else if (!cell.isEmpty()) {
            words << cell;
        }
    }
    return words.join(' ') + (remarks.isEmpty() ? QString() : " (" + remarks.join(", ") + ')');
}

QStringList RowReader::allGroups(const Table::Row& row) {
    const std::vector<int> columns = layout_.columns(ColumnRole::Year);
    QStringList year;
    for (const int column : columns)
        year << row.cells.value(column);
    if (const auto known = allGroups_.constFind(year); known != allGroups_.cend())
        return *known;
    QStringList all;
    for (const Table::Row& other : layout_.body(table())) {
        const bool sameYear = allOf(columns, [&](int column) {
            return row.cells.value(column).isEmpty() || row.cells.value(column) == other.cells.value(column);
        });
        if (sameYear && other.cells.count(QString()) < other.cells.size() - 1)
            for (const QString& name : names(other, ColumnRole::Group))
                if (!isOneOf(WordList::Everyone, name) && !meansDitto(name) &&
                    name != heading(layout_.column(ColumnRole::Group)))
                    all << withYear(name, other);
    }
    all.removeDuplicates();
    return allGroups_[year] = all;
}

QStringList RowReader::groups(const Table::Row& row) {
    QStringList found;
    for (const QString& name : names(row, ColumnRole::Group)) {
        const QStringList all =
            kind_ == TableKind::Events && isOneOf(WordList::Everyone, name) ? allGroups(row) : QStringList();
        if (!all.isEmpty())
            report_.warn(filled(Text::tr("“%1” was read as these groups: %2."), name, someOf(all)));
        found += all.isEmpty() ? QStringList(withYear(name, row)) : all;
    }
    found.removeDuplicates();
    return found;
}

qint64 RowReader::mostNames(const Table::Row& row, ColumnRole role) const {
    qint64 count = 0;
    for (const auto& [column, separator] : nameColumns_)
        if (layout_.roles[column] == role && !row.cells.value(column).isEmpty())
            count += 1 + (separator.isEmpty() ? 0 : row.cells[column].count(separator));
    return count;
}

QStringList RowReader::ticked(const Table::Row& row) const {
    QStringList headings;
    for (const int column : tickColumns_) {
        const std::optional<bool> tick = tickMeaning(row.cells.value(column));
        if (!tick)
            throw unexpected(row, column, Text::tr("yes or no"));
        if (*tick)
            headings << heading(column);
    }
    return headings;
}

FileError RowReader::unexpected(const Table::Row& row, int column, const QString& expected) const {
    return table().error(row, filled(Text::tr("found “%1” under “%2”; expected %3"),
                                     excerpt(row.cells.value(column)), heading(column), expected));
}

FileError RowReader::contradiction(int row, const QString& name, int firstRow) const {
    return table().error({row}, filled(Text::tr("“%1” is described differently in row %2; keep "
                                                "one of them, or give them different names"),
                                       excerpt(name), firstRow));
}

int RowReader::wholeNumber(const Table::Row& row, int column, int lowest, int highest) {
    static const QRegularExpression plain(R"(^\+?([0-9]+)([.,]0*)?$)");
    static const QRegularExpression grouped(
        R"(^([1-9][0-9]{0,2}([\s\x{2009}'’.,])[0-9]{3}(\2[0-9]{3})*)((?!\2)[.,]0+)?$)");
    static const QRegularExpression nonDigit("[^0-9]");
    static const QRegularExpression scientific(R"(^[0-9]([.,][0-9]+)?[Ee]\+?[0-9]+$)");
    static const QRegularExpression unit(R"((?<=[0-9]) ?\p{L}+\.?$)");
    QString cell = row.cells.value(column).remove(unit);
    if (scientific.match(cell).hasMatch())
        cell = QString::number(cell.replace(',', '.').toDouble(), 'g', 12);
    const QString heading = layout_.heading(table(), column);
    const QRegularExpressionMatch asPlain = plain.match(cell);
    const QRegularExpressionMatch asGrouped = grouped.match(cell);
    const QString digits = asPlain.hasMatch() ? asPlain.captured(1) : asGrouped.captured(1).remove(nonDigit);
    bool valid = false;
    const int value = digits.toInt(&valid);
    if (asPlain.hasMatch() && asGrouped.hasMatch())
        throw table().error(
            row, filled(Text::tr("“%1” under “%2” could be %3 or %4; write it without the separator"), cell,
                        heading, value, qint64{1000} * value));
    if (!valid || value < lowest || value > highest)
        throw table().error(row,
                            filled(Text::tr("found “%1” under “%2”; expected a whole number from %3 to %4"),
                                   excerpt(row.cells.value(column)), heading, lowest, highest));
    if (asGrouped.captured(2) == "." || asGrouped.captured(2) == ",")
        report_.note(filled(
            Text::tr("Under “%1”, a point or comma before three digits was read as marking thousands."),
            heading));
    return value;
}

} // namespace slotwise
