#include "core/io/import/named_items.h"

#include "core/text/text.h"

namespace slotwise {
namespace {

template <class Item>
QHash<QString, int> idsByName(const std::vector<Item>& items) {
    QHash<QString, int> ids;
    for (int index = 0; index < std::ssize(items); ++index)
        if constexpr (std::is_same_v<Item, std::string>)
            ids[toText(items[index]).toLower()] = index;
        else
            ids[toText(items[index].name)] = index;
    return ids;
}

} // namespace

NamedItems::NamedItems(InstanceData base)
    : data(std::move(base)), rooms_(idsByName(data.rooms)), teachers_(idsByName(data.teachers)),
      groups_(idsByName(data.groups)), courses_(idsByName(data.courses)), features_(idsByName(data.features)),
      kinds_(idsByName(data.kinds)), buildings_(idsByName(data.buildings)) {}

RoomId NamedItems::room(const QString& name) {
    return RoomId(findOrAdd(rooms_, name, data.rooms, limits::rooms, InvalidInstance::Part::Rooms,
                            [&] { return Room{name.toStdString()}; }));
}

TeacherId NamedItems::teacher(const QString& name) {
    return TeacherId(findOrAdd(teachers_, name, data.teachers, limits::teachers,
                               InvalidInstance::Part::Teachers, [&] { return Teacher{name.toStdString()}; }));
}

GroupId NamedItems::group(const QString& name) {
    return GroupId(findOrAdd(groups_, name, data.groups, limits::groups, InvalidInstance::Part::Groups,
                             [&] { return Group{name.toStdString()}; }));
}

CourseId NamedItems::course(const QString& name) {
    return CourseId(findOrAdd(courses_, name, data.courses, limits::events, InvalidInstance::Part::Courses,
                              [&] { return Course{name.toStdString()}; }));
}

FeatureId NamedItems::feature(const QString& name) {
    return FeatureId(findOrAdd(features_, name.toLower(), data.features, limits::features,
                               InvalidInstance::Part::Features, [&] { return name.toStdString(); }));
}

EventKindId NamedItems::kind(const QString& name) {
    return EventKindId(findOrAdd(kinds_, name.toLower(), data.kinds, limits::kinds,
                                 InvalidInstance::Part::Kinds, [&] { return name.toStdString(); }));
}

BuildingId NamedItems::building(const QString& name) {
    return BuildingId(findOrAdd(buildings_, name.toLower(), data.buildings, limits::buildings,
                                InvalidInstance::Part::Buildings, [&] { return name.toStdString(); }));
}

} // namespace slotwise
