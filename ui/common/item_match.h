#pragma once

#include <QString>

#include <functional>
#include <vector>

namespace slotwise::ui {

/// Tells where the items of a list went when the list changed. Items have no lasting number, so each is known
/// by a key, such as its name.
class ItemMatch {
public:
    struct Keys {
        int count = 0;
        std::function<QString(int item)> of;
    };
    /// If keys are editable, a new key in the very place of one that has gone is the same item, provided that
    /// the list has kept its length.
    enum class KeysAre { Fixed, Editable };

    ItemMatch(Keys before, Keys after, KeysAre keysAre);

    /// The item's index now, or -1 if it is gone. The index one past the end stands for a table's row for
    /// adding, which becomes the item that was added there.
    [[nodiscard]] int indexNow(int item) const;

private:
    [[nodiscard]] bool stayed(int item) const;
    [[nodiscard]] std::vector<int> matchAll() const;

    Keys before_;
    Keys after_;
    KeysAre keysAre_;
    /// Worked out only if an item that is asked for has moved, since a list may be very long.
    mutable std::vector<int> matches_;
};

/// Keys that have been worked out already.
ItemMatch::Keys keysFrom(std::vector<QString> keys);

} // namespace slotwise::ui
