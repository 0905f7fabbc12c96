#include "ui/common/item_match.h"

#include <QHash>

#include <utility>

namespace slotwise::ui {

ItemMatch::ItemMatch(Keys before, Keys after, KeysAre keysAre)
    : before_(std::move(before)), after_(std::move(after)), keysAre_(keysAre) {}

int ItemMatch::indexNow(int item) const {
    if (item >= before_.count) {
        const bool appended =
            after_.count > before_.count && (before_.count == 0 || stayed(before_.count - 1));
        return appended ? before_.count : after_.count;
    }
    if (stayed(item))
        return item;
    if (matches_.empty())
        matches_ = matchAll();
    return matches_[item];
}

bool ItemMatch::stayed(int item) const {
    return item < before_.count && item < after_.count && before_.of(item) == after_.of(item);
}

std::vector<int> ItemMatch::matchAll() const {
    std::vector<int> matches(before_.count, -1);
    std::vector<bool> taken(after_.count);
    // Listed backwards, so that items with equal keys are taken in their order.
    QHash<QString, std::vector<int>> unclaimed;
    for (int item = after_.count - 1; item >= 0; --item)
        if (stayed(item)) {
            matches[item] = item;
            taken[item] = true;
        } else {
            unclaimed[after_.of(item)].push_back(item);
        }
    for (int item = 0; item < before_.count; ++item) {
        if (matches[item] >= 0)
            continue;
        if (std::vector<int>& alike = unclaimed[before_.of(item)]; !alike.empty()) {
            matches[item] = alike.back();
            taken[alike.back()] = true;
            alike.pop_back();
        }
    }
    if (keysAre_ == KeysAre::Editable && before_.count == after_.count)
        for (int item = 0; item < before_.count; ++item)
            if (matches[item] < 0 && !taken[item])
                matches[item] = item;
    return matches;
}

ItemMatch::Keys keysFrom(std::vector<QString> keys) {
    const int count = static_cast<int>(keys.size());
    return {count, [keys = std::move(keys)](int item) { return keys[item]; }};
}

} // namespace slotwise::ui
