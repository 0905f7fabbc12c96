#include "core/model/editing.h"

#include "core/model/project.h"

namespace slotwise {
namespace {

/// Returns each item's new position, or -1.
template <class Item>
std::vector<int> removeItems(std::vector<Item>& items, const std::vector<int>& indices) {
    std::vector<int> positions(items.size());
    for (const int index : indices)
        positions[index] = -1;
    std::vector<Item> kept;
    for (std::size_t index = 0; index < items.size(); ++index)
        if (positions[index] == 0) {
            positions[index] = static_cast<int>(kept.size());
            kept.push_back(std::move(items[index]));
        }
    items = std::move(kept);
    return positions;
}

template <class Owner, class IdType>
void renumber(std::vector<Owner>& owners, std::vector<IdType> Owner::*references,
              const std::vector<int>& positions) {
    for (Owner& owner : owners) {
        for (IdType& id : owner.*references)
            id = IdType(positions[id]);
        std::erase(owner.*references, IdType());
    }
}

template <class Item>
void carryClosed(std::vector<Item>& items, const Week& from, const Week& to) {
    for (Item& item : items) {
        SlotSet closed;
        for (const SlotId slot : from.slotIds())
            if (const SlotId same = item.closed[slot] ? sameSlot(slot, from, to) : SlotId(); same.valid())
                closed[same] = true;
        item.closed = closed;
    }
}

} // namespace

void removeEvents(InstanceData& data, const std::vector<int>& indices) {
    const std::vector<int> positions = removeItems(data.events, indices);
    for (Ordering& ordering : data.orderings)
        ordering = {EventId(positions[ordering.first]), EventId(positions[ordering.second])};
    std::erase_if(data.orderings,
                  [](Ordering ordering) { return !ordering.first.valid() || !ordering.second.valid(); });
}

void removeRooms(InstanceData& data, const std::vector<int>& indices) {
    removeItems(data.rooms, indices);
}

void removeStudents(InstanceData& data, const std::vector<int>& indices) {
    renumber(data.events, &Event::students, removeItems(data.students, indices));
}

void removeTeachers(InstanceData& data, const std::vector<int>& indices) {
    renumber(data.events, &Event::teachers, removeItems(data.teachers, indices));
}

void removeFeatures(InstanceData& data, const std::vector<int>& indices) {
    const std::vector<int> positions = removeItems(data.features, indices);
    renumber(data.events, &Event::needs, positions);
    renumber(data.rooms, &Room::features, positions);
}

void removeOrderings(InstanceData& data, const std::vector<int>& indices) {
    removeItems(data.orderings, indices);
}

void changeWeek(InstanceData& data, Week week) {
    if (week.slotCount() <= limits::slots) {
        carryClosed(data.events, data.week, week);
        carryClosed(data.rooms, data.week, week);
        carryClosed(data.teachers, data.week, week);
    }
    data.week = std::move(week);
}

Week withPeriodCount(Week week, int count) {
    while (week.periodCount() < count) {
        const Period last = week.periods.back();
        const int gap = week.periodCount() > 1 ? last.start - week.periods[week.periodCount() - 2].end : 15;
        week.periods.push_back({last.end + gap, 2 * last.end + gap - last.start});
    }
    week.periods.resize(count);
    if (week.periods.back().end > 24 * 60)
        week.periods = Week::regular(1, count).periods;
    return week;
}

} // namespace slotwise
