#include "core/io/import/identifiers.h"

#include "core/model/lists.h"

namespace slotwise {
namespace {

/// Empty unless the two columns go in step.
QHash<QString, QString> namesByIdentifier(const ImportSource& source, int identifiers, int names) {
    QHash<QString, QString> found;
    if (source.layout.repeatsIn(*source.table, identifiers, names) ||
        source.layout.repeatsIn(*source.table, names, identifiers))
        return found;
    for (const Table::Row& row : source.layout.body(*source.table))
        if (!row.cells.value(identifiers).isEmpty() && !meansNobody(row.cells.value(names)))
            found[row.cells[identifiers]] = row.cells[names];
    return found;
}

} // namespace

void nameCoursesByCode(Enrolments& enrolments, const ImportSource& events) {
    const TableLayout& layout = events.layout;
    const auto rankOf = [&](int column) {
        return matchHeading(layout.heading(*events.table, column), TableKind::Events, ColumnRole::Event).rank;
    };
    const int key = layout.column(ColumnRole::Event);
    const int used =
        layout.columnHolding(enrolments.codes(), *events.table, TableKind::Events, ColumnRole::Event);
    if (key < 0 || used < 0 || used == key || rankOf(used) != rankOf(key) ||
        !namesAnIdentifier(layout.heading(*events.table, used)))
        return;
    const QHash<QString, QString> codes = namesByIdentifier(events, used, key);
    for (Teaching& taken : enrolments.classes)
        taken.code = codes.value(taken.code, taken.code);
}

void nameTeachers(EventRows& events, const ImportSource& availability, const InstanceData& data,
                  TableReport& report) {
    const TableLayout& layout = availability.layout;
    const Table& table = *availability.table;
    QSet<QString> used;
    for (const Teaching& teaching : events.teachings)
        for (const QString& teacher : teaching.teachers)
            used << teacher;
    const int key = layout.columnHolding(used, table, TableKind::Availability, ColumnRole::Teacher);
    if (key < 0 || !mentions(WordList::Id, layout.heading(table, key)) ||
        anyOf(data.teachers, [&](const Teacher& teacher) { return used.contains(toText(teacher.name)); }))
        return;
    QHash<QString, QString> names;
    for (int column = 0; column < std::ssize(layout.roles) && names.isEmpty(); ++column)
        if (const QString heading = layout.heading(table, column);
            !mentions(WordList::Id, heading) &&
            matchHeading(heading, TableKind::Availability, ColumnRole::Teacher).rank > 0)
            names = namesByIdentifier(availability, key, column);
    // The times are then found by name, which needs every row to have one.
    if (names.isEmpty() ||
        !allOf(layout.sample(table, key), [&](const QString& id) { return names.contains(id); }))
        return;
    for (Teaching& teaching : events.teachings)
        for (QString& teacher : teaching.teachers)
            teacher = names.value(teacher, teacher);
    for (TeacherTimes& times : events.teacherTimes)
        times.teacher = names.value(times.teacher, times.teacher);
    report.note(Text::tr("The teachers got their names from %1."), table.title());
}

} // namespace slotwise
