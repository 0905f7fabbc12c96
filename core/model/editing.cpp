#include "core/model/editing.h"

#include "core/model/lists.h"
#include "core/model/rule_kind.h"

namespace slotwise {
namespace {

/// Takes items out of a list, and then renumbers the references to the rest.
class Removal {
public:
    template <class Item>
    Removal(std::vector<Item>& items, const std::vector<int>& indices) : positions_(items.size()) {
        for (const int index : indices)
            positions_[index] = -1;
        std::vector<Item> kept;
        for (std::size_t index = 0; index < items.size(); ++index)
            if (positions_[index] == 0) {
                positions_[index] = static_cast<int>(kept.size());
                kept.push_back(std::move(items[index]));
            }
        items = std::move(kept);
    }

    [[nodiscard]] int positionOf(int index) const { return index < 0 ? index : positions_[index]; }

    /// Returns whether that took the list's last id.
    template <class IdType>
    bool empties(std::vector<IdType>& ids) const {
        for (IdType& id : ids)
            id = IdType(positionOf(id));
        return std::erase(ids, IdType()) > 0 && ids.empty();
    }

    template <class Owner, class IdType>
    void renumber(std::vector<Owner>& owners, std::vector<IdType> Owner::*references) const {
        for (Owner& owner : owners)
            empties(owner.*references);
    }

private:
    std::vector<int> positions_;
};

/// `update` changes a rule, and returns whether that leaves it without meaning.
template <class Update>
void updateRules(InstanceData& data, Update update) {
    std::vector<int> spent;
    for (std::size_t index = 0; index < data.rules.size(); ++index)
        if (update(data.rules[index]))
            spent.push_back(static_cast<int>(index));
    removeRules(data, spent);
}

template <class IdType>
void updateScopes(InstanceData& data, const Removal& removal, std::vector<IdType> EventScope::*ofEvents,
                  std::vector<IdType> PeopleScope::*ofPeople) {
    updateRules(data, [&](Rule& rule) {
        PeopleScope& people = rule.people;
        const bool nobodyLeft = removal.empties(people.*ofPeople) && people.teachers.empty() &&
                                people.groups.empty() && !people.allTeachers && !people.allStudents;
        return removal.empties(rule.events.*ofEvents) || nobodyLeft;
    });
}

std::vector<SlotId> carried(std::vector<SlotId> slots, const Week& from, const Week& to) {
    for (SlotId& slot : slots)
        slot = sameSlot(slot, from, to);
    std::erase(slots, SlotId());
    return slots;
}

SlotSet carried(const SlotSet& slots, const Week& from, const Week& to) {
    return slots.none() ? slots : setOf(carried(from.listOf(slots), from, to));
}

template <class Item>
void carryClosed(std::vector<Item>& items, const Week& from, const Week& to) {
    for (Item& item : items)
        item.closed = carried(item.closed, from, to);
}

} // namespace

void removeEvents(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.events, indices);
    updateRules(data, [&](Rule& rule) {
        const std::size_t before = rule.events.listed.size();
        return removal.empties(rule.events.listed) ||
               (rule.kind->ordered && before > 1 && rule.events.listed.size() == 1);
    });
}

void removeCourses(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.courses, indices);
    std::vector<int> meetings;
    for (std::size_t index = 0; index < data.events.size(); ++index)
        if (CourseId& course = data.events[index].course; course.valid())
            if (course = CourseId(removal.positionOf(course)); !course.valid())
                meetings.push_back(static_cast<int>(index));
    updateRules(data, [&](Rule& rule) { return removal.empties(rule.events.courses); });
    removeEvents(data, meetings);
}

void removeRooms(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.rooms, indices);
    updateRules(data, [&](Rule& rule) { return removal.empties(rule.rooms); });
}

void removeStudents(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.students, indices);
    removal.renumber(data.events, &Event::students);
    removal.renumber(data.groups, &Group::students);
}

void removeGroups(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.groups, indices);
    removal.renumber(data.events, &Event::groups);
    removal.renumber(data.groups, &Group::subgroups);
    updateScopes(data, removal, &EventScope::groups, &PeopleScope::groups);
}

void removeTeachers(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.teachers, indices);
    removal.renumber(data.events, &Event::teachers);
    updateScopes(data, removal, &EventScope::teachers, &PeopleScope::teachers);
}

void removeFeatures(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.features, indices);
    removal.renumber(data.events, &Event::needs);
    removal.renumber(data.rooms, &Room::features);
}

void removeKinds(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.kinds, indices);
    removal.renumber(data.events, &Event::kinds);
    updateRules(data, [&](Rule& rule) {
        for (std::size_t index = 0; index < rule.numbers.size(); ++index)
            if (rule.kind->parameters[index].type == RuleParameter::Type::EventKind)
                if (rule.numbers[index] = removal.positionOf(rule.numbers[index]); rule.numbers[index] < 0)
                    return true;
        return removal.empties(rule.events.kinds);
    });
}

void removeBuildings(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.buildings, indices);
    for (Room& room : data.rooms)
        room.building = BuildingId(removal.positionOf(room.building));
}

void removeRules(InstanceData& data, const std::vector<int>& indices) {
    const Removal removal(data.rules, indices);
}

void changeWeek(InstanceData& data, Week week) {
    if (week.slotCount() <= limits::slots) {
        week.breaks = carried(data.week.breaks, data.week, week);
        carryClosed(data.events, data.week, week);
        carryClosed(data.rooms, data.week, week);
        carryClosed(data.teachers, data.week, week);
        carryClosed(data.groups, data.week, week);
        updateRules(data, [&](Rule& rule) {
            const bool hadTimes = !rule.times.empty();
            rule.times = carried(std::move(rule.times), data.week, week);
            return hadTimes && rule.times.empty();
        });
    }
    data.week = std::move(week);
}

Week withPeriodCount(Week week, int count) {
    while (week.periodCount() < count) {
        const Period last = week.periods.back();
        const int gap = week.periodCount() > 1 ? last.start - week.periods[week.periodCount() - 2].end : 15;
        week.periods.push_back(last.timed() ? Period{last.end + gap, 2 * last.end + gap - last.start}
                                            : Period{.label = std::to_string(week.periodCount() + 1)});
    }
    week.periods.resize(count);
    if (week.periods.back().end > 24 * 60)
        week.periods = Week::regular(1, count).periods;
    return week;
}

} // namespace slotwise
