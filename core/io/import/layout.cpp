#include "core/io/import/layout.h"

#include <QHash>

#include <set>

namespace slotwise {
namespace {

/// Title rows come before the headings, but not this many.
constexpr int headerSearchRows = 50;

std::vector<ColumnRole> neededRoles(TableKind kind) {
    if (kind == TableKind::Enrolments)
        return {ColumnRole::Student, ColumnRole::Event};
    return kind == TableKind::Rooms ? std::vector{ColumnRole::Room, ColumnRole::Capacity}
                                    : std::vector{ColumnRole::Event};
}

bool takesManyColumns(ColumnRole role, TableKind kind) {
    using enum ColumnRole;
    return role == Ignored || role == Tick || role == Features || role == Teacher || role == Duration ||
           (role == Event && kind == TableKind::Enrolments);
}

/// The row that names the most roles. A title such as "Students" names one too, so wider rows win ties.
int findHeaderRow(const Table& table, TableKind kind) {
    int best = -1;
    std::pair<std::size_t, bool> bestScore(0, true);
    for (int row = 0; row < std::min<int>(headerSearchRows, table.rows.size()); ++row) {
        std::set<ColumnRole> roles;
        for (const QString& cell : table.rows[row].cells)
            roles.insert(matchHeading(cell, kind).role);
        roles.erase(ColumnRole::Ignored);
        if (const std::pair score(roles.size(), table.rows[row].cells.size() > 1); score > bestScore) {
            bestScore = score;
            best = row;
        }
    }
    if (best >= 0)
        return best;
    const auto wide = std::find_if(table.rows.begin(), table.rows.end(),
                                   [](const auto& row) { return row.cells.size() > 1; });
    return wide != table.rows.end() ? static_cast<int>(wide - table.rows.begin())
                                    : std::min<int>(0, std::ssize(table.rows) - 1);
}

enum class Contents { Empty, Ticks, Other };

std::vector<Contents> surveyColumns(const Table& table, const Layout& layout) {
    std::vector<Contents> contents(layout.roles.size(), Contents::Empty);
    for (const Table::Row& row : layout.body(table)) {
        if (row.cells == table.rows[layout.headerRow].cells || isTotal(table, row))
            continue;
        for (int column = 0; column < std::min<int>(row.cells.size(), contents.size()); ++column)
            if (contents[column] != Contents::Other && !row.cells[column].isEmpty())
                contents[column] = tickMeaning(row.cells[column]) ? Contents::Ticks : Contents::Other;
    }
    return contents;
}

/// Gives each role to the columns with the best claim.
void assignByHeading(Layout& layout, const std::vector<HeadingMatch>& matches, TableKind kind) {
    for (const ColumnRole role : rolesFor(kind)) {
        const bool many = takesManyColumns(role, kind);
        const auto claim = [&](const HeadingMatch& match) {
            return match.role == role && (many || !match.numbered) ? std::pair(match.numbered, match.rank)
                                                                   : std::pair(false, 0);
        };
        std::pair best(false, 1);
        for (const HeadingMatch& match : matches)
            best = std::max(best, claim(match));
        bool taken = false;
        for (std::size_t column = 0; column < matches.size(); ++column) {
            // "Course" beside "Course 2" is the first of the series.
            if (claim(matches[column]) != best && claim(matches[column]) != std::pair(false, best.second))
                continue;
            if (taken && (!many || (role == ColumnRole::Event && !best.first)))
                layout.rivals[static_cast<int>(column)] = role;
            else
                layout.roles[column] = role;
            taken = true;
        }
    }
}

void assignTicks(Layout& layout, const Table& table, TableKind kind) {
    const QStringList& headings = table.rows[layout.headerRow].cells;
    const std::vector<Contents> contents = surveyColumns(table, layout);
    const bool matrix = kind == TableKind::Enrolments;
    if (matrix) {
        const std::vector<int> events = layout.columns(ColumnRole::Event);
        const bool namesEvents =
            std::any_of(events.begin(), events.end(), [&](int c) { return contents[c] == Contents::Other; });
        if (namesEvents ||
            std::count(contents.begin(), contents.end(), Contents::Ticks) < (events.empty() ? 1 : 2))
            return;
        std::replace(layout.roles.begin(), layout.roles.end(), ColumnRole::Event, ColumnRole::Ignored);
        if (layout.column(ColumnRole::Student) < 0 && headings.first().isEmpty())
            layout.roles.front() = ColumnRole::Student;
    }
    for (int column = 0; column < headings.size(); ++column) {
        const bool known = matchHeading(headings[column], kind).role == ColumnRole::Student;
        const bool ticks =
            contents[column] == Contents::Ticks || (matrix && contents[column] == Contents::Empty && !known);
        if (ticks && layout.roles[column] == ColumnRole::Ignored && !headings[column].isEmpty()) {
            layout.roles[column] = ColumnRole::Tick;
            layout.rivals.erase(column);
        }
    }
}

/// A column headed only "No" or "ID" may number the rows, and would make every row another student.
void doubtRowNumbers(Layout& layout, const Table& table, const std::vector<HeadingMatch>& matches) {
    const int chosen = layout.column(ColumnRole::Student);
    if (chosen < 0 || matches[chosen].rank != bareIdentifierRank || layout.repeatsIn(table, chosen))
        return;
    for (int column = 0; column < std::ssize(matches); ++column)
        if (column != chosen && matches[column].role == ColumnRole::Student &&
            layout.repeatsIn(table, column))
            layout.rivals[column] = ColumnRole::Student;
}

std::optional<ColumnRole> missingRole(const Layout& layout, TableKind kind) {
    for (const ColumnRole role : neededRoles(kind))
        if (layout.column(role) < 0 && !(kind == TableKind::Enrolments && role == ColumnRole::Event &&
                                         layout.column(ColumnRole::Tick) >= 0))
            return role;
    return std::nullopt;
}

} // namespace

bool isTotal(const Table& table, const Table::Row& row) {
    return &row == &table.rows.back() &&
           meansTotal(*std::find_if_not(row.cells.begin(), row.cells.end(), std::mem_fn(&QString::isEmpty)));
}

std::vector<int> Layout::columns(ColumnRole role) const {
    std::vector<int> found;
    for (std::size_t index = 0; index < roles.size(); ++index)
        if (roles[index] == role)
            found.push_back(static_cast<int>(index));
    return found;
}

int Layout::column(ColumnRole role) const {
    const auto found = std::find(roles.begin(), roles.end(), role);
    return found == roles.end() ? -1 : static_cast<int>(found - roles.begin());
}

QString Layout::heading(const Table& table, int column) const {
    const QString text = headerRow < 0 ? QString() : table.rows[headerRow].cells.value(column);
    return text.isEmpty() ? toText(column + 1) : text;
}

bool Layout::repeatsIn(const Table& table, int column) const {
    QHash<QString, const Table::Row*> seen;
    for (const Table::Row& row : body(table)) {
        const Table::Row* earlier = std::exchange(seen[row.cells.value(column)], &row);
        if (earlier != nullptr && earlier->cells != row.cells && !row.cells.value(column).isEmpty())
            return true;
    }
    return false;
}

void Layout::assign(int column, ColumnRole role, TableKind kind) {
    // A rival steps in for a column that is given another role.
    const auto heir = std::find_if(rivals.begin(), rivals.end(), [&](const auto& rival) {
        return rival.second == roles[column] && role != roles[column];
    });
    if (heir != rivals.end()) {
        roles[heir->first] = heir->second;
        rivals.erase(heir);
    }
    if (!takesManyColumns(role, kind))
        std::replace(roles.begin(), roles.end(), role, ColumnRole::Ignored);
    roles[column] = role;
    std::erase_if(rivals, [&](const auto& rival) { return rival.first == column || rival.second == role; });
}

Layout detectLayout(const Table& table, TableKind kind, std::optional<int> headerRow) {
    Layout layout{.headerRow = headerRow ? *headerRow : findHeaderRow(table, kind)};
    for (const Table::Row& row : std::span(table.rows).subspan(std::max(0, layout.headerRow)))
        layout.roles.resize(std::max<std::size_t>(layout.roles.size(), row.cells.size()));
    if (layout.headerRow < 0)
        return layout;
    std::vector<HeadingMatch> matches;
    for (const QString& heading : table.rows[layout.headerRow].cells)
        matches.push_back(matchHeading(heading, kind));
    assignByHeading(layout, matches, kind);
    assignTicks(layout, table, kind);
    doubtRowNumbers(layout, table, matches);
    return layout;
}

void checkLayout(const Table& table, const Layout& layout, TableKind kind) {
    if (table.rows.empty())
        throw table.error(Text::tr("the table is empty"));
    const Table::Row& header = table.rows[std::max(0, layout.headerRow)];
    if (const std::optional<ColumnRole> role = missingRole(layout, kind)) {
        QStringList headings;
        for (const QString& heading : header.cells.mid(0, 12))
            headings << excerpt(heading);
        throw table
            .error(header, filled(Text::tr("found no column for “%1” among the headings “%2”"),
                                  roleName(*role), headings.join(QStringLiteral("”, “"))))
            .settledBy(filled(Text::tr("--column \"%1:HEADING=%2\", or for a table without headings "
                                       "--header-row %1:0 --column %1:NUMBER=%2"),
                              optionWord(kind), optionWord(*role)));
    }
    if (!layout.rivals.empty()) {
        const QString rival = layout.heading(table, layout.rivals.begin()->first);
        const ColumnRole role = layout.rivals.begin()->second;
        throw table
            .error(header, filled(Text::tr("both “%1” and “%2” could be the column for “%3”; choose one"),
                                  layout.heading(table, layout.column(role)), rival, roleName(role)))
            .settledBy(filled("--column \"%1:%2=%3\"", optionWord(kind), rival, optionWord(role)));
    }
}

std::array<int, 3> assignSheets(const std::vector<Table>& sheets) {
    std::array chosen{-1, -1, -1};
    const auto choose = [&](auto fits) {
        for (const TableKind kind : tableKinds)
            for (int sheet = 0; sheet < std::ssize(sheets); ++sheet)
                if (chosen[static_cast<int>(kind)] < 0 &&
                    std::count(chosen.begin(), chosen.end(), sheet) == 0 && fits(sheets[sheet], kind))
                    chosen[static_cast<int>(kind)] = sheet;
    };
    const auto named = [](const Table& sheet, TableKind kind) { return matchSheetName(sheet.sheet) == kind; };
    const auto headed = [](const Table& sheet, TableKind kind) {
        // A second list of enrolments has an event column too, and must not pass for the events.
        const auto complete = [&](TableKind as) { return !missingRole(detectLayout(sheet, as), as); };
        return complete(kind) && (kind != TableKind::Events || matchSheetName(sheet.sheet) == kind ||
                                  !complete(TableKind::Enrolments));
    };
    choose([&](const Table& sheet, TableKind kind) { return named(sheet, kind) && headed(sheet, kind); });
    choose(headed);
    choose(named);
    return chosen;
}

std::vector<ColumnRole> rolesFor(TableKind kind) {
    using enum ColumnRole;
    if (kind == TableKind::Enrolments)
        return {Ignored, Student, Event, Tick, Status, Role, Teacher, Duration};
    if (kind == TableKind::Rooms)
        return {Ignored, Room, Capacity, Features, Tick};
    return {Ignored, Event, Teacher, Meetings, Features, Tick, Duration};
}

QString roleName(ColumnRole role) {
    return QStringList{Text::tr("Ignore"),
                       Text::tr("Student"),
                       Text::tr("Event"),
                       Text::tr("Status"),
                       Text::tr("Role"),
                       Text::tr("Teacher"),
                       Text::tr("Room"),
                       Text::tr("Capacity"),
                       Text::tr("Features"),
                       Text::tr("Meetings per week"),
                       Text::tr("Duration (not supported yet)"),
                       Text::tr("Yes or no")}[static_cast<int>(role)];
}

QString optionWord(TableKind kind) {
    return QStringList{"enrolments", "rooms", "events"}[static_cast<int>(kind)];
}

QString optionWord(ColumnRole role) {
    return QStringList{
        "ignore", "student",  "event",    "status",   "role",     "teacher",
        "room",   "capacity", "features", "meetings", "duration", "tick"}[static_cast<int>(role)];
}

} // namespace slotwise
