#include "core/io/import/amounts.h"
#include "core/io/import/column_contents.h"
#include "core/io/import/time_spans.h"
#include "core/model/lists.h"

#include <QHash>

#include <set>

namespace slotwise {
namespace {

/// Title rows come before the headings, but not this many.
constexpr int headerSearchRows = 50;

/// The row that names the most roles. A title such as "Students" names one too, so wider rows win ties.
int findHeaderRow(const Table& table, TableKind kind) {
    QHash<QString, ColumnRole> known;
    const auto roleOf = [&](const QString& cell) {
        if (!known.contains(cell)) {
            const std::vector<HeadingMatch> matches = matchHeading(cell, kind);
            // These are the words of cells too, such as "Lab" or "Busy".
            const bool weak = matches.empty() || cell.size() == 1 ||
                              (kind == TableKind::Availability && tickMeaning(cell).has_value()) ||
                              matches.back().is(HeadingMatch::Series) || matches.front().numbered;
            const bool series = !matches.empty() && matches.front().numbered && kind == TableKind::Enrolments;
            known[cell] =
                weak && !series
                    ? ColumnRole::Ignored
                    : matches[matches.front().role == ColumnRole::Prefix && matches.size() > 1 ? 1 : 0].role;
        }
        return known[cell];
    };
    int best = -1;
    std::pair<std::size_t, bool> bestScore(0, true);
    for (int row = 0; row < std::min<int>(headerSearchRows, table.rows.size()); ++row) {
        std::set<ColumnRole> roles;
        for (const QString& cell : table.rows[row].cells)
            roles.insert(roleOf(cell));
        roles.erase(ColumnRole::Ignored);
        const bool wide = table.rows[row].cells.size() > 1;
        // The cells of a grid of times say "busy" and "free", which are headings elsewhere.
        if (kind == TableKind::Availability && wide && !roles.contains(ColumnRole::Teacher) &&
            !roles.contains(ColumnRole::Day) && !roles.contains(ColumnRole::Time))
            roles.clear();
        if (const std::pair score(roles.size(), wide); score > bestScore) {
            bestScore = score;
            best = row;
        }
    }
    const auto wide = std::find_if(table.rows.begin(), table.rows.end(),
                                   [](const auto& row) { return row.cells.size() > 1; });
    const bool onlyATitle = kind == TableKind::Availability && !bestScore.second;
    if (best >= 0 && !onlyATitle)
        return best;
    return wide != table.rows.end() ? static_cast<int>(wide - table.rows.begin())
                                    : std::min<int>(0, std::ssize(table.rows) - 1);
}

class RoleAssigner {
public:
    RoleAssigner(TableLayout& layout, const Table& table, TableKind kind)
        : layout_(layout), table_(table), kind_(kind), columns_(surveyColumns(table, layout, kind)) {}

    void run() {
        assignByHeading();
        if (kind_ == TableKind::Availability) {
            assignGrid();
            trustHeadingsOfTimes();
        } else {
            assignTicks();
        }
        doubtRowNumbers();
        qualifyGroups();
        settleHours();
        doubtTerms();
        // Named students are counted, and a year says nothing without a group.
        for (ColumnRole& role : layout_.roles)
            if (kind_ == TableKind::Enrolments &&
                ((role == Size && layout_.has(Student)) || (role == Year && !layout_.has(Group))))
                role = Ignored;
    }

private:
    using enum ColumnRole;

    /// Each column claims its likeliest role. One that is outranked there goes on to its next.
    void assignByHeading() {
        for (bool outranked = true; outranked;) {
            std::map<ColumnRole, std::pair<bool, int>> best;
            for (const ColumnClaims& column : columns_)
                if (!column.matches.empty())
                    best[column.matches.front().role] =
                        std::max(best[column.matches.front().role], strength(column.matches.front()));
            outranked = false;
            for (ColumnClaims& column : columns_) {
                if (column.matches.empty())
                    continue;
                const HeadingMatch& match = column.matches.front();
                // "Course" beside "Course 2" is the first of the series.
                if (match.rank != best[match.role].second ||
                    (match.numbered && !takesManyColumns(match.role, kind_))) {
                    column.matches.erase(column.matches.begin());
                    outranked = true;
                }
            }
        }
        for (int index = 0; index < std::ssize(columns_); ++index)
            if (!columns_[index].matches.empty())
                take(index);
    }

    [[nodiscard]] std::pair<bool, int> strength(const HeadingMatch& match) const {
        return match.numbered && !takesManyColumns(match.role, kind_) ? std::pair(false, 0)
                                                                      : std::pair(match.numbered, match.rank);
    }

    void take(int index) {
        const HeadingMatch& match = columns_[index].matches.front();
        const int first = layout_.column(match.role);
        const bool series = match.numbered || (first >= 0 && columns_[first].matches.front().numbered);
        // Each kind of teaching may have amounts of its own.
        const bool amounts = match.role == Meetings || match.role == Hours || match.role == Duration;
        const bool ownKind =
            amounts && !anyOf(layout_.columns(match.role), [&](int other) {
                return teachingIn(columns_[other].heading) == teachingIn(columns_[index].heading);
            });
        const bool shares = takesManyColumns(match.role, kind_) &&
                            (amounts ? ownKind : series || (match.role != Event && match.role != Group));
        // What stands beyond a column without a heading is a note beside the table.
        const bool apart =
            first >= 0 &&
            std::any_of(columns_.begin() + first, columns_.begin() + index, [](const ColumnClaims& column) {
                return column.heading.isEmpty() && column.values.isEmpty();
            });
        // The import can do without the second of two columns that it does not need, and says that it did.
        const bool vital = contains(
            std::array{Student, Event, Room, Capacity, Status, Role, Meetings, Hours, Teacher}, match.role);
        if (first < 0 || (shares && !apart))
            layout_.roles[index] = match.role;
        else if (match.role == Group && !apart && holdsLetters(index) && !holdsLetters(first) &&
                 layout_.repeatsIn(table_, first, index))
            layout_.roles[index] = std::exchange(layout_.roles[first], Year);
        else if (vital && !apart && !settleByCode(first, index) && !settleByTitle(first, index))
            layout_.rivals[index] = match.role;
    }

    /// Such as a programme's classes A and B.
    [[nodiscard]] bool holdsLetters(int index) const {
        return allOf(columns_[index].values, [](const QString& name) { return name.size() <= 2; });
    }

    /// A course's code names it, and the identifier beside it is for other tables to refer to.
    bool settleByCode(int first, int second) {
        const bool firstIsId = namesAnIdentifier(columns_[first].heading);
        const int id = firstIsId ? first : second;
        const int code = firstIsId ? second : first;
        if (kind_ != TableKind::Events || layout_.roles[first] != Event ||
            !namesAnIdentifier(columns_[id].heading) || namesAnIdentifier(columns_[code].heading) ||
            columns_[code].values.isEmpty() || layout_.repeatsIn(table_, id, code))
            return false;
        layout_.roles[id] = Ignored;
        layout_.roles[code] = Event;
        return true;
    }

    /// Two columns of courses that go in step, one of codes and one of words, are a code and its title.
    bool settleByTitle(int first, int second) {
        const auto codes = [&](int index) { return allOf(columns_[index].values, hasDigit); };
        if (layout_.roles[first] != Event || codes(first) == codes(second) || layout_.has(Title) ||
            layout_.repeatsIn(table_, first, second) || layout_.repeatsIn(table_, second, first))
            return false;
        layout_.roles[first] = codes(first) ? Event : Title;
        layout_.roles[second] = codes(first) ? Title : Event;
        return true;
    }

    void assignTicks() {
        const bool matrix = kind_ == TableKind::Enrolments;
        if (matrix) {
            const std::vector<int> events = layout_.columns(Event);
            const bool namesEvents = anyOf(events, [&](int index) {
                return !columns_[index].values.isEmpty() && !columns_[index].holdsTicks();
            });
            int ticked = 0;
            for (int index = 0; index < std::ssize(columns_); ++index)
                ticked += columns_[index].holdsTicks() &&
                                  !contains(std::array{Student, Group, Year, Size}, layout_.roles[index])
                              ? 1
                              : 0;
            if (namesEvents || ticked < (events.empty() ? 1 : 2))
                return;
            std::replace(layout_.roles.begin(), layout_.roles.end(), Event, Ignored);
            if (!layout_.has(Student) && columns_.front().heading.isEmpty())
                layout_.roles.front() = Student;
        }
        for (int index = 0; index < std::ssize(columns_); ++index) {
            const ColumnClaims& column = columns_[index];
            const bool untaken =
                matrix && column.values.isEmpty() && matchHeading(column.heading, kind_, Student).rank == 0;
            if ((column.holdsTicks() || untaken) && layout_.roles[index] == Ignored &&
                !column.heading.isEmpty()) {
                layout_.roles[index] = Tick;
                layout_.rivals.erase(index);
            }
        }
    }

    /// A grid has times along one side and teachers along the other.
    void assignGrid() {
        const auto marks = [](const ColumnClaims& column) {
            return allOf(column.values, [](const QString& value) {
                return tickMeaning(value) || willingnessIn(value) || value == "?";
            });
        };
        const auto isTime = [](const QString& text) { return parseTimes(text).has_value(); };
        if (layout_.roles.front() == Ignored && columns_.front().heading.isEmpty())
            layout_.roles.front() =
                !columns_.front().values.isEmpty() && allOf(columns_.front().values, isTime) ? Time : Teacher;
        const bool teachersAcross = !layout_.has(Teacher);
        for (int index = 0; index < std::ssize(columns_); ++index) {
            const ColumnClaims& column = columns_[index];
            if (layout_.roles[index] == Ignored && !column.heading.isEmpty() &&
                (teachersAcross ? marks(column) : isTime(column.heading)))
                layout_.roles[index] = Tick;
        }
        // A day's name may stand once, over a row of its periods.
        const auto body = layout_.body(table_);
        for (int index = 1; !teachersAcross && !body.empty() && index < std::ssize(layout_.roles); ++index)
            if (layout_.roles[index - 1] == Tick &&
                table_.rows[layout_.headerRow].cells.value(index).isEmpty() &&
                isTime(body.front().cells.value(index)))
                layout_.roles[index] = Tick;
    }

    /// Where no column has times that can be read, the error should name a cell, and not the headings.
    void trustHeadingsOfTimes() {
        for (int index = 0; index < std::ssize(columns_) && layout_.missingRole(kind_) == Day; ++index)
            for (const ColumnRole role : {Unavailable, Unwanted, Available})
                if (layout_.roles[index] == Ignored &&
                    matchHeading(columns_[index].heading, kind_, role).rank > 0)
                    layout_.roles[index] = role;
    }

    /// A column headed only "No" or "ID" may number the rows, and would make every row another student.
    void doubtRowNumbers() {
        const int chosen = layout_.column(Student);
        if (chosen < 0 || !matchHeading(columns_[chosen].heading, kind_, Student).is(HeadingMatch::Bare) ||
            layout_.repeatsIn(table_, chosen))
            return;
        for (int index = 0; index < std::ssize(columns_); ++index)
            if (index != chosen && matchHeading(columns_[index].heading, kind_, Student).rank > 0 &&
                layout_.repeatsIn(table_, index))
                layout_.rivals[index] = Student;
    }

    /// Several programmes may each have a class A.
    void qualifyGroups() {
        const int group = layout_.column(Group);
        for (int index = 0; group >= 0 && index < std::ssize(columns_); ++index)
            if (layout_.roles[index] == Ignored &&
                matchHeading(columns_[index].heading, kind_, Group).rank > 0 && holdsLetters(group) &&
                layout_.repeatsIn(table_, group, index))
                layout_.roles[index] = Year;
    }

    /// A numbered "period" without a day may still be a time, unless someone has two courses in one.
    void doubtTerms() {
        for (const int index : layout_.columns(Year)) {
            if (matchHeading(columns_[index].heading, kind_, Time).rank == 0)
                continue;
            QHash<QStringList, QString> courses;
            bool shared = false;
            for (const Table::Row& row : layout_.body(table_))
                for (const ColumnRole role : {Group, Teacher})
                    if (const QString who = row.cells.value(layout_.column(role)); !who.isEmpty()) {
                        const QString course = row.cells.value(layout_.column(Event));
                        const QString other = std::exchange(courses[{who, row.cells.value(index)}], course);
                        shared = shared || (!other.isEmpty() && other != course);
                    }
            if (!shared)
                layout_.doubts[index] = Time;
        }
    }

    /// "Hours" beside a number of meetings may be those of each, or of them all.
    void settleHours() {
        const int hours = layout_.column(Hours);
        const int meetings = layout_.column(Meetings);
        if (hours < 0 || meetings < 0 || layout_.has(Duration) ||
            !columns_[hours].matches.front().is(HeadingMatch::Vague))
            return;
        constexpr double longestMeeting = 4;
        bool tooFewForAWeek = false;
        bool tooManyForAMeeting = false;
        bool matters = false;
        for (const Table::Row& row : layout_.body(table_)) {
            const double given = parseAmount(row.cells.value(hours)).value_or(Amount()).value;
            const int count = given > 0 ? row.cells.value(meetings).toInt() : 0;
            tooFewForAWeek = tooFewForAWeek || given < count;
            tooManyForAMeeting = tooManyForAMeeting || given > longestMeeting;
            matters = matters || count > 1;
        }
        if (tooFewForAWeek)
            layout_.roles[hours] = Duration;
        else if (matters && !tooManyForAMeeting)
            layout_.doubts[hours] = Duration;
    }

    TableLayout& layout_;
    const Table& table_;
    TableKind kind_;
    std::vector<ColumnClaims> columns_;
};

} // namespace

TableLayout detectLayout(const Table& table, TableKind kind, std::optional<int> headerRow) {
    TableLayout layout{.headerRow = headerRow ? *headerRow : findHeaderRow(table, kind)};
    for (const Table::Row& row : std::span(table.rows).subspan(std::max(0, layout.headerRow)))
        layout.roles.resize(std::max<std::size_t>(layout.roles.size(), row.cells.size()));
    if (layout.headerRow >= 0)
        RoleAssigner(layout, table, kind).run();
    return layout;
}

} // namespace slotwise
