#pragma once

#include "core/model/instance_data.h"
#include "core/model/lists.h"

#include <QHash>

namespace slotwise {

/// The position of the named item, which `create` makes if it is new. Throws InvalidInstance past the limit.
template <class Item, class Create>
int findOrAdd(QHash<QString, int>& ids, const QString& key, std::vector<Item>& items, int limit,
              InvalidInstance::Part part, Create create) {
    if (const auto found = ids.constFind(key); found != ids.cend())
        return *found;
    checkCount(std::ssize(items) + 1, limit, part);
    items.push_back(create());
    return *ids.insert(key, static_cast<int>(items.size()) - 1);
}

/// Finds an instance's rooms, teachers and other items by name, and adds those that are missing. Existing
/// items keep their ids. Features, kinds and buildings match regardless of case.
class NamedItems {
public:
    explicit NamedItems(InstanceData base);

    RoomId room(const QString& name);
    TeacherId teacher(const QString& name);
    GroupId group(const QString& name);
    CourseId course(const QString& name);
    FeatureId feature(const QString& name);
    EventKindId kind(const QString& name);
    BuildingId building(const QString& name);

    InstanceData data;

private:
    QHash<QString, int> rooms_;
    QHash<QString, int> teachers_;
    QHash<QString, int> groups_;
    QHash<QString, int> courses_;
    QHash<QString, int> features_;
    QHash<QString, int> kinds_;
    QHash<QString, int> buildings_;
};

} // namespace slotwise
