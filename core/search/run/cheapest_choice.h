#pragma once

#include "core/model/random.h"

#include <limits>

namespace slotwise::search {

/// The item of lowest cost among those offered, with ties broken uniformly at random.
template <class Item, class Cost = int>
class CheapestChoice {
public:
    void offer(Cost cost, const Item& item, Random& random) {
        if (cost > cost_)
            return;
        ties_ = cost < cost_ ? 1 : ties_ + 1;
        cost_ = cost;
        if (ties_ == 1 || random.below(ties_) == 0)
            item_ = item;
    }

    [[nodiscard]] bool found() const { return ties_ > 0; }
    [[nodiscard]] Cost cost() const { return cost_; }
    /// A default item if none was offered.
    [[nodiscard]] const Item& item() const { return item_; }

private:
    Cost cost_ = std::numeric_limits<Cost>::max();
    Item item_{};
    int ties_ = 0;
};

} // namespace slotwise::search
