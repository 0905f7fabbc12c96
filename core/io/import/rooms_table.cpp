#include "core/io/import/rooms_table.h"

namespace slotwise {
namespace {

struct RoomRow {
    Table::Row row;
    QString name;
    QString building;
};

std::vector<RoomRow> distinctRooms(RowReader& rows) {
    std::vector<RoomRow> rooms;
    QHash<QStringList, int> seen;
    rows.forEachRow([&](const Table::Row& row) -> Skip {
        const QString name = row.cells.value(rows.layout().column(ColumnRole::Room));
        if (name.isEmpty())
            return {Text::tr("no room")};
        // A remark under the table has no capacity, but then neither would a room whose cell was forgotten.
        if (rows.layout().has(ColumnRole::Capacity) && row.cells.count(QString()) == row.cells.size() - 1)
            throw rows.table().error(
                row, filled(Text::tr("“%1” has no capacity; fill it in, or remove the row"), excerpt(name)));
        const QString building = rows.text(row, ColumnRole::Building);
        if (const int first = seen.value({name, building}, -1); first >= 0) {
            if (rooms[first].row.cells != row.cells)
                throw rows.contradiction(row.number, name, rooms[first].row.number);
            return {Text::tr("a duplicate"), false};
        }
        checkCount(std::ssize(rooms) + 1, limits::rooms, InvalidInstance::Part::Rooms);
        seen[{name, building}] = static_cast<int>(rooms.size());
        rooms.push_back({row, name, building});
        return {};
    });
    QHash<QString, int> uses;
    for (const RoomRow& room : rooms)
        ++uses[room.name];
    for (RoomRow& room : rooms)
        if (uses[room.name] > 1 && !room.building.isEmpty()) {
            room.name = room.building + ' ' + room.name;
            rows.report().note(
                Text::tr(
                    "Several buildings have a room of the same name, so these are named with theirs: %1."),
                room.name);
        }
    return rooms;
}

} // namespace

RoomFacts readRooms(RowReader& rows, NamedItems& items) {
    using enum ColumnRole;
    const TableLayout& layout = rows.layout();
    std::vector<int> naming;
    for (int column = 0; column < std::ssize(layout.roles); ++column)
        if (layout.roles[column] == Room ||
            matchHeading(rows.heading(column), TableKind::Rooms, Room).rank > 0)
            naming.push_back(column);
    if (layout.has(Tick))
        rows.report().note(Text::tr("Each column of yes and no was read as a feature."));
    RoomFacts facts;
    for (const auto& [row, name, building] : distinctRooms(rows)) {
        const std::size_t known = items.data.rooms.size();
        const RoomId id = items.room(name);
        slotwise::Room& room = items.data.rooms[id];
        if (!rows.text(row, Capacity).isEmpty()) {
            room.capacity = rows.wholeNumber(row, layout.column(Capacity), 0, limits::seats);
        } else if (items.data.rooms.size() > known) {
            room.capacity = limits::seats;
            rows.report().warn(
                Text::tr(
                    "These rooms have no capacity, and were taken to be large enough for any event: %1."),
                name);
        }
        if (!building.isEmpty())
            room.building = items.building(building);
        if (layout.has(Features) || layout.has(Tick))
            room.features.clear();
        for (const QString& feature : rows.names(row, Features) + rows.ticked(row))
            room.features.push_back(items.feature(feature));
        for (const QString& type : rows.names(row, RoomType))
            facts.types.push_back(room.features.emplace_back(items.feature(type)));
        for (const int column : naming)
            for (const QString& alias :
                 {wordKey(row.cells.value(column)), wordKey(building + row.cells.value(column))})
                facts.aliases.insert(alias, facts.aliases.value(alias, id) == id ? id : RoomId());
    }
    makeSet(facts.types);
    return facts;
}

} // namespace slotwise
