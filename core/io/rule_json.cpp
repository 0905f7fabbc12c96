#include "core/io/rule_json.h"

#include "core/io/json_object.h"
#include "core/rules/catalogue.h"

namespace slotwise {
namespace {

QStringList choiceKeys(const RuleParameter& parameter) {
    QStringList keys;
    for (int index = 0; index <= parameter.highest; ++index)
        keys << parameter.choices[index].key;
    return keys;
}

int readParameter(const JsonField& field, const RuleParameter& parameter, const InstanceData& data) {
    if (parameter.type == RuleParameter::Type::EventKind)
        return field.id<EventKindId>(data.kinds.size());
    return parameter.type == RuleParameter::Type::Choice ? field.oneOf(choiceKeys(parameter))
                                                         : field.integer(parameter.lowest, parameter.highest);
}

EventScope readEventScope(const JsonField& field, const InstanceData& data) {
    return {field["listed"].ids<EventId>(data.events.size()),
            field["courses"].ids<CourseId>(data.courses.size()),
            field["kinds"].ids<EventKindId>(data.kinds.size()),
            field["teachers"].ids<TeacherId>(data.teachers.size()),
            field["groups"].ids<GroupId>(data.groups.size()),
            field["length"].integerOr(0, 0, limits::periods),
            field["each_course"].flagOr(false)};
}

PeopleScope readPeopleScope(const JsonField& field, const InstanceData& data) {
    return {field["all_teachers"].flagOr(false), field["all_students"].flagOr(false),
            field["teachers"].ids<TeacherId>(data.teachers.size()),
            field["groups"].ids<GroupId>(data.groups.size()), field["counts_heads"].flagOr(true)};
}

} // namespace

QJsonObject jsonRule(const Rule& rule) {
    const EventScope& events = rule.events;
    const PeopleScope& people = rule.people;
    JsonObject object;
    object.set("kind", rule.kind->key)
        .set("must", rule.must)
        .unless(rule.must && rule.weight == 1, "weight", rule.weight)
        .unless(rule.enabled, "enabled", false)
        .ids("times", rule.times)
        .ids("rooms", rule.rooms)
        .unless(events == EventScope(), "events",
                JsonObject()
                    .ids("listed", events.listed)
                    .ids("courses", events.courses)
                    .ids("kinds", events.kinds)
                    .ids("teachers", events.teachers)
                    .ids("groups", events.groups)
                    .unless(events.length == 0, "length", events.length)
                    .unless(!events.eachCourse, "each_course", true)
                    .value())
        .unless(people == PeopleScope(), "people",
                JsonObject()
                    .unless(!people.allTeachers, "all_teachers", true)
                    .unless(!people.allStudents, "all_students", true)
                    .ids("teachers", people.teachers)
                    .ids("groups", people.groups)
                    .unless(people.countsHeads, "counts_heads", false)
                    .value());
    for (std::size_t index = 0; index < rule.numbers.size(); ++index)
        if (const RuleParameter& parameter = rule.kind->parameters[index]; parameter.key != nullptr)
            object.set(parameter.key, parameter.type == RuleParameter::Type::Choice
                                          ? QJsonValue(parameter.choices[rule.numbers[index]].key)
                                          : QJsonValue(rule.numbers[index]));
    return object.value();
}

Rule readRule(const JsonField& item, const InstanceData& data) {
    const JsonField kindField = item["kind"];
    const RuleKind* kind = findKind(kindField.name());
    if (kind == nullptr)
        throw kindField.error(
            filled(Text::tr("this release of Slotwise has no kind of rule “%1”"), excerpt(kindField.text())));
    const JsonField field = item.ofSort("kind", kind->key);
    Rule rule{.kind = kind,
              .events = readEventScope(field["events"], data),
              .must = field["must"].flagOr(!field["weight"].present()),
              .weight = field["weight"].integerOr(1, 0, limits::weight),
              .enabled = field["enabled"].flagOr(true)};
    // What the kind does not use is left unasked, so that it is named before saving drops it.
    const bool onPeople = kind->shape() == RuleKind::Shape::Person;
    if (onPeople)
        rule.people = readPeopleScope(field["people"], data);
    if (onPeople || kind->takesTimes)
        rule.times = field["times"].ids<SlotId>(data.week.slotCount());
    if (kind->takesRooms)
        rule.rooms = field["rooms"].ids<RoomId>(data.rooms.size());
    for (std::size_t index = 0; index < rule.numbers.size(); ++index)
        if (const RuleParameter& parameter = kind->parameters[index]; parameter.key != nullptr)
            rule.numbers[index] = readParameter(field[parameter.key], parameter, data);
    return rule;
}

} // namespace slotwise
