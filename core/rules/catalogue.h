#pragma once

#include "core/model/instance.h"

namespace slotwise {

namespace kinds {
#define SLOTWISE_RULE(name) extern constinit const RuleKind name;
#include "core/rules/catalogue.def"
#undef SLOTWISE_RULE
} // namespace kinds

std::span<const RuleKind* const> catalogue();
/// Null if there is none.
const RuleKind* findKind(std::string_view key);

/// A must on every event, with the kind's initial numbers.
Rule freshRule(const RuleKind& kind);

/// The competitions' three dislikes, as wishes of every student: the last period, three in a row, and a
/// single class in a day.
std::vector<Rule> competitionDislikes(int lastSlot = 1, int serial = 1, int singleDay = 1);
/// The must that one event ends before another starts.
Rule ordering(EventId first, EventId second);

} // namespace slotwise
