#pragma once

#include <algorithm>
#include <iterator>
#include <set>
#include <vector>

namespace slotwise {

template <class Range, class Item>
bool contains(const Range& range, const Item& item) {
    return std::find(std::begin(range), std::end(range), item) != std::end(range);
}

template <class Range, class Test>
bool anyOf(const Range& range, Test test) {
    return std::any_of(std::begin(range), std::end(range), test);
}

template <class Range, class Test>
bool allOf(const Range& range, Test test) {
    return std::all_of(std::begin(range), std::end(range), test);
}

template <class Item, class Range>
void append(std::vector<Item>& items, const Range& more) {
    items.insert(items.end(), std::begin(more), std::end(more));
}

/// Sorts, and drops the repeats.
template <class Item>
void makeSet(std::vector<Item>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// Keeps the first of each, in their order.
template <class Item>
void dropRepeats(std::vector<Item>& items) {
    if (items.size() < 2 || (items.size() == 2 && items[0] != items[1]))
        return;
    std::set<Item> seen;
    std::erase_if(items, [&](const Item& item) { return !seen.insert(item).second; });
}

/// Whether two sorted lists share an item.
template <class Item>
bool intersect(const std::vector<Item>& few, const std::vector<Item>& many) {
    return anyOf(few, [&](const Item& item) { return std::binary_search(many.begin(), many.end(), item); });
}

} // namespace slotwise
