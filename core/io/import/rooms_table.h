#pragma once

#include "core/io/import/named_items.h"
#include "core/io/import/row_reader.h"

namespace slotwise {

/// What the rooms table says beyond the rooms themselves.
struct RoomFacts {
    /// By the key of each name or code that a room has. None where several share it.
    QHash<QString, RoomId> aliases;
    /// The features that are types of room.
    std::vector<FeatureId> types;
};

/// Adds the rooms, or updates those of the same name.
RoomFacts readRooms(RowReader& rows, NamedItems& items);

} // namespace slotwise
