#include "core/io/import/room_need_resolver.h"

namespace slotwise {

RoomNeedResolver::RoomNeedResolver(NamedItems& items, RoomFacts facts, TableReport& report)
    : items_(items), facts_(std::move(facts)), report_(report) {
    for (int index = 0; index < std::ssize(items.data.rooms); ++index) {
        facts_.aliases[wordKey(toText(items.data.rooms[index].name))] = RoomId(index);
        append(held_, items.data.rooms[index].features);
    }
    makeSet(held_);
    for (const FeatureId feature : held_)
        features_[keyWithout(WordList::FeatureFiller, toText(items.data.features[feature]))] = feature;
}

std::vector<RoomId> RoomNeedResolver::roomsWith(FeatureId feature) const {
    std::vector<RoomId> rooms;
    for (int index = 0; index < std::ssize(items_.data.rooms); ++index)
        if (contains(items_.data.rooms[index].features, feature))
            rooms.emplace_back(index);
    return rooms;
}

/// "Practical" asks for a room of the type "Laboratory" or "Physics lab". Several such types get one more
/// feature in common, since an event needs all the features that it names.
FeatureId RoomNeedResolver::commonFeature(WordList family, const QString& name) {
    std::vector<FeatureId> types = held_;
    std::erase_if(types,
                  [&](FeatureId type) { return !mentions(family, toText(items_.data.features[type])); });
    if (types.size() < 2)
        return types.empty() ? FeatureId() : types.front();
    const FeatureId common = items_.feature(name);
    for (Room& room : items_.data.rooms)
        if (intersect(room.features, types) && !contains(room.features, common))
            room.features.push_back(common);
    return common;
}

FeatureId RoomNeedResolver::featureLike(const QString& text) {
    const QString key = keyWithout(WordList::FeatureFiller, text);
    if (!features_.contains(key))
        features_[key] = isOneOf(WordList::Lab, key) ? commonFeature(WordList::LabRoom, text) : FeatureId();
    return features_[key];
}

FeatureId RoomNeedResolver::typeLike(const QString& text) {
    const FeatureId same = featureLike(text);
    for (const auto& [teaching, rooms] :
         {std::pair(WordList::Lecture, WordList::LectureRoom), {WordList::Tutorial, WordList::TutorialRoom}})
        if (!same.valid() && isOneOf(teaching, text))
            return commonFeature(rooms, text);
    return same;
}

/// Only a practical needs a room of its family. For lectures and tutorials that is one of the wishes.
FeatureId RoomNeedResolver::typeForKind(const QString& kind) {
    const FeatureId same = featureLike(kind);
    return !same.valid() && teachingOfKind(kind) == WordList::Lab ? commonFeature(WordList::LabRoom, kind)
                                                                  : same;
}

RoomId RoomNeedResolver::roomNamed(const QString& name, const QString& building) const {
    if (const RoomId room = facts_.aliases.value(wordKey(building + name)); room.valid())
        return room;
    const RoomId room = facts_.aliases.value(wordKey(name));
    const BuildingId own = room.valid() ? items_.data.rooms[room].building : BuildingId();
    return own.valid() && wordKey(toText(items_.data.buildings[own])) != wordKey(building) ? RoomId() : room;
}

bool RoomNeedResolver::anySuits(const std::vector<RoomId>& rooms, int seats,
                                const std::vector<FeatureId>& needs) const {
    return anyOf(rooms, [&](RoomId id) {
        const Room& room = items_.data.rooms[id];
        return room.capacity >= seats &&
               allOf(needs, [&](FeatureId need) { return contains(room.features, need); });
    });
}

std::optional<std::vector<FeatureId>> RoomNeedResolver::needsOf(const Teaching& teaching, int seats) {
    std::vector<FeatureId> needs;
    for (const QString& name : teaching.needs.value_or(QStringList())) {
        const FeatureId like = featureLike(name);
        needs.push_back(contains(facts_.types, like) ? like : items_.feature(name));
    }
    for (const QString& heading : teaching.ticks)
        if (const FeatureId feature = featureLike(heading); feature.valid())
            needs.push_back(feature);
        else
            report_.warn(
                Text::tr("No room has a feature like these columns of yes and no, so they were ignored: %1."),
                heading);
    if (teaching.roomTypes.size() == 1) {
        if (const FeatureId feature = typeLike(teaching.roomTypes.first()); feature.valid())
            needs.push_back(feature);
        else
            report_.warn(Text::tr("No room is of these types, so any room may be used for them: %1."),
                         teaching.roomTypes.first());
    }
    const FeatureId ofKind =
        teaching.kind.isEmpty() || !teaching.roomTypes.isEmpty() || !teaching.rooms.isEmpty()
            ? FeatureId()
            : typeForKind(teaching.kind);
    if (ofKind.valid()) {
        if (anySuits(roomsWith(ofKind), seats, needs))
            needs.push_back(ofKind);
        else
            report_.warn(Text::tr("No room of their own type suits these, so they may use others: %1."),
                         teaching.name);
    }
    return teaching.needs || ofKind.valid() ? std::optional(needs) : std::nullopt;
}

std::vector<RoomId> RoomNeedResolver::roomsNamed(const QStringList& names, const QString& building) {
    std::vector<RoomId> rooms;
    for (const QString& name : names) {
        const std::size_t before = rooms.size();
        const InstanceData& data = items_.data;
        if (const RoomId room = roomNamed(name, building); room.valid())
            rooms.push_back(room);
        else if (const FeatureId type = featureLike(name); type.valid())
            append(rooms, roomsWith(type));
        else
            for (int index = 0; index < std::ssize(data.rooms); ++index)
                if (const BuildingId own = data.rooms[index].building;
                    own.valid() && data.buildings[own] == name.toStdString())
                    rooms.emplace_back(index);
        if (rooms.size() == before)
            report_.warn(Text::tr("The table of rooms lacks these, so others will be used: %1."),
                         (building + ' ' + name).trimmed());
    }
    makeSet(rooms);
    return rooms;
}

} // namespace slotwise
