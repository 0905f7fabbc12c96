#include "core/io/import/list_separator.h"

#include "core/model/lists.h"

namespace slotwise {
namespace {

/// Whether the commas in these cells all stand between whole names, unlike that of "Lind, Kari".
bool listsPeople(const QStringList& cells) {
    const qsizetype withCommas = cells.filter(",").size();
    // Where every name has a comma, two words on each side of it prove nothing.
    const bool commasAreRare = 2 * withCommas <= cells.size();
    const auto isWhole = [&](const QString& part) {
        const QString name = part.trimmed();
        return cells.contains(name) || (!name.isEmpty() && name.back().isDigit()) ||
               (name.contains(' ') &&
                (mentions(WordList::Honorific, name) || (commasAreRare && !name.endsWith('.'))));
    };
    return withCommas > 0 &&
           allOf(cells, [&](const QString& cell) { return allOf(cell.split(','), isWhole); });
}

} // namespace

QString findListSeparator(const ImportRequest& request, TableKind kind, const TableLayout& layout,
                          int column) {
    const Table& table = *request[kind].table;
    const QString heading = layout.heading(table, column);
    using enum ColumnRole;
    const ColumnRole role = layout.roles[column];
    const bool pairing = role == Student || role == Event;
    if (pairing && (kind != TableKind::Enrolments || layout.columns(role).size() > 1))
        return {};
    const bool plural = matchHeading(heading, kind, role).is(HeadingMatch::Plural);
    const bool listsAtCommas =
        !pairing && role != Teacher && (role != Group || kind == TableKind::Events || plural);
    QStringList candidates{";", "|"};
    // Names hold commas and line breaks too, as in "Lind, Kari", so those split only where a list is
    // expected.
    if (plural || listsAtCommas)
        candidates << "\n"
                   << ",";
    if (role == Group && listsAtCommas)
        candidates << "+";
    if (request.listSeparator)
        candidates = request.listSeparator->isEmpty() ? QStringList() : QStringList(*request.listSeparator);
    const auto body = layout.body(table);
    for (const QString& separator : candidates) {
        if (!anyOf(body, [&](const auto& row) { return row.cells.value(column).contains(separator); }))
            continue;
        if (request.listSeparator ? role != Student || plural
            : separator != ","    ? !pairing || plural
                                  : listsAtCommas)
            return separator;
        // A table of lists has one row for each student, or for each event.
        const int other =
            role == Student ? layout.column(Event) : layout.column(layout.has(Student) ? Student : Group);
        if (pairing && (plural || role == Event) && !layout.repeatsIn(table, other))
            return separator;
        if (plural && role == Teacher && listsPeople(layout.sample(table, column)))
            return separator;
        if (plural)
            throw table
                .error(filled(Text::tr("the commas under “%1” may separate names or be part of them; choose "
                                       "the list separator"),
                              heading))
                .settledBy("--list-separator ,|none");
        return {};
    }
    return role == Teacher && !request.listSeparator && listsPeople(layout.sample(table, column))
               ? QStringLiteral(",")
               : QString();
}

} // namespace slotwise
