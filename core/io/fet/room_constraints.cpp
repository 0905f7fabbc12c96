// FET's constraints on where activities are held.

#include "core/io/fet/fet_constraint.h"
#include "core/model/lists.h"
#include "core/rules/catalogue.h"

#include <QRegularExpression>

#include <map>

namespace slotwise {
namespace {

void closeRoom(FetConstraint& constraint, bool toOneTeacher) {
    Rule rule = constraint.rule(kinds::roomsFree);
    rule.rooms = constraint.rooms();
    rule.times = constraint.times();
    if (toOneTeacher)
        rule.events.teachers = {constraint.teacher()};
    if (rule.rooms.empty())
        return;
    if (constraint.binds() && !toOneTeacher)
        constraint.faculty().data.rooms[rule.rooms.front()].closed |= setOf(rule.times);
    else
        constraint.add(rule);
}

/// What the preferred rooms say of one event.
struct Preferences {
    bool binding = false;
    std::vector<RoomId> wished;
};

/// Room constraints never filter by students, so this needs no instance.
std::vector<Preferences> preferencesIn(const InstanceData& data) {
    std::vector<Preferences> preferences(data.events.size());
    const auto add = [&](std::size_t event, const Rule& rule) {
        preferences[event].binding = preferences[event].binding || rule.must;
        if (!rule.must) {
            append(preferences[event].wished, rule.rooms);
            makeSet(preferences[event].wished);
        }
    };
    std::int64_t work = 0;
    for (const Rule& rule : data.rules) {
        if (rule.kind != &kinds::inRooms || !rule.enabled)
            continue;
        const EventScope& scope = rule.events;
        for (const EventId event : scope.listed)
            add(event, rule);
        if (scope.listed.empty())
            checkCount(work += std::ssize(data.events), limits::ruleReach, InvalidInstance::Part::RuleReach);
        for (std::size_t index = 0; index < data.events.size() && scope.listed.empty(); ++index)
            if (const Event& event = data.events[index];
                (scope.courses.empty() || scope.courses.front() == event.course) &&
                (scope.kinds.empty() || contains(event.kinds, scope.kinds.front())))
                add(index, rule);
    }
    return preferences;
}

} // namespace

bool isHomeRoom(const FetConstraint& constraint) {
    return constraint.name().contains("HomeRoom");
}

bool readRoomConstraint(FetConstraint& constraint) {
    static const QRegularExpression pattern(
        "^(?:(Activity|Subject|ActivityTag|SubjectActivityTag)Preferred|(Teacher|StudentsSet)Home)Rooms?$");
    if (constraint.name() == "RoomNotAvailableTimes" || constraint.name() == "TeacherRoomNotAvailableTimes") {
        closeRoom(constraint, constraint.name().startsWith("Teacher"));
        return true;
    }
    const QRegularExpressionMatch match = pattern.match(constraint.name());
    if (!match.hasMatch())
        return false;
    const QString whose = match.captured(1) + match.captured(2);
    Rule rule = constraint.rule(kinds::inRooms);
    rule.rooms = constraint.rooms();
    if (whose == "Activity")
        rule.events.listed = constraint.activities();
    if (whose.startsWith("Subject"))
        rule.events.courses = {constraint.faculty().subject(constraint.node()[{"Subject", "Subject_Name"}])};
    if (whose.endsWith("Tag"))
        rule.events.kinds = {constraint.tag()};
    if (whose == "Teacher")
        rule.events.teachers = {constraint.teacher()};
    if (whose == "StudentsSet")
        rule.events.groups = {constraint.students()};
    if (!rule.rooms.empty() && rule.events != EventScope())
        constraint.add(rule);
    return true;
}

void settleRooms(InstanceData& data, const std::vector<Rule>& homeRooms) {
    const std::vector<Preferences> preferences = preferencesIn(data);
    std::vector<std::vector<EventId>> ofOnlyTeacher(data.teachers.size());
    std::vector<std::vector<EventId>> ofOnlyGroup(data.groups.size());
    for (std::size_t index = 0; index < data.events.size(); ++index) {
        Event& event = data.events[index];
        event.needsRoom = preferences[index].binding;
        if (event.teachers.size() == 1 && !event.needsRoom)
            ofOnlyTeacher[event.teachers.front()].emplace_back(index);
        if (event.groups.size() == 1 && !event.needsRoom)
            ofOnlyGroup[event.groups.front()].emplace_back(index);
    }
    std::int64_t work = 0;
    for (const Rule& home : homeRooms) {
        std::map<std::vector<RoomId>, std::vector<EventId>> byWishedRooms;
        for (const EventId event : home.events.teachers.empty()
                                       ? ofOnlyGroup[home.events.groups.front()]
                                       : ofOnlyTeacher[home.events.teachers.front()]) {
            checkCount(++work, limits::enrolments, InvalidInstance::Part::RuleReach);
            byWishedRooms[preferences[event].wished].push_back(event);
            data.events[event].needsRoom = data.events[event].needsRoom || (home.must && home.enabled);
        }
        for (const auto& [wished, events] : byWishedRooms) {
            Rule& rule = data.rules.emplace_back(home);
            rule.events = {.listed = events};
            append(rule.rooms, wished);
        }
    }
}

} // namespace slotwise
