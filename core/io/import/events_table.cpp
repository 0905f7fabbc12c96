#include "core/io/import/events_table.h"

#include "core/model/lists.h"

namespace slotwise {
namespace {

/// The kind of teaching that a heading such as "Lab hours" is about.
QString kindInHeading(const QString& heading) {
    const QString key = wordKey(heading);
    if (key == "p" || mentions(Words::Lab, heading))
        return Text::tr("Lab");
    return key == "t" || mentions(Words::Tutorial, heading) ? Text::tr("Tutorial") : Text::tr("Lecture");
}

class EventsReader {
public:
    explicit EventsReader(TableWalk& rows) : rows_(rows), layout_(rows.layout()), times_(rows) {
        for (const ColumnRole role : {Meetings, Hours})
            if (const std::vector<int> columns = layout_.columns(role); columns.size() > 1)
                append(parts_, columns);
    }

    EventRows read(const QSet<QString>& enrolledIn) && {
        rows_.forEachRow([&](const Table::Row& row) { return readRow(row); }, enrolledIn);
        const bool amounts = layout_.has(Meetings) || layout_.has(Hours) || layout_.has(Day);
        for (const int column : layout_.columns(Ignored))
            if (!amounts && mentions(Words::Credits, rows_.heading(column)))
                rows_.report().warn(Text::tr("Every course meets once a week. If “%1” gives its weekly hours "
                                             "or meetings, choose that for the column."),
                                    rows_.heading(column));
        return std::move(result_);
    }

private:
    using enum ColumnRole;

    Skip readRow(const Table::Row& row) {
        const QStringList names = rows_.names(row, Event);
        if (names.isEmpty())
            return {Text::tr("no event")};
        if (seen_.contains(row.cells))
            return {Text::tr("a duplicate"), !layout_.has(Meetings)};
        seen_ << row.cells;
        Teaching teaching = describedIn(row, withPrefix(rows_, row, names.first()));
        append(result_.teacherTimes, times_.statedTimes(row, teaching.teachers));
        bool taught = true;
        for (const ColumnRole role : {Meetings, Hours})
            if (const int column = layout_.column(role); column >= 0 && !contains(parts_, column))
                taught = readAmount(teaching, row, column) && taught;
        const std::size_t before = result_.teachings.size();
        for (const int column : parts_) {
            Teaching part = teaching;
            part.kind = kindInHeading(rows_.heading(column));
            part.count.reset();
            if (!meansNobody(row.cells.value(column)) && readAmount(part, row, column))
                result_.teachings.push_back(std::move(part));
        }
        if (parts_.empty() && taught)
            result_.teachings.push_back(std::move(teaching));
        checkCount(std::ssize(result_.teachings), limits::events, InvalidInstance::Part::Events);
        return {result_.teachings.size() > before ? QString() : Text::tr("no teaching")};
    }

    Teaching describedIn(const Table::Row& row, const QString& code) {
        Teaching teaching{.row = row.number,
                          .code = code,
                          .title = rows_.text(row, Title),
                          .section = rows_.text(row, Section),
                          .kind = rows_.text(row, Kind),
                          .year = rows_.text(row, Year),
                          .groups = rows_.groups(row)};
        if (!rows_.text(row, Size).isEmpty())
            teaching.size = rows_.wholeNumber(row, layout_.column(Size), 0, limits::seats);
        teaching.teachers = rows_.names(row, Teacher);
        if (layout_.has(Features) || layout_.has(Tick) || layout_.has(RoomType))
            teaching.needs = rows_.names(row, Features);
        teaching.ticks = rows_.ticked(row);
        teaching.roomTypes = rows_.names(row, RoomType);
        teaching.rooms = rows_.names(row, Room);
        teaching.preferredRooms = rows_.names(row, PreferredRoom);
        teaching.lengths = amountsIn(row, layout_.column(Duration));
        teaching.times = times_.dayAndTime(row);
        teaching.preferredTimes = times_.spans(row, Preferred);
        return teaching;
    }

    /// Returns false for an amount of 0.
    bool readAmount(Teaching& teaching, const Table::Row& row, int column) {
        if (meansNobody(row.cells.value(column)))
            return true;
        if (layout_.roles[column] == Meetings) {
            teaching.count = rows_.wholeNumber(row, column, 0, limits::slots);
            return teaching.count != 0;
        }
        teaching.weeklyHours = amountsIn(row, column);
        return !teaching.weeklyHours.empty();
    }

    std::vector<Amount> amountsIn(const Table::Row& row, int column) {
        if (meansNobody(row.cells.value(column)))
            return {};
        std::vector<Amount> amounts = parseAmounts(row.cells[column]);
        if (amounts.empty())
            throw rows_.unexpected(row, column, Text::tr("a length, such as 2, 1.5 h or 90 min"));
        std::erase_if(amounts, [](const Amount& amount) { return amount.value == 0; });
        for (Amount& amount : amounts)
            if (amount.unit == Amount::Unit::Unstated)
                amount.unit = unitIn(rows_.heading(column));
        return amounts;
    }

    TableWalk& rows_;
    const Layout& layout_;
    TimeColumns times_;
    /// The columns that each give the amount of one kind of teaching.
    std::vector<int> parts_;
    QSet<QStringList> seen_;
    EventRows result_;
};

} // namespace

Layout keyedBy(const ImportSource& events, const QSet<QString>& enrolledIn) {
    using enum ColumnRole;
    Layout layout = events.layout;
    const int key = layout.column(Event);
    const int best = layout.columnHolding(enrolledIn, *events.table, TableKind::Events, Event);
    if (key < 0 || best < 0)
        return layout;
    std::replace(layout.roles.begin(), layout.roles.end(), Prefix, Ignored);
    if (best == key && layout.rivals.empty())
        return layout;
    const bool titled = matchHeading(layout.heading(*events.table, key), TableKind::Events, Title).rank > 0;
    layout.roles[key] = titled && !layout.has(Title) ? Title : Ignored;
    layout.assign(best, Event, TableKind::Events);
    return layout;
}

EventRows readEvents(TableWalk& rows, const QSet<QString>& enrolledIn) {
    return EventsReader(rows).read(enrolledIn);
}

QString withPrefix(const TableWalk& rows, const Table::Row& row, const QString& code) {
    const QString prefix = row.cells.value(rows.layout().column(ColumnRole::Prefix));
    return prefix.isEmpty() ? code : prefix + ' ' + code;
}

} // namespace slotwise
