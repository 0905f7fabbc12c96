#include "core/io/fet/fet_constraint.h"

#include "core/model/lists.h"

#include <cmath>

namespace slotwise {
namespace {

std::vector<EventId> listedActivities(const XmlNode& node, const FetFaculty& faculty) {
    std::vector<EventId> events;
    for (const char* ordinal : {"First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"})
        if (const XmlNode* id = node.find({ordinal}))
            events.push_back(faculty.activity(*id));
    for (const XmlNode* id : node.counted({"Activity_Id"}, {"Number_of_Activities"}))
        events.push_back(faculty.activity(*id));
    if (events.empty() && node.find({"Number_of_Activities"}) == nullptr)
        throw node.lacks("Activity_Id");
    return events;
}

} // namespace

FetConstraint::FetConstraint(const XmlNode& node, FetFaculty& faculty)
    : node_(node), faculty_(faculty), name_(node.name()) {
    static const QHash<QString, QString> earlySpellings{
        {"MinNDaysBetweenActivities", "MinDaysBetweenActivities"},
        {"2ActivitiesConsecutive", "TwoActivitiesConsecutive"},
        {"2ActivitiesGrouped", "TwoActivitiesGrouped"},
        {"2ActivitiesOrdered", "TwoActivitiesOrdered"},
        {"ActivityPreferredTime", "ActivityPreferredStartingTime"}};
    name_.remove(0, name_.startsWith("Constraint") ? qsizetype{sizeof("Constraint") - 1} : 0);
    name_ = earlySpellings.value(name_, name_);
    const double percent = node["Weight_Percentage"].number(0, 100);
    strength_.must = percent >= 100;
    strength_.weight = percent > 0 ? std::max(1, static_cast<int>(std::lround(percent))) : 0;
    strength_.enabled = node.flagOf("Active", true);
}

Rule FetConstraint::rule(const RuleKind& kind, RuleNumbers numbers) const {
    Rule rule = strength_;
    rule.kind = &kind;
    rule.people.countsHeads = false;
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        const RuleParameter& parameter = kind.parameters[index];
        rule.numbers[index] = parameter.type == RuleParameter::Type::Number
                                  ? std::clamp(numbers[index], parameter.lowest, parameter.highest)
                                  : numbers[index];
    }
    return rule;
}

void FetConstraint::addFor(std::vector<EventId> events, Rule rule) {
    if (!events.empty())
        addFor(EventScope{.listed = std::move(events)}, std::move(rule));
}

void FetConstraint::addFor(std::optional<EventScope> scope, Rule rule) {
    if (!scope)
        return;
    rule.events = std::move(*scope);
    add(std::move(rule));
}

int FetConstraint::number(XmlNode::Names names) const {
    constexpr int largest = 1'000'000;
    return node_[names].integer(0, largest);
}

std::vector<EventId> FetConstraint::activitiesIn(const XmlNode& node, const FetFaculty& faculty) {
    std::vector<EventId> events = listedActivities(node, faculty);
    std::erase(events, EventId());
    dropRepeats(events);
    return events;
}

std::vector<EventId> FetConstraint::activities() const {
    return activitiesIn(node_, faculty_);
}

std::vector<EventId> FetConstraint::activitiesIfAllActive() const {
    return contains(listedActivities(node_, faculty_), EventId()) ? std::vector<EventId>() : activities();
}

std::optional<EventScope> FetConstraint::filter() const {
    const auto given = [&](XmlNode::Names names) { return !node_.textOf(names).isEmpty(); };
    EventScope scope;
    if (given({"Teacher", "Teacher_Name"}))
        scope.teachers = {teacher()};
    if (given({"Students", "Students_Name"}))
        scope.groups = {students()};
    if (given({"Subject", "Subject_Name"}))
        scope.courses = {faculty_.subject(node_[{"Subject", "Subject_Name"}])};
    if (given({"Activity_Tag", "Activity_Tag_Name"}))
        scope.kinds = {tag()};
    if (!node_.textOf({"Duration"}).trimmed().isEmpty())
        scope.length = node_["Duration"].integer(1, limits::periods);
    if (!given({"Component_Number"}))
        return scope;
    const int component = number({"Component_Number"});
    for (std::size_t event = 0; event < faculty_.components.size(); ++event)
        if (faculty_.components[event] == component &&
            (scope.courses.empty() || scope.courses.front() == faculty_.data.events[event].course))
            scope.listed.emplace_back(event);
    return scope.listed.empty() ? std::nullopt : std::optional(scope);
}

std::vector<SlotId> FetConstraint::times() const {
    std::vector<SlotId> times;
    for (const XmlNode* time : node_.counted(
             {"Not_Available_Time", "Break_Time", "Preferred_Starting_Time", "Preferred_Time_Slot",
              "Selected_Time_Slot"},
             {"Number_of_Not_Available_Times", "Number_of_Break_Times", "Number_of_Preferred_Starting_Times",
              "Number_of_Preferred_Time_Slots", "Number_of_Selected_Time_Slots"})) {
        const int day =
            faculty_.day((*time)[{"Day", "Preferred_Day", "Preferred_Starting_Day", "Selected_Day"}]);
        times.push_back(faculty_.data.week.slot(
            day,
            faculty_.hour((*time)[{"Hour", "Preferred_Hour", "Preferred_Starting_Hour", "Selected_Hour"}])));
    }
    return times;
}

std::vector<RoomId> FetConstraint::rooms() const {
    std::vector<RoomId> rooms;
    const std::vector<const XmlNode*> names =
        node_.counted({"Room", "Preferred_Room"}, {"Number_of_Preferred_Rooms"});
    if (names.empty())
        throw node_.lacks("Room");
    for (const XmlNode* name : names)
        if (const RoomId room = faculty_.room(*name); room.valid())
            rooms.push_back(room);
    makeSet(rooms);
    return rooms;
}

} // namespace slotwise
