#include "core/model/project.h"

#include <algorithm>
#include <unordered_map>

namespace slotwise {
namespace {

/// For each old item, its new id if it still exists.
template <class IdType, class Item>
std::vector<IdType> follow(const std::vector<Item>& before, const std::vector<Item>& after, Match match) {
    std::unordered_map<std::string_view, IdType> byName;
    for (std::size_t index = 0; index < after.size(); ++index)
        byName[after[index].name] = IdType(index);
    std::vector<IdType> ids(before.size());
    for (std::size_t index = 0; index < before.size(); ++index) {
        if (match == Match::ByName)
            ids[index] = byName[before[index].name];
        else if (index < after.size())
            ids[index] = IdType(index);
    }
    return ids;
}

} // namespace

bool Project::operator==(const Project& other) const {
    return name == other.name && timetable == other.timetable && pins == other.pins &&
           settings == other.settings && term == other.term && snapshots == other.snapshots &&
           (instance == other.instance || instance->data() == other.instance->data());
}

SlotId sameSlot(SlotId slot, const Week& from, const Week& to) {
    const auto day = std::find(to.weekdays.begin(), to.weekdays.end(), from.weekdays[from.dayOf(slot)]);
    if (day == to.weekdays.end() || from.periodOf(slot) >= to.periodCount())
        return {};
    return to.slot(static_cast<int>(day - to.weekdays.begin()), from.periodOf(slot));
}

Project replaceInstance(const Project& project, InstanceData data, Match match) {
    Project result = project;
    result.instance = makeInstance(std::move(data));
    const InstanceData& before = project.instance->data();
    const InstanceData& after = result.instance->data();
    const auto events = follow<EventId>(before.events, after.events, match);
    const auto rooms = follow<RoomId>(before.rooms, after.rooms, match);

    const auto carry = [&](const Timetable& timetable) {
        Timetable carried(after.events.size());
        for (const EventId event : project.instance->eventIds()) {
            if (!events[event].valid() || !timetable[event].valid())
                continue;
            const Place place{sameSlot(timetable[event].slot, before.week, after.week),
                              rooms[timetable[event].room]};
            if (place.slot.valid() && place.room.valid())
                carried[events[event]] = place;
        }
        return carried;
    };
    result.timetable = carry(project.timetable);
    for (Snapshot& snapshot : result.snapshots)
        snapshot.timetable = carry(snapshot.timetable);
    result.pins.assign(after.events.size(), Pin{});
    for (const EventId event : project.instance->eventIds())
        if (events[event].valid() && result.timetable[events[event]].valid())
            result.pins[events[event]] = project.pins[event];
    return result;
}

} // namespace slotwise
