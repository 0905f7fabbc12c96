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
    // Where a name is gone and a new one stands in its position, the item was renamed.
    std::vector<bool> claimed(after.size());
    for (const IdType id : ids)
        if (id.valid())
            claimed[id] = true;
    for (std::size_t index = 0; index < std::min(before.size(), after.size()); ++index)
        if (!ids[index].valid() && !claimed[index])
            ids[index] = IdType(index);
    return ids;
}

/// FNV-1a, which unlike std::hash is the same everywhere.
class Digest {
public:
    void add(std::int64_t number) {
        for (int byte = 0; byte < 4; ++byte)
            value_ = (value_ ^ static_cast<std::uint8_t>(number >> 8 * byte)) * 0x100000001b3;
    }
    void add(const std::string& text) {
        add(std::ssize(text));
        for (const char character : text)
            add(static_cast<unsigned char>(character));
    }
    template <class Item>
    void add(const std::vector<Item>& items) {
        add(std::ssize(items));
        for (const Item& item : items)
            if constexpr (requires { item.name; })
                add(item.name);
            else
                add(int{item});
    }
    [[nodiscard]] std::uint64_t value() const { return value_; }

private:
    std::uint64_t value_ = 0xcbf29ce484222325;
};

} // namespace

std::string identifierOf(const Project& project) {
    const InstanceData& data = project.instance->data();
    if (!project.identifier.empty() || data.events.empty())
        return project.identifier;
    Digest digest;
    digest.add(data.students);
    digest.add(data.teachers);
    digest.add(data.groups);
    for (const Room& room : data.rooms) {
        digest.add(room.name);
        digest.add(room.capacity);
    }
    for (const Event& event : data.events) {
        digest.add(event.name);
        digest.add(event.length);
        digest.add(event.students);
        digest.add(event.groups);
        digest.add(event.teachers);
    }
    return std::to_string(digest.value());
}

void Project::setTimetable(Timetable places) {
    for (const Move& move : differences(timetable, places))
        pins[move.event] = Pin();
    timetable = std::move(places);
}

bool Project::operator==(const Project& other) const {
    return name == other.name && timetable == other.timetable && pins == other.pins &&
           settings == other.settings && term == other.term && snapshots == other.snapshots &&
           omissions == other.omissions &&
           (instance == other.instance || instance->data() == other.instance->data()) &&
           (identifier == other.identifier || identifierOf(*this) == identifierOf(other));
}

Timetable carryOver(const Timetable& timetable, const Instance& from, const Instance& to, Match match) {
    const auto events = follow<EventId>(from.data().events, to.data().events, match);
    const auto rooms = follow<RoomId>(from.data().rooms, to.data().rooms, match);
    Timetable carried(to.eventCount());
    for (const EventId event : from.eventIds()) {
        if (!events[event].valid() || !timetable[event].valid())
            continue;
        const auto [slot, room] = timetable[event];
        const Place place{sameSlot(slot, from.week(), to.week()), room.valid() ? rooms[room] : room};
        if (place.slot.valid() && place.room.valid() == room.valid())
            carried[events[event]] = place;
    }
    return carried;
}

Project replaceInstance(const Project& project, InstancePtr instance, Match match) {
    Project result = project;
    if (anyPlaced(project.timetable))
        result.identifier = identifierOf(project);
    result.instance = std::move(instance);
    const Instance& before = *project.instance;
    const Instance& after = *result.instance;
    result.timetable = carryOver(project.timetable, before, after, match);
    for (Snapshot& snapshot : result.snapshots)
        snapshot.timetable = carryOver(snapshot.timetable, before, after, match);
    const auto events = follow<EventId>(before.data().events, after.data().events, match);
    result.pins.assign(after.eventCount(), Pin{});
    for (const EventId event : before.eventIds())
        if (events[event].valid() && result.timetable[events[event]].valid())
            result.pins[events[event]] = project.pins[event];
    return result;
}

} // namespace slotwise
