// FET's constraints on when activities are held.

#include "core/io/fet/fet_constraint.h"
#include "core/rules/catalogue.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

Rule withTimes(std::vector<SlotId> times, Rule rule) {
    rule.times = std::move(times);
    return rule;
}

/// Closed times are part of the model. Those that are inactive, or only wished for, become a rule.
void closeTimes(FetConstraint& constraint, SlotSet& closed, const EventScope& whose) {
    const SlotSet times = setOf(constraint.times());
    if (constraint.binds())
        closed |= times;
    else
        constraint.addFor(whose, withTimes(constraint.faculty().data.week.listOf(~times),
                                           constraint.rule(kinds::withinTimes)));
}

bool readClosedTimes(FetConstraint& constraint) {
    InstanceData& data = constraint.faculty().data;
    if (constraint.name() == "BreakTimes")
        closeTimes(constraint, data.week.breaks, {});
    else if (constraint.name() == "TeacherNotAvailableTimes")
        closeTimes(constraint, data.teachers[constraint.teacher()].closed,
                   {.teachers = {constraint.teacher()}});
    else if (constraint.name() == "StudentsSetNotAvailableTimes")
        closeTimes(constraint, data.groups[constraint.students()].closed,
                   {.groups = {constraint.students()}});
    else
        return false;
    return true;
}

/// It may give only a day, or only an hour.
std::vector<SlotId> singleStart(const FetConstraint& constraint) {
    const FetFaculty& faculty = constraint.faculty();
    const Week& week = faculty.data.week;
    const XmlNode* dayNode = constraint.node().find({"Day", "Preferred_Day"});
    const XmlNode* hourNode = constraint.node().find({"Hour", "Preferred_Hour"});
    const int day = dayNode != nullptr && !dayNode->text().isEmpty() ? faculty.day(*dayNode) : -1;
    const int hour = hourNode != nullptr && !hourNode->text().isEmpty() ? faculty.hour(*hourNode) : -1;
    std::vector<SlotId> starts;
    for (const SlotId slot : week.slotIds())
        if ((day < 0 || week.dayOf(slot) == day) && (hour < 0 || week.periodOf(slot) == hour))
            starts.push_back(slot);
    return starts;
}

/// Those that come for one activity, and for all that pass a filter.
bool readOwnTimes(FetConstraint& constraint) {
    static const QRegularExpression pattern("^(Activity|Activities|Subactivities)(?:Preferred(StartingTimes?|"
                                            "TimeSlots)|(End|Begin)s?(Students|Teachers)Day)$");
    const QRegularExpressionMatch match = pattern.match(constraint.name());
    if (!match.hasMatch())
        return false;
    Rule rule;
    if (match.hasCaptured(3)) {
        rule = constraint.rule(kinds::edgeOfDay, {match.captured(3) == "End" ? 0 : 1});
        (match.captured(4) == "Students" ? rule.people.allStudents : rule.people.allTeachers) = true;
    } else {
        rule = withTimes(
            match.captured(2) == "StartingTime" ? singleStart(constraint) : constraint.times(),
            constraint.rule(match.captured(2) == "TimeSlots" ? kinds::withinTimes : kinds::startingTimes));
    }
    if (match.captured(1) == "Activity")
        constraint.addFor(constraint.activities(), rule);
    else
        constraint.addFor(constraint.filter(), rule);
    return true;
}

/// Whatever its weight, FET never puts three on one day, nor two apart if it asks for them to touch.
void readMinDays(FetConstraint& constraint) {
    const std::vector<EventId> events = constraint.activities();
    const int least = constraint.number({"MinDays"});
    const bool touch = constraint.node().flagOf("Consecutive_If_Same_Day", false);
    const Rule apart = constraint.rule(kinds::leastDaysApart, {least});
    if (events.size() < 2)
        return;
    constraint.addFor(events, apart);
    Rule twoAtMost = constraint.rule(kinds::twoADay, {touch ? 1 : 0});
    twoAtMost.must = true;
    if (!apart.must && least > 0 && (touch || events.size() > 2))
        constraint.addFor(events, twoAtMost);
}

void readOrderedSets(FetConstraint& constraint) {
    const auto activitiesIn = [&](const char* name) {
        return FetConstraint::activitiesIn(constraint.node()[name], constraint.faculty());
    };
    const std::vector<EventId> earlier = activitiesIn("First_Activities_Ids_Set");
    const std::vector<EventId> later = activitiesIn("Second_Activities_Ids_Set");
    checkCount(std::ssize(earlier) * std::ssize(later), limits::rules, InvalidInstance::Part::Rules);
    for (const EventId first : earlier)
        for (const EventId second : later)
            constraint.addFor(std::vector{first, second}, constraint.rule(kinds::inOrder));
}

/// Maps a FET constraint on listed activities to a kind of rule. Its number comes from the XML element
/// `field`, or is `choice` if that is null.
struct SetForm {
    const RuleKind* kind;
    const char* field = nullptr;
    int choice = 0;
};

bool readSetConstraint(FetConstraint& constraint) {
    static const QHash<QString, SetForm> forms{
        {"MaxDaysBetweenActivities", {&kinds::mostDaysApart, "MaxDays"}},
        {"MinGapsBetweenActivities", {&kinds::leastPeriodsBetween, "MinGaps"}},
        {"ActivitiesNotOverlapping", {&kinds::noOverlap}},
        {"ActivitiesSameStartingTime", {&kinds::sameStart, nullptr, 0}},
        {"ActivitiesSameStartingDay", {&kinds::sameStart, nullptr, 1}},
        {"ActivitiesSameStartingHour", {&kinds::sameStart, nullptr, 2}},
        {"TwoActivitiesConsecutive", {&kinds::backToBack, nullptr, 0}},
        {"TwoActivitiesGrouped", {&kinds::backToBack, nullptr, 1}},
        {"ThreeActivitiesGrouped", {&kinds::backToBack, nullptr, 1}},
        {"TwoActivitiesOrdered", {&kinds::inOrder, nullptr, 0}},
        {"TwoActivitiesOrderedIfSameDay", {&kinds::inOrder, nullptr, 1}},
        {"ActivitiesOccupyMaxTimeSlotsFromSelection",
         {&kinds::mostTimesUsed, "Max_Number_of_Occupied_Time_Slots"}},
        {"ActivitiesMaxSimultaneousInSelectedTimeSlots",
         {&kinds::mostAtOnce, "Max_Number_of_Simultaneous_Activities"}},
        {"ActivitiesOccupyMaxDifferentRooms", {&kinds::mostRooms, "Max_Number_of_Different_Rooms"}},
        {"ActivitiesSameRoomIfConsecutive", {&kinds::sameRoomBackToBack}},
    };
    const auto found = forms.constFind(constraint.name());
    if (found == forms.cend())
        return false;
    const auto [kind, field, choice] = *found;
    Rule rule = constraint.rule(*kind, {field != nullptr ? constraint.number({field}) : choice});
    if (kind->takesTimes)
        rule.times = constraint.times();
    const std::vector<EventId> events =
        kind->ordered ? constraint.activitiesIfAllActive() : constraint.activities();
    if (events.size() > 1 || kind->takesTimes)
        constraint.addFor(events, rule);
    return true;
}

} // namespace

bool readTimeConstraint(FetConstraint& constraint) {
    if (constraint.name() == "MinDaysBetweenActivities")
        readMinDays(constraint);
    else if (constraint.name() == "TwoSetsOfActivitiesOrdered")
        readOrderedSets(constraint);
    else
        return constraint.name().startsWith("BasicCompulsory") || readClosedTimes(constraint) ||
               readSetConstraint(constraint) || readOwnTimes(constraint);
    return true;
}

} // namespace slotwise
