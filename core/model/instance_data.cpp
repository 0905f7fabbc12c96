#include "core/model/instance_data.h"

#include "core/model/lists.h"
#include "core/model/rule_kind.h"

#include <functional>
#include <unordered_set>

namespace slotwise {
namespace {

using Fault = InvalidInstance::Fault;
using Part = InvalidInstance::Part;

template <class Item, class NameOf>
void checkNames(const std::vector<Item>& items, NameOf nameOf, int limit, Part part) {
    checkCount(std::ssize(items), limit, part);
    std::unordered_set<std::string_view> seen(items.size());
    for (const Item& item : items) {
        const std::string& name = std::invoke(nameOf, item);
        if (name.empty())
            throw InvalidInstance(Fault::EmptyName, part, std::to_string(seen.size() + 1));
        if (!seen.insert(name).second)
            throw InvalidInstance(Fault::DuplicateName, part, name);
    }
}

/// Checks the fields of one item, and blames that item.
struct ItemCheck {
    Part part;
    const std::string& name;

    void known(int id, std::size_t count) const {
        if (id < 0 || id >= static_cast<int>(count))
            throw InvalidInstance(Fault::UnknownReference, part, name);
    }
    void knownIfAny(int id, std::size_t count) const {
        if (id != -1)
            known(id, count);
    }
    template <class IdType>
    void normalise(std::vector<IdType>& ids, std::size_t count) const {
        makeSet(ids);
        if (!ids.empty()) {
            known(ids.front(), count);
            known(ids.back(), count);
        }
    }
    void within(int value, int lowest, int highest) const {
        if (value < lowest || value > highest)
            throw InvalidInstance(Fault::OutOfRange, part, name, highest);
    }
};

void checkWeek(Week& week) {
    checkCount(week.dayCount(), limits::days, Part::Days);
    checkCount(week.periodCount(), limits::periods, Part::Periods);
    if (week.days.empty())
        throw InvalidInstance(Fault::OutOfRange, Part::Days, "1");
    if (week.periods.empty())
        throw InvalidInstance(Fault::OutOfRange, Part::Periods, "1");
    for (int index = 0; index < week.dayCount(); ++index) {
        const Day& day = week.days[index];
        if (day.weekday ? *day.weekday < 0 || *day.weekday >= limits::weekdays : day.label.empty())
            throw InvalidInstance(Fault::OutOfRange, Part::Days, std::to_string(index + 1));
    }
    int previousEnd = 0;
    for (int index = 0; index < week.periodCount(); ++index) {
        const Period& period = week.periods[index];
        if (!period.timed() && !period.label.empty())
            continue;
        if (period.start < previousEnd || period.end <= period.start || period.end > 24 * 60)
            throw InvalidInstance(Fault::OutOfRange, Part::Periods, std::to_string(index + 1));
        previousEnd = period.end;
    }
    week.breaks &= week.allSlots();
}

void checkEvent(Event& event, const InstanceData& data) {
    const ItemCheck check{Part::Events, event.name};
    check.knownIfAny(event.course, data.courses.size());
    check.normalise(event.students, data.students.size());
    check.normalise(event.groups, data.groups.size());
    check.normalise(event.teachers, data.teachers.size());
    check.normalise(event.kinds, data.kinds.size());
    check.normalise(event.needs, data.features.size());
    check.within(event.seats.value_or(0), 0, limits::seats);
    ItemCheck{Part::Lengths, event.name}.within(event.length, 1, limits::periods);
}

void checkRule(Rule& rule, const std::string& number, const InstanceData& data) {
    const ItemCheck check{Part::Rules, number};
    if (rule.kind == nullptr)
        throw InvalidInstance(Fault::UnknownReference, Part::Rules, number);
    const RuleKind& kind = *rule.kind;
    for (std::size_t index = 0; index < rule.numbers.size(); ++index)
        if (const RuleParameter& parameter = kind.parameters[index];
            parameter.type == RuleParameter::Type::EventKind)
            check.known(rule.numbers[index], data.kinds.size());
        else
            check.within(rule.numbers[index], parameter.lowest, parameter.highest);
    ItemCheck{Part::Weights, std::to_string(rule.weight)}.within(rule.weight, 0, limits::weight);

    const bool onPeople = kind.shape() == RuleKind::Shape::Person;
    if (!onPeople)
        rule.people = {};
    if (!onPeople && !kind.takesTimes)
        rule.times.clear();
    if (!kind.takesRooms)
        rule.rooms.clear();
    EventScope& events = rule.events;
    events.eachCourse = events.eachCourse && kind.shape() == RuleKind::Shape::Set;
    for (const EventId event : events.listed)
        check.known(event, data.events.size());
    if (!kind.ordered)
        check.normalise(events.listed, data.events.size());
    check.normalise(events.courses, data.courses.size());
    check.normalise(events.kinds, data.kinds.size());
    check.normalise(events.teachers, data.teachers.size());
    check.normalise(events.groups, data.groups.size());
    check.within(events.length, 0, limits::periods);
    check.normalise(rule.people.teachers, data.teachers.size());
    check.normalise(rule.people.groups, data.groups.size());
    check.normalise(rule.times, data.week.slotCount());
    check.normalise(rule.rooms, data.rooms.size());
}

} // namespace

void checkCount(std::int64_t count, std::int64_t limit, Part part) {
    if (count > limit)
        throw InvalidInstance(Fault::TooMany, part, {}, static_cast<int>(limit));
}

void validate(InstanceData& data) {
    checkWeek(data.week);
    checkNames(data.events, &Event::name, limits::events, Part::Events);
    checkNames(data.courses, &Course::name, limits::events, Part::Courses);
    checkNames(data.rooms, &Room::name, limits::rooms, Part::Rooms);
    checkNames(data.teachers, &Teacher::name, limits::teachers, Part::Teachers);
    checkNames(data.students, &Student::name, limits::students, Part::Students);
    checkNames(data.groups, &Group::name, limits::groups, Part::Groups);
    checkNames(data.features, std::identity(), limits::features, Part::Features);
    checkNames(data.kinds, std::identity(), limits::kinds, Part::Kinds);
    checkNames(data.buildings, std::identity(), limits::buildings, Part::Buildings);
    checkCount(std::ssize(data.rules), limits::rules, Part::Rules);

    const SlotSet week = data.week.allSlots();
    for (Event& event : data.events) {
        checkEvent(event, data);
        event.closed &= week;
    }
    for (Room& room : data.rooms) {
        const ItemCheck check{Part::Rooms, room.name};
        check.within(room.capacity, 0, limits::seats);
        check.normalise(room.features, data.features.size());
        check.knownIfAny(room.building, data.buildings.size());
        room.closed &= week;
    }
    for (Teacher& teacher : data.teachers)
        teacher.closed &= week;
    for (Group& group : data.groups) {
        const ItemCheck check{Part::Groups, group.name};
        check.within(group.size, 0, limits::seats);
        check.normalise(group.subgroups, data.groups.size());
        check.normalise(group.students, data.students.size());
        group.closed &= week;
    }
    for (std::size_t index = 0; index < data.rules.size(); ++index)
        checkRule(data.rules[index], std::to_string(index + 1), data);
}

} // namespace slotwise
