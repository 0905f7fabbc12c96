#include "core/io/import/table_layout.h"

#include "core/model/lists.h"

#include <QHash>

namespace slotwise {
namespace {

/// Rooms may do without seats, unless a column of numbers may hold them, or little says that these are rooms.
bool missesCapacity(const Table& table, const TableLayout& layout) {
    using enum ColumnRole;
    constexpr int plainlyRooms = 4;
    if (layout.has(Capacity) || contains(layout.chosen, Ignored))
        return false;
    const auto rankOf = [&](int column) {
        return matchHeading(layout.heading(table, column), TableKind::Rooms, Room).rank;
    };
    return (rankOf(layout.column(Room)) < plainlyRooms && !layout.has(RoomType) &&
            !contains(layout.chosen, Room)) ||
           anyOf(layout.columns(Ignored), [&](int column) {
               return rankOf(column) == 0 && anyOf(layout.sample(table, column), [](const QString& value) {
                          constexpr int fewestSeats = 10;
                          return value.section(' ', 0, 0).toDouble() >= fewestSeats;
                      });
           });
}

} // namespace

bool isTotal(const Table& table, const Table::Row& row) {
    return &row == &table.rows.back() &&
           meansTotal(*std::find_if_not(row.cells.begin(), row.cells.end(), std::mem_fn(&QString::isEmpty)));
}

std::vector<int> TableLayout::columns(ColumnRole role) const {
    std::vector<int> found;
    for (std::size_t index = 0; index < roles.size(); ++index)
        if (roles[index] == role)
            found.push_back(static_cast<int>(index));
    return found;
}

int TableLayout::column(ColumnRole role) const {
    const auto found = std::find(roles.begin(), roles.end(), role);
    return found == roles.end() ? -1 : static_cast<int>(found - roles.begin());
}

QString TableLayout::heading(const Table& table, int column) const {
    const QString text = headerRow < 0 ? QString() : table.rows[headerRow].cells.value(column);
    return text.isEmpty() ? toText(column + 1) : text;
}

QStringList TableLayout::sample(const Table& table, int column) const {
    constexpr int mostValues = 200;
    const QString title = heading(table, column);
    QSet<QString> seen;
    QStringList values;
    for (const Table::Row& row : body(table)) {
        const QString cell = row.cells.value(column);
        if (cell.isEmpty() || seen.contains(cell) || (headerRow >= 0 && cell == title) || isTotal(table, row))
            continue;
        seen << cell;
        if (cell != uncalculatedCell && !isSpreadsheetError(cell))
            values << cell;
        if (values.size() == mostValues)
            break;
    }
    return values;
}

bool TableLayout::repeatsIn(const Table& table, int column, std::optional<int> other) const {
    QHash<QString, const Table::Row*> seen;
    for (const Table::Row& row : body(table)) {
        if (row.cells.value(column).isEmpty() || (other && row.cells.value(*other).isEmpty()))
            continue;
        const Table::Row* earlier = std::exchange(seen[row.cells[column]], &row);
        if (earlier != nullptr &&
            (other ? earlier->cells[*other] != row.cells[*other] : earlier->cells != row.cells))
            return true;
    }
    return false;
}

int TableLayout::columnHolding(const QSet<QString>& names, const Table& table, TableKind kind,
                               ColumnRole role) const {
    int best = -1;
    std::pair<qsizetype, bool> most(0, true);
    for (int index = 0; index < std::ssize(roles) && !names.isEmpty() && !contains(chosen, role); ++index) {
        if (roles[index] != role && matchHeading(heading(table, index), kind, role).rank == 0)
            continue;
        QSet<QString> found;
        for (const Table::Row& row : body(table))
            if (names.contains(row.cells.value(index)))
                found << row.cells.value(index);
        if (const std::pair score(found.size(), roles[index] == role); score > most) {
            most = score;
            best = index;
        }
    }
    return best;
}

std::optional<ColumnRole> TableLayout::missingRole(TableKind kind) const {
    using enum ColumnRole;
    const auto any = [&](std::initializer_list<ColumnRole> wanted) {
        return anyOf(wanted, [&](ColumnRole role) { return has(role); });
    };
    const auto unless = [](bool found, ColumnRole role) {
        return found ? std::nullopt : std::optional(role);
    };
    if (kind == TableKind::Rooms)
        return unless(has(Room), Room);
    if (kind == TableKind::Events)
        return unless(has(Event), Event);
    if (kind == TableKind::Availability)
        return has(Teacher) || (has(Tick) && any({Day, Time}))
                   ? unless(any({Day, Time, Unavailable, Unwanted, Available, Preferred, Tick}), Day)
                   : Teacher;
    return any({Student, Group, Size})
               ? unless(any({Event, Tick}) || (has(Group) && any({Student, Size})), Event)
               : Student;
}

void TableLayout::assign(int column, ColumnRole role, TableKind kind) {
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
    doubts.erase(column);
    chosen.push_back(role);
    std::erase_if(rivals, [&](const auto& rival) { return rival.first == column || rival.second == role; });
}

void checkLayout(const Table& table, const TableLayout& layout, TableKind kind) {
    if (table.rows.empty())
        throw table.error(Text::tr("the table is empty"));
    const Table::Row& header = table.rows[std::max(0, layout.headerRow)];
    std::optional<ColumnRole> role = layout.missingRole(kind);
    if (!role && kind == TableKind::Rooms && missesCapacity(table, layout))
        role = ColumnRole::Capacity;
    if (role) {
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
    if (!layout.doubts.empty()) {
        const auto [column, other] = *layout.doubts.begin();
        const QString heading = layout.heading(table, column);
        throw table
            .error(header, filled(Text::tr("“%1” could be the column for “%2” or for “%3”; choose one"),
                                  heading, roleName(layout.roles[column]), roleName(other)))
            .settledBy(filled("--column \"%1:%2=%3|%4\"", optionWord(kind), heading,
                              optionWord(layout.roles[column]), optionWord(other)));
    }
    if (!layout.rivals.empty()) {
        const QString rival = layout.heading(table, layout.rivals.begin()->first);
        const ColumnRole wanted = layout.rivals.begin()->second;
        throw table
            .error(header, filled(Text::tr("both “%1” and “%2” could be the column for “%3”; choose one"),
                                  layout.heading(table, layout.column(wanted)), rival, roleName(wanted)))
            .settledBy(filled("--column \"%1:%2=%3\"", optionWord(kind), rival, optionWord(wanted)));
    }
}

} // namespace slotwise
