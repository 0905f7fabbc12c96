#include "core/io/import/import.h"

#include "core/io/import/faculty_builder.h"
#include "core/io/import/table_walk.h"
#include "core/io/tables/csv_writer.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

QString someOf(const QStringList& names) {
    constexpr int most = 6;
    const int more = static_cast<int>(names.size()) - most;
    return more > 0 ? filled(Text::tr("%1 and %n more", nullptr, more), names.first(most).join("; "))
                    : names.join("; ");
}

class Importer {
public:
    Importer(const ImportRequest& request, Task* task)
        : request_(request), task_(task), builder_(request.base.instance->data()) {}

    ImportResult run() && {
        walk(TableKind::Rooms, &Importer::readRooms);
        walk(TableKind::Events, &Importer::readEvents);
        walk(TableKind::Enrolments, &Importer::readEnrolments);
        try {
            return {replaceInstance(request_.base, std::move(builder_).finish(), Match::ByPosition),
                    std::move(reports_)};
        } catch (const InvalidInstance& invalid) {
            throw request_[TableKind::Enrolments].table->error(describe(invalid));
        }
    }

private:
    void walk(TableKind kind, void (Importer::*read)(TableWalk&)) {
        if (!request_[kind].table)
            return;
        TableWalk rows(request_, kind, task_);
        try {
            (this->*read)(rows);
        } catch (const InvalidInstance& invalid) {
            throw rows.table().error(describe(invalid));
        }
        if (rows.report().rowsUsed == 0 && kind != TableKind::Events)
            throw rows.table().error(Text::tr("no row of the table can be used.") + ' ' +
                                     rows.report().lines().join(' '));
        reports_.push_back(rows.report());
    }

    /// None if the table has no column for features.
    static std::optional<QStringList> featuresIn(TableWalk& rows, const Table::Row& row) {
        if (rows.layout().column(ColumnRole::Features) < 0 && rows.layout().column(ColumnRole::Tick) < 0)
            return std::nullopt;
        return rows.names(row, ColumnRole::Features) + rows.ticked(row);
    }

    void readRooms(TableWalk& rows) {
        QHash<QString, const Table::Row*> seen;
        rows.forEachRow([&](const Table::Row& row) -> QString {
            const QString name = row.cells.value(rows.layout().column(ColumnRole::Room));
            const int capacityColumn = rows.layout().column(ColumnRole::Capacity);
            if (name.isEmpty())
                return Text::tr("no room");
            // A remark under the table has no capacity, but then neither would a room whose cell was
            // forgotten.
            if (row.cells.value(capacityColumn).isEmpty())
                throw rows.table().error(
                    row,
                    filled(Text::tr("“%1” has no capacity; fill it in, or remove the row"), excerpt(name)));
            // Any difference counts: two buildings may each have a room 101.
            if (const Table::Row* first = std::exchange(seen[name], &row)) {
                if (first->cells != row.cells)
                    throw rows.table().error(row,
                                             filled(Text::tr("“%1” is described differently in row %2; keep "
                                                             "one of them, or give them different names"),
                                                    excerpt(name), first->number));
                return Text::tr("a duplicate");
            }
            builder_.setRoom(name, rows.wholeNumber(row, capacityColumn, 0, limits::seats),
                             featuresIn(rows, row));
            return {};
        });
    }

    void readEvents(TableWalk& rows) {
        QHash<int, std::pair<int, int>> meetingsAndRow;
        QSet<QStringList> seen;
        rows.forEachRow([&](const Table::Row& row) -> QString {
            const QStringList names = rows.names(row, ColumnRole::Event);
            if (names.isEmpty())
                return Text::tr("no event");
            if (seen.contains(row.cells))
                return Text::tr("a duplicate");
            seen << row.cells;
            listed_ << names.first();
            const int course = builder_.course(names.first());
            for (const QString& teacher : rows.names(row, ColumnRole::Teacher))
                builder_.addTeacher(course, teacher);
            if (const std::optional<QStringList> needs = featuresIn(rows, row))
                builder_.addNeeds(course, *needs);
            if (const int column = rows.layout().column(ColumnRole::Meetings);
                !row.cells.value(column).isEmpty()) {
                const int meetings = rows.wholeNumber(row, column, 1, limits::slots);
                const auto first = meetingsAndRow.value(course, {meetings, row.number});
                if (first.first != meetings)
                    throw rows.table().error(row,
                                             filled(Text::tr("“%1” is described differently in row %2; keep "
                                                             "one of them, or give them different names"),
                                                    excerpt(names.first()), first.second));
                meetingsAndRow[course] = first;
                builder_.setMeetings(course, meetings);
            }
            return {};
        });
        if (const QStringList spare = builder_.coursesWithSpareMeetings(); !spare.isEmpty())
            rows.note(filled(Text::tr("The project has more meetings of these than the table asks for, and "
                                      "they were kept: %1."),
                             someOf(spare)));
    }

    RowMeaning meaningIn(const TableWalk& rows, const Table::Row& row, ColumnRole role) {
        const int column = rows.layout().column(role);
        const QString value = row.cells.value(column);
        auto& known = role == ColumnRole::Status ? statuses_ : roles_;
        if (const auto found = known.constFind(value); found != known.cend())
            return *found;
        if (const std::optional<RowMeaning> meaning = meaningOf(value, role, request_))
            return known[value] = *meaning;
        throw rows.table()
            .error(row, filled(Text::tr("it is not clear what “%1” under “%2” means: a student, a teacher, "
                                        "or a row to leave out"),
                               excerpt(value), rows.layout().heading(rows.table(), column)))
            .settledBy(filled("--value \"%1=student|teacher|leave-out\"", excerpt(value)));
    }

    QString readEnrolment(TableWalk& rows, const Table::Row& row) {
        bool teaching = false;
        for (const ColumnRole role : {ColumnRole::Status, ColumnRole::Role}) {
            const RowMeaning meaning = meaningIn(rows, row, role);
            if (meaning == RowMeaning::LeftOut)
                return filled(Text::tr("marked “%1”"), row.cells.value(rows.layout().column(role)));
            teaching = teaching || meaning == RowMeaning::Teacher;
        }
        const QStringList people = rows.names(row, ColumnRole::Student);
        const QStringList events = rows.names(row, ColumnRole::Event) + rows.ticked(row);
        if (people.isEmpty() || events.isEmpty())
            return people.isEmpty() ? Text::tr("no student") : Text::tr("no event");
        bool anyNew = false;
        for (const QString& event : events) {
            enrolledIn_ << event;
            const int course = builder_.course(event);
            for (const QString& teacher : rows.names(row, ColumnRole::Teacher))
                anyNew |= builder_.addTeacher(course, teacher);
            for (const QString& person : people)
                anyNew |= teaching ? builder_.addTeacher(course, person) : builder_.enrol(course, person);
        }
        return anyNew ? QString() : Text::tr("a duplicate");
    }

    void readEnrolments(TableWalk& rows) {
        for (const int column : rows.layout().columns(ColumnRole::Tick))
            builder_.course(rows.layout().heading(rows.table(), column));
        rows.forEachRow([&](const Table::Row& row) { return readEnrolment(rows, row); });

        if (const QStringList empty = builder_.coursesWithoutStudents(); !empty.isEmpty())
            rows.note(filled(Text::tr("No student takes these events, which still get a room: %1."),
                             someOf(empty)));
        QStringList unlisted = listed_.isEmpty() ? QStringList() : (enrolledIn_ - listed_).values();
        unlisted.sort();
        if (!unlisted.isEmpty())
            rows.note(filled(
                Text::tr(
                    "The table of events does not list these, so nothing was taken from it for them: %1."),
                someOf(unlisted)));
        QStringList names = (enrolledIn_ + listed_).values();
        names.sort();
        QHash<QString, QString> spellings;
        QStringList alike;
        for (const QString& name : names)
            if (const QString other = std::exchange(spellings[name.simplified().toLower()], name);
                !other.isEmpty())
                alike << other + " / " + name;
        if (!alike.isEmpty())
            rows.note(
                filled(Text::tr("These names differ only in capitals or spaces, and were kept apart: %1."),
                       someOf(alike)));
    }

    const ImportRequest& request_;
    Task* task_;
    FacultyBuilder builder_;
    std::vector<TableReport> reports_;
    QSet<QString> listed_;
    QSet<QString> enrolledIn_;
    QHash<QString, RowMeaning> statuses_;
    QHash<QString, RowMeaning> roles_;
};

} // namespace

ImportResult importTables(const ImportRequest& request, Task* task) {
    return Importer(request, task).run();
}

std::optional<RowMeaning> meaningOf(const QString& value, ColumnRole role, const ImportRequest& request) {
    if (const auto chosen = request.meanings.constFind(value.toLower()); chosen != request.meanings.cend())
        return *chosen;
    return role == ColumnRole::Status ? statusMeaning(value) : roleMeaning(value);
}

QByteArray importTemplate(TableKind kind) {
    const std::array<QList<QStringList>, 3> templates{
        QList<QStringList>{
            {"Student", "Course"}, {"S1001", "Algebra"}, {"S1001", "Botany"}, {"S1002", "Algebra"}},
        {{"Room", "Capacity", "Features"},
         {"Aula", "120", "Projector"},
         {"Lab 1", "24", "Projector; Lab benches"}},
        {{"Course", "Teachers", "Meetings per week", "Features"},
         {"Algebra", "A. Dahl", "2", "Projector"},
         {"Botany", "B. Lind; C. Novak", "1", "Lab benches"}}};
    QByteArray out = byteOrderMark;
    for (const QStringList& row : templates[static_cast<int>(kind)])
        out += csvLine(row);
    return out;
}

} // namespace slotwise
