#include "core/io/import/table_conventions.h"

#include "core/model/lists.h"

namespace slotwise {
namespace {

/// Someone who repeats a value in the next row leaves a cell blank only where there is nothing to say.
bool isSparse(std::span<const Table::Row> body, int column, std::size_t leastBlanks) {
    std::size_t blanks = 0;
    QString previous;
    for (const Table::Row& row : body) {
        const QString cell = row.cells.value(column);
        if (!cell.isEmpty() && cell == previous && !meansDitto(cell))
            return false;
        blanks += cell.isEmpty() ? 1 : 0;
        previous = cell;
    }
    return blanks >= leastBlanks;
}

/// The column is full, down to some last rows that hold only numbers: what is left of another list.
bool endsInLeftovers(std::span<const Table::Row> body, int column) {
    const auto blank = [&](const Table::Row& row) { return row.cells.value(column).isEmpty(); };
    const std::span rest(std::find_if(body.begin(), body.end(), blank), body.end());
    return rest.size() > 1 && allOf(rest, [&](const Table::Row& row) {
               return blank(row) && allOf(row.cells, [](const QString& cell) {
                          return cell.isEmpty() || cell.toInt() > 0;
                      });
           });
}

} // namespace

TableConventions::TableConventions(const Table& table, const TableLayout& layout, TableKind kind)
    : layout_(layout) {
    using enum ColumnRole;
    const auto body = layout.body(table);
    const bool byEvent = layout.columns(Event).size() == 1 &&
                         (!layout.has(Student) || layout.column(Event) < layout.column(Student));
    key_ = layout.column(kind == TableKind::Rooms               ? Room
                         : kind == TableKind::Availability      ? (layout.has(Teacher) ? Teacher : Day)
                         : kind == TableKind::Events || byEvent ? Event
                                                                : Student);
    for (int column = 0; column <= key_; ++column) {
        const bool heads =
            column == key_
                ? kind != TableKind::Rooms
                : contains(std::array{Group, Year, Size, Building, Prefix, Teacher, Day, FullName, Title},
                           layout.roles[column]);
        // A row is of no use without its course, but a few rows may well lack a teacher, a group or a
        // student.
        const bool vital = column == key_ && kind != TableKind::Enrolments;
        const std::size_t few = column != key_ && layout.roles[column] == Teacher ? 2 : 1;
        if (heads && !(kind == TableKind::Events && endsInLeftovers(body, column)) &&
            isSparse(body, column, vital ? 1 : std::max(few, (body.size() + 3) / 4)))
            sparse_.push_back(column);
    }
    int full = 0;
    for (const Table::Row& row : body)
        if (const QString key = row.cells.value(key_); !key.isEmpty() && usedCells(row.cells) > 1) {
            keysLackSpaces_ = keysLackSpaces_ && !key.contains(' ');
            keysHaveDigits_ = keysHaveDigits_ && hasDigit(key);
            full += usedCells(row.cells) > 2 ? 1 : 0;
        }
    rowsAreFull_ = kind == TableKind::Events && 2 * full >= std::ssize(body);
}

int TableConventions::usedCells(const QStringList& cells) const {
    int used = 0;
    for (int column = 0; column < std::min<int>(cells.size(), layout_.roles.size()); ++column)
        used += !cells[column].isEmpty() && layout_.roles[column] != ColumnRole::Ignored ? 1 : 0;
    return used;
}

QString TableConventions::subheadingIn(const QStringList& cells) const {
    if (cells.isEmpty() || cells.count(QString()) != cells.size() - 1 ||
        std::ssize(layout_.roles) -
                std::count(layout_.roles.begin(), layout_.roles.end(), ColumnRole::Ignored) <
            2)
        return {};
    const QString& text = cells.last();
    const int column = static_cast<int>(cells.size()) - 1;
    const bool unlikeAKey = rowsAreFull_ && ((keysLackSpaces_ && keysHaveDigits_ && text.contains(' ')) ||
                                             (keysHaveDigits_ && !hasDigit(text)));
    const bool heads =
        column < key_ ||
        (column == key_ && (isOneOf(WordList::Subheading, text) || text.endsWith(':') || unlikeAKey));
    return heads ? text : QString();
}

bool TableConventions::fillFromAbove(QStringList& cells) {
    using enum ColumnRole;
    if (cells.size() == key_ + 1 && !subheadingIn(cells).isEmpty())
        return false;
    bool took = false;
    const auto take = [&](int column) {
        if (column < 0 || above_.value(column).isEmpty())
            return;
        cells.resize(std::max<qsizetype>(cells.size(), column + 1));
        cells[column] = above_[column];
        took = true;
    };
    for (int column = 0; column < cells.size(); ++column)
        if (column < std::ssize(layout_.roles) && layout_.roles[column] != Ignored &&
            layout_.roles[column] != Tick && meansDitto(cells[column]))
            take(column);
    const bool says = !sparse_.empty() && usedCells(cells) > 0 && subheadingIn(cells).isEmpty();
    for (const int column : sparse_) {
        if (!says || !cells.value(column).isEmpty())
            continue;
        take(column);
        // The names that go with a code or an identifier are left blank with it.
        for (const int name : layout_.columns(layout_.roles[column] == Event ? Title : FullName))
            if (column == key_ && cells.value(name).isEmpty())
                take(name);
    }
    const QStringList before = std::exchange(above_, cells);
    for (const int column : sparse_)
        if (above_.value(column).isEmpty() && !before.value(column).isEmpty()) {
            above_.resize(std::max<qsizetype>(above_.size(), column + 1));
            above_[column] = before[column];
        }
    return took;
}

} // namespace slotwise
