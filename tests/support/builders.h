#pragma once

#include "core/model/project.h"
#include "core/model/random.h"
#include "core/rules/catalogue.h"

#include <filesystem>

namespace slotwise::test {

/// An instance small enough to check on paper: one list of students per event, and rooms that suit all.
/// Events are named E0, E1, ..., rooms R0, ... and students S0, ... Its rules are the three dislikes.
InstanceData tiny(const std::vector<std::vector<int>>& studentsOfEvents, int rooms, int days = 5,
                  int periods = 9);

inline Place at(int slot, int room) {
    return {SlotId(slot), RoomId(room)};
}

template <class IdType>
std::vector<IdType> someOf(int count, double share, Random& random) {
    std::vector<IdType> ids;
    for (const IdType id : IdRange<IdType>(count))
        if (random.chance(share))
            ids.push_back(id);
    return ids;
}
/// Mostly none.
SlotSet someSlots(const Week& week, Random& random);

/// A competition-style instance of any shape, which the fast path can hold. It may be impossible.
InstanceData randomInstance(Random& random);

Place randomPlace(const Instance& instance, EventId event, Random& random);
/// Events anywhere, some unplaced, with no regard for the rules.
Timetable randomTimetable(const Instance& instance, Random& random);

/// Pins a few of the placed events, in any of the three ways.
Pins randomPins(const Timetable& timetable, Random& random);
bool keepsPins(const Timetable& start, const Pins& pins, const Timetable& result);

/// A path in the folder of third-party data beside the checkout. Tests skip when it does not exist.
std::filesystem::path sharedPath(const std::string& relative);

} // namespace slotwise::test
