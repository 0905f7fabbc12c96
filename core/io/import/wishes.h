#pragma once

#include "core/model/instance.h"

/// The wishes that nearly every faculty has, and that no table states.
namespace slotwise {

/// A weight that no saving in the students' dislikes outweighs, though those count every head.
int wishUnit(const Instance& instance);

/// A course's meetings on different days and in one room, and special rooms for those who need them. Only
/// those that could matter to the instance.
std::vector<Rule> usualWishes(const Instance& instance);

/// The dislike of three periods in a row would charge for every long event. In its place comes a limit that
/// they fit within. Returns the new rule, if there is one.
std::optional<Rule> allowLongEvents(InstanceData& data);

/// An update keeps the rules. Those that reserve rooms as the import once did are brought up to date.
void renewReservations(const Instance& before, const Instance& now, std::vector<Rule>& rules);

} // namespace slotwise
