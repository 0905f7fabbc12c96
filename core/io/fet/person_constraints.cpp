// FET's constraints on the weeks of teachers and students. Each comes in four forms: for one teacher, all
// teachers, one student set and all students.

#include "core/io/fet/fet_constraint.h"
#include "core/rules/catalogue.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

/// Maps a FET constraint on people to a kind of rule. The XML element `field` gives the rule's first number,
/// and the other two are fixed.
struct PlainForm {
    const RuleKind* kind;
    const char* field;
    int second = 0;
    int third = 0;
};

std::optional<Rule> plainRule(const QString& form, const FetConstraint& constraint) {
    constexpr int building = 0;
    constexpr int room = 1;
    constexpr int perDay = 0;
    constexpr int perWeek = 1;
    constexpr int countsRuns = 1;
    static const QHash<QString, PlainForm> forms{
        {"MaxDaysPerWeek", {&kinds::mostDays, "Max_Days_Per_Week"}},
        {"IntervalMaxDaysPerWeek", {&kinds::mostDays, "Max_Days_Per_Week"}},
        {"MinDaysPerWeek", {&kinds::leastDays, "Minimum_Days_Per_Week"}},
        {"MaxHoursDaily", {&kinds::mostPeriodsADay, "Maximum_Hours_Daily"}},
        {"MaxHoursContinuously", {&kinds::mostInARow, "Maximum_Hours_Continuously", countsRuns}},
        {"MaxGapsPerDay", {&kinds::mostGaps, "Max_Gaps", perDay}},
        {"MaxGapsPerWeek", {&kinds::mostGaps, "Max_Gaps", perWeek}},
        {"EarlyMaxBeginningsAtSecondHour", {&kinds::earlyStart, "Max_Beginnings_At_Second_Hour"}},
        {"MaxBuildingChangesPerDay", {&kinds::mostChanges, "Max_Building_Changes_Per_Day", building, perDay}},
        {"MaxBuildingChangesPerWeek",
         {&kinds::mostChanges, "Max_Building_Changes_Per_Week", building, perWeek}},
        {"MaxRoomChangesPerDay", {&kinds::mostChanges, "Max_Room_Changes_Per_Day", room, perDay}},
        {"MaxRoomChangesPerWeek", {&kinds::mostChanges, "Max_Room_Changes_Per_Week", room, perWeek}},
        {"MinGapsBetweenBuildingChanges",
         {&kinds::timeToChange, "Min_Gaps_Between_Building_Changes", building}},
        {"MinGapsBetweenRoomChanges", {&kinds::timeToChange, "Min_Gaps_Between_Room_Changes", room}},
    };
    const auto found = forms.constFind(form);
    if (found == forms.cend())
        return std::nullopt;
    return constraint.rule(*found->kind, {constraint.number({found->field}), found->second, found->third});
}

std::optional<Rule> personRule(const QString& form, const FetConstraint& constraint, bool mayHaveEmptyDays) {
    const XmlNode& node = constraint.node();
    const FetFaculty& faculty = constraint.faculty();
    if (form == "MinHoursDaily") {
        const bool emptyDays = node.flagOf("Allow_Empty_Days", false) || mayHaveEmptyDays;
        return constraint.rule(kinds::leastPeriodsADay,
                               {constraint.number({"Minimum_Hours_Daily"}), emptyDays ? 0 : 1});
    }
    if (form == "MaxSpanPerDay")
        return constraint.rule(kinds::mostSpan,
                               {constraint.number({"Max_Span"}),
                                node.flagOf("Allow_One_Day_Exception_of_Plus_One", false) ? 1 : 0});
    if (form == "MinRestingHours")
        return constraint.rule(kinds::leastRest, {constraint.number({"Minimum_Resting_Hours"}),
                                                  node.flagOf("Circular", true) ? 1 : 0});
    if (form == "MinGapsBetweenOrderedPairOfActivityTags")
        return constraint.rule(kinds::kindsApart,
                               {constraint.number({"MinGaps"}), faculty.tag(node["First_Activity_Tag"]),
                                faculty.tag(node["Second_Activity_Tag"])});
    if (form == "MinGapsBetweenActivityTag")
        return constraint.rule(kinds::kindsApart,
                               {constraint.number({"MinGaps"}), constraint.tag(), constraint.tag()});
    return plainRule(form, constraint);
}

/// An empty end is the end of the day.
std::vector<SlotId> intervalOf(const FetConstraint& constraint) {
    const FetFaculty& faculty = constraint.faculty();
    const Week& week = faculty.data.week;
    const XmlNode& endNode = constraint.node()["Interval_End_Hour"];
    const int first = faculty.hour(constraint.node()["Interval_Start_Hour"]);
    const int end = endNode.text().isEmpty() ? week.periodCount() : faculty.hour(endNode);
    if (end <= first)
        throw endNode.error(Text::tr("the interval must end after it starts"));
    std::vector<SlotId> times;
    for (const SlotId slot : week.slotIds())
        if (week.periodOf(slot) >= first && week.periodOf(slot) < end)
            times.push_back(slot);
    return times;
}

} // namespace

bool readPersonConstraint(FetConstraint& constraint) {
    static const QRegularExpression pattern(
        "^(Teachers|Teacher|StudentsSet|Students)(ActivityTag)?(.+?)(InInterval)?$");
    const QRegularExpressionMatch match = pattern.match(constraint.name());
    const QString who = match.captured(1);
    const QString form = match.captured(3);
    const bool ofTag = match.hasCaptured(2);
    const bool ofTeachers = who.startsWith("Teacher");
    std::optional<Rule> rule = personRule(
        form, constraint, ofTag ? constraint.node().find({"Allow_Empty_Days"}) == nullptr : ofTeachers);
    if (!rule)
        return false;
    rule->people.allTeachers = who == "Teachers";
    rule->people.allStudents = who == "Students";
    if (who == "Teacher")
        rule->people.teachers = {constraint.teacher()};
    if (who == "StudentsSet")
        rule->people.groups = {constraint.students()};
    if (ofTag)
        rule->events.kinds = {constraint.tag()};
    if (match.hasCaptured(4) || form.startsWith("Interval"))
        rule->times = intervalOf(constraint);
    constraint.add(*rule);
    if (constraint.node().find({"Minimum_Days_With_Tag"}) != nullptr) {
        rule->kind = &kinds::leastDays;
        rule->numbers =
            constraint.rule(kinds::leastDays, {constraint.number({"Minimum_Days_With_Tag"})}).numbers;
        if (rule->numbers[0] > 0)
            constraint.add(*rule);
    }
    return true;
}

} // namespace slotwise
