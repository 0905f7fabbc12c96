#pragma once

#include "core/io/import/rooms_table.h"
#include "core/io/import/teaching.h"

namespace slotwise {

/// Finds what a teaching's words about rooms mean among the rooms that there are.
class RoomNeedResolver {
public:
    RoomNeedResolver(NamedItems& items, RoomFacts facts, TableReport& report);

    /// The features that it needs, by their names, its type of room, its ticks or its kind. None if it says
    /// nothing.
    std::optional<std::vector<FeatureId>> needsOf(const Teaching& teaching, int seats);
    /// A name may also be that of a type of room or a building. Warns of those that it does not find.
    std::vector<RoomId> roomsNamed(const QStringList& names, const QString& building = {});
    [[nodiscard]] bool anySuits(const std::vector<RoomId>& rooms, int seats,
                                const std::vector<FeatureId>& needs) const;

private:
    [[nodiscard]] std::vector<RoomId> roomsWith(FeatureId feature) const;
    [[nodiscard]] RoomId roomNamed(const QString& name, const QString& building) const;
    FeatureId featureLike(const QString& text);
    /// A type of room that was asked for may also be any lecture hall, or any seminar room.
    FeatureId typeLike(const QString& text);
    FeatureId typeForKind(const QString& kind);
    FeatureId commonFeature(WordList family, const QString& name);

    NamedItems& items_;
    RoomFacts facts_;
    TableReport& report_;
    /// The features that some room has, and the same by their keys without words such as "has" and "needs".
    std::vector<FeatureId> held_;
    QHash<QString, FeatureId> features_;
};

} // namespace slotwise
