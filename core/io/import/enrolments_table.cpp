#include "core/io/import/enrolments_table.h"

#include "core/io/import/events_table.h"
#include "core/io/import/named_items.h"

namespace slotwise {
namespace {

class EnrolmentsReader {
public:
    explicit EnrolmentsReader(RowReader& rows)
        : rows_(rows), layout_(rows.layout()), nameColumns_(layout_.columns(FullName)) {}

    Enrolments read() && {
        result_.namesStudents = layout_.has(Student);
        // Lists multiply, and taking millions of them apart is slow.
        qint64 pairs = 0;
        for (const Table::Row& row : layout_.body(rows_.table()))
            if (const qint64 inRow = rows_.mostNames(row, Student) * rows_.mostNames(row, Event); inRow > 1)
                checkCount(pairs += inRow, limits::enrolments, Part::Enrolments);
        for (const int column : layout_.columns(Tick))
            classOf(rows_.heading(column), {});
        if (layout_.has(Tick))
            rows_.report().note(Text::tr("Each column of ticks was read as an event."));
        rows_.forEachRow([&](const Table::Row& row) { return readRow(row); });
        for (Enrolments::Members& members : result_.groups)
            makeSet(members.students);
        result_.teachers.removeDuplicates();
        return std::move(result_);
    }

private:
    using enum ColumnRole;
    using Part = InvalidInstance::Part;

    RowMeaning meaningIn(const Table::Row& row, ColumnRole role) {
        const int column = layout_.column(role);
        const QString value = row.cells.value(column);
        auto& known = role == Status ? statuses_ : roles_;
        if (const auto found = known.constFind(value); found != known.cend())
            return *found;
        if (const std::optional<RowMeaning> meaning = meaningOf(value, role, rows_.request()))
            return known[value] = *meaning;
        throw rows_.table()
            .error(row, filled(Text::tr("it is not clear what “%1” under “%2” means: a student, a teacher, "
                                        "or a row to leave out"),
                               excerpt(value), rows_.heading(column)))
            .settledBy(filled("--value \"%1=student|teacher|leave-out\"", excerpt(value)));
    }

    int classOf(const QString& code, const QString& section) {
        return findOrAdd(classIds_, section.isEmpty() ? code : code + QChar(0) + section, result_.classes,
                         limits::events, Part::Events,
                         [&] { return Teaching{.code = code, .section = section}; });
    }

    Enrolments::Members& membersOf(const QString& group) {
        return result_.groups[findOrAdd(groupIds_, group, result_.groups, limits::groups, Part::Groups,
                                        [&] { return Enrolments::Members{group}; })];
    }

    StudentId studentOf(const QString& name, const Table::Row& row) {
        return StudentId(
            findOrAdd(studentIds_, name, result_.students, limits::students, Part::Students, [&] {
                QStringList words;
                for (const int column : nameColumns_)
                    words << row.cells.value(column);
                return slotwise::Student{name.toStdString(), words.join(' ').trimmed().toStdString()};
            }));
    }

    /// Returns whether any was new.
    static bool addNames(QStringList& names, const QStringList& more) {
        const qsizetype before = names.size();
        for (const QString& name : more)
            if (!names.contains(name))
                names << name;
        return names.size() > before;
    }

    Skip readRow(const Table::Row& row) {
        bool teaches = false;
        for (const ColumnRole role : {Status, Role}) {
            const RowMeaning meaning = meaningIn(row, role);
            if (meaning == RowMeaning::LeftOut)
                return {filled(Text::tr("marked “%1”"), row.cells.value(layout_.column(role))), false};
            teaches = teaches || meaning == RowMeaning::Teacher;
        }
        const QStringList people = rows_.names(row, Student);
        const QStringList events = rows_.names(row, Event) + rows_.ticked(row);
        const QStringList groups = rows_.groups(row);
        if (result_.namesStudents && people.isEmpty())
            return {Text::tr("no student")};
        if (events.isEmpty() && (groups.isEmpty() || layout_.has(Event) || layout_.has(Tick)))
            return {Text::tr("no event")};
        std::optional<int> size;
        if (!result_.namesStudents && !rows_.text(row, Size).isEmpty())
            size = rows_.wholeNumber(row, layout_.column(Size), 0, limits::seats);
        std::vector<StudentId> students;
        for (const QString& person : teaches ? QStringList() : people)
            students.push_back(studentOf(person, row));
        for (const QString& group : teaches ? QStringList() : groups) {
            Enrolments::Members& members = membersOf(group);
            append(members.students, students);
            if (groups.size() == 1)
                members.size = std::max(members.size, size);
        }
        const QStringList teachers = rows_.names(row, Teacher) + (teaches ? people : QStringList());
        bool anyNew = !result_.namesStudents || events.isEmpty();
        for (const QString& event : events) {
            const int id = classOf(withPrefix(rows_, row, event), rows_.text(row, Section));
            Teaching& taken = result_.classes[id];
            if (taken.title.isEmpty() && events.size() == 1)
                taken.title = rows_.text(row, Title);
            if (addNames(taken.teachers, teachers)) {
                result_.teachers += teachers;
                anyNew = true;
            }
            if (!result_.namesStudents)
                addNames(taken.groups, groups);
            if (size && groups.size() != 1)
                taken.size = size;
            for (const StudentId student : students)
                anyNew |= enrol(id, student);
        }
        return {anyNew ? QString() : Text::tr("a duplicate"), false};
    }

    bool enrol(int id, StudentId student) {
        const qsizetype before = enrolled_.size();
        enrolled_.insert({id, student});
        if (enrolled_.size() == before)
            return false;
        checkCount(enrolled_.size(), limits::enrolments, Part::Enrolments);
        result_.classes[id].students.push_back(student);
        return true;
    }

    RowReader& rows_;
    const TableLayout& layout_;
    std::vector<int> nameColumns_;
    Enrolments result_;
    QHash<QString, int> classIds_;
    QHash<QString, int> studentIds_;
    QHash<QString, int> groupIds_;
    QSet<std::pair<int, int>> enrolled_;
    QHash<QString, RowMeaning> statuses_;
    QHash<QString, RowMeaning> roles_;
};

} // namespace

QSet<QString> Enrolments::codes() const {
    QSet<QString> all;
    for (const Teaching& taken : classes)
        all << taken.code;
    return all;
}

Enrolments readEnrolments(RowReader& rows) {
    return EnrolmentsReader(rows).read();
}

std::optional<RowMeaning> meaningOf(const QString& value, ColumnRole role, const ImportRequest& request) {
    if (const auto chosen = request.meanings.constFind(value.toLower()); chosen != request.meanings.cend())
        return *chosen;
    return role == ColumnRole::Status ? statusMeaning(value) : roleMeaning(value);
}

} // namespace slotwise
