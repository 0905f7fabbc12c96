#include "core/generate/faculty_generator.h"
#include "core/model/lists.h"
#include "core/score/score.h"
#include "core/search/solve.h"
#include "core/why/needed_changes.h"
#include "core/why/remedy_wording.h"
#include "tests/support/random_faculty.h"

#include <gmock/gmock.h>

namespace slotwise::test {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

/// Each teacher has that many events, without students, in a week of five days of two periods.
InstanceData staff(const std::vector<int>& loads) {
    InstanceData data = tiny({}, 3, 5, 2);
    data.rules.clear();
    for (const int load : loads) {
        const TeacherId teacher(data.teachers.size());
        data.teachers.push_back({std::array{"Amelia", "Bo", "Cleo"}[teacher]});
        for (int count = 0; count < load; ++count)
            data.events.push_back({.name = "E" + std::to_string(data.events.size()), .teachers = {teacher}});
    }
    return data;
}

Rule mustOn(const RuleKind& kind, int number, const std::vector<int>& events = {}) {
    Rule rule = freshRule(kind);
    rule.numbers[0] = number;
    rule.people = {.allTeachers = true};
    for (const int event : events)
        rule.events.listed.emplace_back(event);
    return rule;
}

/// Checks that each remedy is proved, and keeps the pins that it does not name.
why::Findings inquire(const Project& project, std::int64_t iterations = 8000) {
    why::Findings findings = why::findRemedies({.project = project, .iterations = iterations}, RunControl());
    for (const why::Remedy& remedy : findings.remedies) {
        const Project after = why::remedied(project, remedy);
        EXPECT_TRUE(score(*after.instance, after.timetable).feasible());
        EXPECT_TRUE(keepsPins(project.timetable, after.pins, after.timetable));
    }
    return findings;
}

std::vector<std::string> sentencesFor(const Project& project) {
    std::vector<std::string> sentences;
    for (const why::Remedy& remedy : inquire(project).remedies)
        sentences.push_back(why::describe(remedy, project).toStdString());
    return sentences;
}
std::vector<std::string> sentencesFor(const InstanceData& data) {
    return sentencesFor(Project(makeInstance(data)));
}

TEST(Why, AProjectThatCanBeCompletedNeedsNoChange) {
    InstanceData data = staff({6, 6});
    data.rules = {mustOn(kinds::mostDays, 3)};
    EXPECT_THAT(sentencesFor(data), ElementsAre("Complete without any change."));
    EXPECT_TRUE(inquire(Project()).completeAsItIs());
}

TEST(Why, ARemedyKeepsMostOfTheTimetable) {
    Project project = sampleFaculty();
    project.timetable =
        solve({.instance = project.instance, .iterations = 200'000, .untilComplete = true}).timetable;
    InstanceData data = project.instance->data();
    data.rules.push_back(mustOn(kinds::mostDays, 1));
    data.rules.back().people = {.teachers = {TeacherId(0)}};
    project.instance = makeInstance(data);
    const why::Findings findings = inquire(project, 30'000);
    ASSERT_FALSE(findings.remedies.empty());
    ASSERT_FALSE(findings.completeAsItIs());
    EXPECT_LE(differences(project.timetable, findings.remedies.front().timetable).size(),
              data.events.size() / 8);
}

TEST(Why, AMustOnEveryoneIsLoosenedByTheLeastStepForTheOneWhoNeedsIt) {
    InstanceData data = staff({7, 5, 6});
    data.rules = {mustOn(kinds::mostDays, 3)};
    EXPECT_THAT(sentencesFor(data),
                ElementsAre("Complete if Amelia has classes on at most 4 days a week instead of 3."));
    const Project project(makeInstance(data));
    const std::vector<Rule> rules =
        why::remedied(project, inquire(project).remedies.at(0)).instance->data().rules;
    ASSERT_EQ(rules.size(), 2U);
    EXPECT_EQ(std::pair(rules[0].numbers[0], rules[1].numbers[0]), std::pair(3, 4));
    EXPECT_EQ(rules[0].people, (PeopleScope{.teachers = {TeacherId(1), TeacherId(2)}}));
    EXPECT_EQ(rules[1].people, PeopleScope{.teachers = {TeacherId(0)}});

    data.rules[0].numbers[0] = 1;
    data.rules[0].people = {.teachers = {TeacherId(0)}};
    EXPECT_THAT(sentencesFor(data),
                ElementsAre("Complete if Amelia has classes on at most 4 days a week instead of 1."));
}

TEST(Why, AStudentIsExemptedWithTheSmallestGroup) {
    InstanceData data = tiny({{0}, {0}, {0}, {1}, {2}, {3}}, 3, 5, 2);
    data.groups = {{.name = "Year", .subgroups = {GroupId(1), GroupId(2)}},
                   {.name = "Lab A", .students = {StudentId(0), StudentId(1)}},
                   {.name = "Lab B", .students = {StudentId(2), StudentId(3)}}};
    data.rules = {mustOn(kinds::mostDays, 1)};
    data.rules[0].people = {.allStudents = true};
    EXPECT_THAT(sentencesFor(data),
                ElementsAre("Complete if Lab A has classes on at most 2 days a week instead of 1."));
    data.groups.clear();
    EXPECT_THAT(sentencesFor(data),
                ElementsAre("Complete if the must “Every student has classes on at most 1 "
                            "day a week” says 2 instead of 1."));
}

TEST(Why, AMustOnEachCourseOrOnManyEventsGivesWayForOne) {
    InstanceData data = staff({3, 2});
    data.courses = {{"LAW"}, {"ART"}};
    for (Event& event : data.events)
        event.course = CourseId(int{event.teachers.front()});
    data.rules = {mustOn(kinds::leastDaysApart, 4)};
    data.rules[0].events.eachCourse = true;
    EXPECT_THAT(sentencesFor(data),
                ElementsAre("Complete if the must “Keep the meetings of LAW at least 4 days "
                            "apart” says 2 instead of 4."));

    data.rules = {freshRule(kinds::withinTimes)};
    data.rules[0].times = {SlotId(0), SlotId(2), SlotId(4)};
    data.events[4].length = 2;
    EXPECT_THAT(sentencesFor(data), ElementsAre(testing::MatchesRegex(".*Keep E4 within .* is dropped.")));
}

TEST(Why, EitherOfTwoMustsThatNoProofSeesMayGo) {
    InstanceData data = staff({3, 3});
    data.rules = {mustOn(kinds::mostGaps, 1), mustOn(kinds::sameStart, 0, {0, 3}),
                  mustOn(kinds::leastDaysApart, 1, {1, 2}), mustOn(kinds::leastDaysApart, 1, {0, 3})};
    EXPECT_THAT(sentencesFor(data),
                UnorderedElementsAre("Complete if the must “Start E0, E3 at the same time” is dropped.",
                                     "Complete if the must “Keep E0, E3 at least 1 day apart” is dropped."));
    const why::Findings findings = inquire(Project(makeInstance(data)));
    EXPECT_TRUE(findings.proofs.empty());
    EXPECT_THAT(why::verdictOf(findings).toStdString(),
                testing::StartsWith("No complete timetable was found in the time"));
}

TEST(Why, TwoContradictionsNeedTwoChanges) {
    InstanceData data = staff({7, 2});
    data.rules = {mustOn(kinds::mostDays, 3), mustOn(kinds::sameStart, 0, {7, 8})};
    EXPECT_THAT(
        sentencesFor(data),
        ElementsAre("Complete if Amelia has classes on at most 4 days a week instead of 3, and if the "
                    "must “Start E7, E8 at the same time” is dropped."));
}

TEST(Why, OpensAsFewClosedTimesAsAreNeeded) {
    using Kind = why::Restriction::Kind;
    for (const Kind kind : {Kind::Teacher, Kind::Group, Kind::Room}) {
        InstanceData data = staff({6});
        data.rooms.resize(1);
        data.groups = {{.name = "Year", .size = 20}};
        for (Event& event : data.events)
            event.groups = {GroupId(0)};
        why::closedTimes(data, {kind, 0}) = SlotSet(0b1111110000);
        const why::Findings findings = inquire(Project(makeInstance(data)));
        ASSERT_EQ(findings.remedies.size(), 1U);
        ASSERT_EQ(findings.remedies[0].changes.size(), 1U);
        EXPECT_EQ(findings.remedies[0].changes[0].of.kind, kind);
        EXPECT_EQ(findings.remedies[0].changes[0].parts.size(), 2U);
    }
    InstanceData data = staff({10});
    data.teachers[0].closed.set(2);
    EXPECT_THAT(sentencesFor(data), ElementsAre("Complete if Amelia may teach at Tue 08:00–08:45."));
}

TEST(Why, APinInTheWayIsARemedy) {
    InstanceData data = staff({2, 1});
    data.rules = {ordering(EventId(0), EventId(1))};
    Project project(makeInstance(data));
    project.timetable = {at(9, 0), {}, at(3, 1)};
    project.pins = {Pin::both(), {}, Pin::both()};
    EXPECT_THAT(
        sentencesFor(project),
        ElementsAre("Complete if E0 is unpinned.",
                    "Complete if the must “Hold E0, E1 in this order, through the week” is dropped."));
}

TEST(Why, EndsAtOnceWhenNoChangeCanHelp) {
    InstanceData data = staff({11});
    data.rules = {mustOn(kinds::mostDays, 3)};
    const why::Findings findings = inquire(Project(makeInstance(data)));
    EXPECT_TRUE(findings.beyondRemedy);
    EXPECT_EQ(findings.proofs.at(0).needed, 11);
    EXPECT_LT(findings.iterations, 100);
}

TEST(Why, KeepsSearchingWhereThereIsNothingToGiveUp) {
    // Three events that clash in pairs, and two slots.
    const why::Findings findings =
        inquire(Project(makeInstance(tiny({{0, 1}, {1, 2}, {2, 0}}, 3, 1, 2))), 1500);
    EXPECT_TRUE(findings.remedies.empty());
    EXPECT_TRUE(findings.proofs.empty());
    EXPECT_GE(findings.iterations, 1500);
}

TEST(Why, BlamesTheTimeOnlyIfThatRanOut) {
    const Project triangle(makeInstance(tiny({{0, 1}, {1, 2}, {2, 0}}, 3, 1, 2)));
    EXPECT_EQ(why::verdictOf(inquire(triangle, 1500)).toStdString(),
              "No complete timetable was found in the time, though one may exist. No remedy was found in the "
              "time.");
    EXPECT_EQ(
        why::verdictOf(inquire(triangle, 1'000'000'000)).toStdString(),
        "No complete timetable was found. One may exist, but more time would not help. No remedy was found.");
}

TEST(Why, ClaimsNothingWhenStoppedBeforeItKnows) {
    RunControl control;
    control.stop();
    const why::Findings findings =
        why::findRemedies({.project = Project(makeInstance(staff({3}))), .seconds = 1000}, control);
    EXPECT_TRUE(findings.stopped);
    EXPECT_EQ(why::verdictOf(findings).toStdString(),
              "No complete timetable has been found so far. No remedy was found before the stop.");
}

TEST(Why, ATimetableWithAClashProvesNoRemedy) {
    EXPECT_EQ(why::remedyFrom(Project(makeInstance(staff({2}))), {at(0, 0), at(0, 1)}), std::nullopt);
}

TEST(Why, RemediesOfRandomFacultiesAreProvedOrderedAndRepeatable) {
    int withChanges = 0;
    for (int seed = 0; seed < 10; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        Project project(makeInstance(randomFaculty(random)));
        project.timetable = randomTimetable(*project.instance, random);
        project.pins = randomPins(project.timetable, random);
        const why::Findings findings = inquire(project, 3000);
        EXPECT_TRUE(std::is_sorted(
            findings.remedies.begin(), findings.remedies.end(),
            [](const why::Remedy& a, const why::Remedy& b) { return a.changes.size() < b.changes.size(); }));
        if (seed % 5 == 0) {
            EXPECT_EQ(inquire(project, 3000).remedies, findings.remedies);
        }
        withChanges += !findings.remedies.empty() && !findings.completeAsItIs() ? 1 : 0;
    }
    EXPECT_GE(withChanges, 3);
}

} // namespace
} // namespace slotwise::test
