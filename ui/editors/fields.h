#pragma once

#include "ui/editors/item_kind.h"

namespace slotwise::ui {

/// A column of a table of items, as text both ways, so that typing and pasting are the same.
struct Field {
    QString heading;
    std::function<QString(const Instance&, int item)> get;
    /// Empty for a column that only informs. Throws Refusal.
    std::function<void(InstanceData&, int item, const QString&)> set;
    bool numeric = false;
};

// The first field of each is the name.
std::vector<Field> courseFields();
std::vector<Field> eventFields();
std::vector<Field> groupFields();
std::vector<Field> teacherFields();
std::vector<Field> studentFields();
std::vector<Field> roomFields();
Field nameField(const ItemKind& kind);

} // namespace slotwise::ui
