#pragma once

#include "core/io/export/exported_weeks.h"

/// The common wishes, as rules of the catalogue.
namespace slotwise::ui {

/// What a wish weighs until someone says otherwise.
inline constexpr int usualWeight = 10;

/// Those of a project that starts from nothing.
std::vector<Rule> startingWishes();
/// A wish of the kind that makes sense on the instance as it stands.
Rule proposedRule(const RuleKind& kind, const Instance& instance);

// For a teacher, a group or a room. A student has neither, and setting them does nothing.
SlotSet closedTimes(const InstanceData& data, Resource resource);
void setClosedTimes(InstanceData& data, Resource resource, const SlotSet& times);
/// By the wishes on times that are about this one alone.
SlotSet dislikedTimes(const InstanceData& data, Resource resource);
void setDislikedTimes(InstanceData& data, Resource resource, const SlotSet& times);

/// With those slots added, or taken away if it has them all.
inline SlotSet toggled(const SlotSet& set, const SlotSet& slots) {
    return (slots & ~set).any() ? set | slots : set & ~slots;
}

} // namespace slotwise::ui
