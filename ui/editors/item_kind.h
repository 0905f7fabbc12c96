#pragma once

#include "core/model/instance.h"

#include <QStringList>

#include <functional>

namespace slotwise::ui {

/// How to list, name, add and remove the items of one kind.
struct ItemKind {
    QString title;
    std::function<int(const InstanceData&)> count;
    std::function<const std::string&(const InstanceData&, int)> name;
    /// With the index one past the end, adds an item.
    std::function<void(InstanceData&, int, const std::string&)> setName;
    std::function<void(InstanceData&, const std::vector<int>&)> remove;

    /// In any letter case, if none has just that name. -1 if there is none.
    [[nodiscard]] int find(const InstanceData& data, const QString& wanted) const;
    [[nodiscard]] int findOrAdd(InstanceData& data, const QString& wanted) const;
    /// The items that a cell names, separated by semicolons, or by commas if that names known ones. Adds the
    /// new ones.
    [[nodiscard]] std::vector<int> named(InstanceData& data, const QString& cell) const;
};

namespace items {
ItemKind courses();
ItemKind events();
ItemKind groups();
ItemKind teachers();
ItemKind students();
ItemKind rooms();
ItemKind buildings();
ItemKind features();
ItemKind kinds();
} // namespace items

/// Adds meetings like the course's last one, or removes them from the end.
void setMeetingCount(InstanceData& data, CourseId course, int count);
std::vector<int> meetingsIn(const InstanceData& data, int course);

} // namespace slotwise::ui
