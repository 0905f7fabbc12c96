#include "core/io/import/events_table.h"

#include "core/model/lists.h"

namespace slotwise {
namespace {

constexpr std::array kindsOfTeaching{WordList::Lecture, WordList::Tutorial, WordList::Lab};

QString nameOfTeaching(WordList kind) {
    return kind == WordList::Lab        ? Text::tr("Lab")
           : kind == WordList::Tutorial ? Text::tr("Tutorial")
                                        : Text::tr("Lecture");
}

class EventsReader {
public:
    explicit EventsReader(RowReader& rows) : rows_(rows), layout_(rows.layout()), times_(rows) {
        for (const ColumnRole role : {Meetings, Hours})
            for (const int column : layout_.columns(role)) {
                if (matchHeading(rows.heading(column), TableKind::Events, role).is(HeadingMatch::Joined))
                    joinedColumn_ = column;
                for (const WordList kind : kindsOfTeaching)
                    if (column == joinedColumn_ || kind == teachingIn(rows.heading(column)))
                        amountColumns_[kind].push_back(column);
            }
        for (const int column : layout_.columns(Duration))
            lengthColumns_[teachingIn(rows.heading(column))] = column;
        const int key = layout_.column(Event);
        numbersRows_ =
            layout_.has(Title) && !layout_.sample(rows.table(), layout_.column(Title)).isEmpty() &&
            matchHeading(rows.heading(key), TableKind::Events, Event).is(HeadingMatch::Bare) &&
            allOf(layout_.sample(rows.table(), key), [](const QString& id) { return id.toInt() > 0; });
    }

    EventRows read(const QSet<QString>& enrolledIn) && {
        rows_.forEachRow([&](const Table::Row& row) { return readRow(row, enrolledIn); }, enrolledIn);
        for (const int column : layout_.columns(Year))
            if (isOneOf(WordList::Term, rows_.heading(column)) &&
                layout_.sample(rows_.table(), column).size() > 1)
                rows_.report().warn(Text::tr("“%1” was read as a part of the year. The courses of all its "
                                             "values share one week, with its teachers and rooms."),
                                    rows_.heading(column));
        const bool amounts = layout_.has(Meetings) || layout_.has(Hours) || layout_.has(Day);
        for (const int column : layout_.columns(Ignored))
            if (!amounts && mentions(WordList::Credits, rows_.heading(column)))
                rows_.report().warn(Text::tr("Every course meets once a week. If “%1” gives its weekly hours "
                                             "or meetings, choose that for the column."),
                                    rows_.heading(column));
        return std::move(result_);
    }

private:
    using enum ColumnRole;

    Skip readRow(const Table::Row& row, const QSet<QString>& enrolledIn) {
        const QStringList names = rows_.names(row, Event);
        if (names.isEmpty() ||
            (numbersRows_ && rows_.text(row, Title).isEmpty() && !enrolledIn.contains(names.first())))
            return {Text::tr("no event")};
        if (seen_.contains(row.cells))
            return {Text::tr("a duplicate"), !layout_.has(Meetings)};
        seen_ << row.cells;
        Teaching teaching = describedIn(row, withPrefix(rows_, row, names.first()));
        append(result_.teacherTimes, times_.statedTimes(row, teaching.teachers));
        const std::size_t before = result_.teachings.size();
        for (const auto& [kind, columns] : amountColumns_)
            if (Teaching part = teaching; readAmounts(part, row, kind, columns))
                result_.teachings.push_back(std::move(part));
        if (amountColumns_.empty())
            result_.teachings.push_back(std::move(teaching));
        checkCount(std::ssize(result_.teachings), limits::events, InvalidInstance::Part::Events);
        return {result_.teachings.size() > before ? QString() : Text::tr("no teaching")};
    }

    /// A course can do without a head count or a time, whose cells often hold a remark such as "by
    /// arrangement".
    template <class Read>
    void ifReadable(Read read) {
        try {
            read();
        } catch (const FileError& error) {
            rows_.report().warn(Text::tr("These cells could not be read, and were left out: %1."),
                                error.place + ": " + error.cause);
        }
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
            ifReadable(
                [&] { teaching.size = rows_.wholeNumber(row, layout_.column(Size), 0, limits::seats); });
        teaching.teachers = rows_.names(row, Teacher);
        if (layout_.has(Features) || layout_.has(Tick) || layout_.has(RoomType))
            teaching.needs = rows_.names(row, Features);
        teaching.ticks = rows_.ticked(row);
        teaching.roomTypes = rows_.names(row, RoomType);
        teaching.rooms = rows_.names(row, Room);
        teaching.building = rows_.text(row, Building);
        teaching.preferredRooms = rows_.names(row, PreferredRoom);
        teaching.lengths = lengthsIn(row, teachingIn(teaching.kind));
        ifReadable([&] { teaching.times = times_.dayAndTime(row); });
        ifReadable([&] { teaching.preferredTimes = times_.spans(row, Preferred); });
        return teaching;
    }

    /// Returns false if the row has none of this kind of teaching.
    bool readAmounts(Teaching& teaching, Table::Row row, WordList kind, const std::vector<int>& columns) {
        if (const QStringList hours = splitJoinedHours(row.cells.value(joinedColumn_)); !hours.isEmpty())
            row.cells[joinedColumn_] = hours[std::find(kindsOfTeaching.begin(), kindsOfTeaching.end(), kind) -
                                             kindsOfTeaching.begin()];
        const bool oneOfSeveral = amountColumns_.size() > 1;
        if (oneOfSeveral) {
            teaching.kind = nameOfTeaching(kind);
            teaching.lengths = lengthsIn(row, kind);
        }
        bool stated = false;
        for (const int column : columns) {
            if (meansNobody(row.cells.value(column)))
                continue;
            stated = true;
            // A lab's "periods a week" are the length of its sitting, where a lecture's are its meetings.
            const bool sitting = teaching.lengths.empty() && teachingOfKind(teaching.kind) == WordList::Lab &&
                                 columns.size() == 1 && mentions(WordList::Periods, rows_.heading(column));
            if (layout_.roles[column] == Meetings && !sitting)
                teaching.count = rows_.wholeNumber(row, column, 0, limits::slots);
            else
                teaching.weeklyHours = amountsIn(row, column);
        }
        return stated ? teaching.count.value_or(static_cast<int>(teaching.weeklyHours.size())) > 0
                      : !oneOfSeveral;
    }

    /// From the kind's own column, or else from the one for all kinds.
    std::vector<Amount> lengthsIn(const Table::Row& row, WordList kind) {
        if (lengthColumns_.size() == 1 && amountColumns_.size() < 2)
            return amountsIn(row, lengthColumns_.begin()->second);
        const auto found = lengthColumns_.find(lengthColumns_.contains(kind) ? kind : WordList::Lecture);
        return found == lengthColumns_.end() ? std::vector<Amount>() : amountsIn(row, found->second);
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

    RowReader& rows_;
    const TableLayout& layout_;
    TimeColumns times_;
    /// By the kind of teaching that their headings name: those of meetings and hours, and that of the length.
    std::map<WordList, std::vector<int>> amountColumns_;
    std::map<WordList, int> lengthColumns_;
    int joinedColumn_ = -1;
    /// The events have only running numbers beside their titles, so a row without a title has no event.
    bool numbersRows_ = false;
    QSet<QStringList> seen_;
    EventRows result_;
};

} // namespace

TableLayout keyedBy(const ImportSource& events, const QSet<QString>& enrolledIn) {
    using enum ColumnRole;
    TableLayout layout = events.layout;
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

EventRows readEvents(RowReader& rows, const QSet<QString>& enrolledIn) {
    return EventsReader(rows).read(enrolledIn);
}

QString withPrefix(const RowReader& rows, const Table::Row& row, const QString& code) {
    const QString prefix = row.cells.value(rows.layout().column(ColumnRole::Prefix));
    return prefix.isEmpty() ? code : prefix + ' ' + code;
}

} // namespace slotwise
