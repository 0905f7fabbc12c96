#pragma once

#include "core/score/score.h"

namespace slotwise {

/// The violations of one rule, or of one built-in kind such as room clashes. Those that concern the same
/// events form one item.
struct ViolationGroup {
    struct Item {
        /// The first of them, with the cost of all.
        Violation violation;
        /// How many people's violations it stands for.
        int people = 1;
    };

    /// The costliest come first.
    std::vector<Item> items;
    Penalty cost = 0;
    /// Who pays, the most first.
    std::vector<std::pair<Person, Penalty>> payers;

    [[nodiscard]] const Violation& first() const { return items.front().violation; }
};

/// The hard ones first, then the unplaced events, then the wishes by their cost.
std::vector<ViolationGroup> groupViolations(const Instance& instance, const Timetable& timetable);

} // namespace slotwise
