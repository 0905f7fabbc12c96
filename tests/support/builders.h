#pragma once

#include "core/model/project.h"
#include "core/model/random.h"

#include <filesystem>

namespace slotwise::test {

/// An instance small enough to check on paper: one list of students per event, and rooms that suit all.
/// Events are named E0, E1, ..., rooms R0, ... and students S0, ...
InstanceData tiny(const std::vector<std::vector<int>>& studentsOfEvents, int rooms, int days = 5,
                  int periods = 9);

inline Place at(int slot, int room) {
    return {SlotId(slot), RoomId(room)};
}

/// An instance of any shape that uses every kind of constraint. It may be impossible.
InstanceData randomInstance(Random& random);

/// Events anywhere, some unplaced, with no regard for the rules.
Timetable randomTimetable(const Instance& instance, Random& random);

/// A path in the folder of third-party data beside the checkout. Tests skip when it does not exist.
std::filesystem::path sharedPath(const std::string& relative);

} // namespace slotwise::test
