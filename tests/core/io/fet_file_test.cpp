#include "core/io/fet/week_labels.h"
#include "core/io/open.h"
#include "core/io/project_format.h"
#include "tests/core/io/fet_sample.h"
#include "tests/support/random_faculty.h"

#include <QStringEncoder>
#include <gmock/gmock.h>

namespace slotwise::test {
namespace {

using testing::HasSubstr;

InstanceData fetData(const QByteArray& bytes) {
    return parseFet(bytes, "a.fet").project.instance->data();
}

std::string fetFailure(const QByteArray& bytes) {
    return failureOf([&] { parseFet(bytes, "a.fet"); });
}

QByteArray smallFet(const char* before = "", const char* after = "") {
    QByteArray bytes = fetWith("");
    return bytes.replace(bytes.indexOf(before), static_cast<qsizetype>(std::strlen(before)), after);
}

TEST(FetFile, ReadsTheFaculty) {
    const OpenedProject opened = openProject(dataPath("small.fet"));
    const Instance& instance = *opened.project.instance;
    EXPECT_FALSE(opened.lossy);
    EXPECT_THAT(opened.notes, testing::ElementsAre(testing::Truly([](const QString& note) {
                    return note.startsWith("1 inactive activit");
                })));
    EXPECT_EQ(opened.project.name, "small");
    ASSERT_EQ(instance.eventCount(), 5);
    EXPECT_EQ(instance.event(EventId(3)), (Event{.name = "Økologi (4)",
                                                 .course = CourseId(1),
                                                 .groups = {GroupId(5)},
                                                 .teachers = {TeacherId(1)},
                                                 .kinds = {EventKindId(1)},
                                                 .length = 2,
                                                 .seats = 7,
                                                 .needsRoom = false,
                                                 .fetId = 4}));
    // The sum of the sets' own numbers, though they share ten students.
    EXPECT_EQ(instance.seatsFor(EventId(4)), 35);
    EXPECT_EQ(instance.people().headCount(), 25);
    EXPECT_EQ(instance.room(RoomId(1)), (Room{.name = "Blå", .capacity = 30, .building = BuildingId(1)}));
    EXPECT_EQ(parseProject(formatProject(opened.project), "p").project, opened.project);
}

TEST(FetFile, OnlyAMustOnRoomsMakesAnActivityNeedOne) {
    std::vector<bool> needs;
    for (const Event& event : fetData(fetWith("ActivityPreferredRoom 100 Activity_Id=1 Room=Aula;"
                                              "ActivityPreferredRoom 99 Activity_Id=2 Room=Aula;"
                                              "TeacherHomeRoom 100 Teacher=Bo Room=Aula"))
                                  .events)
        needs.push_back(event.needsRoom);
    EXPECT_EQ(needs, (std::vector{true, false, false, true, false}));
}

TEST(FetFile, ANameThatAnActivityRepeatsCountsOnce) {
    const QByteArray once = fetWith("StudentsSetHomeRoom 100 Students=G Room=Aula");
    const QByteArray students = "<Students>G</Students>";
    EXPECT_EQ(
        fetData(QByteArray(once).replace(students + "</Activity>", students + students + "</Activity>")),
        fetData(once));
}

TEST(FetFile, BareHoursAreClockTimesAndCountedPeriodsAreNot) {
    const auto periodsOf = [](const QStringList& labels) { return weekFromLabels({"Mon"}, labels).periods; };
    EXPECT_EQ(periodsOf({"8", "9", "10"}),
              (std::vector<Period>{{480, 540, "8"}, {540, 600, "9"}, {600, 660, "10"}}));
    EXPECT_EQ(periodsOf({"11", "12", "1"}).back(), (Period{780, 840, "1"}));
    EXPECT_EQ(periodsOf({"8h", "10h"}).back(), (Period{600, 720, "10h"}));
    for (const QStringList& labels : {QStringList{"1", "2", "3"}, {"11", "12", "21"}, {"8", "9", "Lunch"}})
        EXPECT_FALSE(periodsOf(labels).front().timed()) << labels.last().toStdString();
}

TEST(FetFile, DaysAndHoursAreFreeTextAndGiveWeekdaysAndTimesWhereTheyCan) {
    const Week plain = fetData(smallFet(">Tue<", ">يوم<")).week;
    EXPECT_EQ(plain.days, (std::vector<Day>{{{}, "Mon"}, {{}, "يوم"}, {{}, "Wed"}}));
    EXPECT_EQ(plain.periods.front(), Period{.label = "h0"});
    QByteArray bytes = smallFet();
    for (const auto& [before, after] : {std::pair("Mon", "Lunes"),
                                        {"Tue", "Miércoles"},
                                        {"Wed", "Sábado"},
                                        {"h0", "8:15-9:00"},
                                        {"h1", "9.15"},
                                        {"h2", "11h30"},
                                        {"h3", "12:30"},
                                        {"h4", "1:30"}})
        bytes.replace('>' + QByteArray(before), '>' + QByteArray(after));
    const Week week = fetData(bytes).week;
    EXPECT_EQ(week.days, (std::vector<Day>{{0, "Lunes"}, {2, "Miércoles"}, {5, "Sábado"}}));
    EXPECT_EQ(week.periods, (std::vector<Period>{{495, 540, "8:15-9:00"},
                                                 {555, 690, "9.15"},
                                                 {690, 750, "11h30"},
                                                 {750, 810, "12:30"},
                                                 {810, 870, "1:30"}}));
}

TEST(FetFile, EverySpellingIsReadWhateverTheVersionSays) {
    const QByteArray seven = fetWith(
        "ActivitiesPreferredStartingTimes 90 Teacher=Ada Students=G Subject=Algebra Activity_Tag=lecture "
        "Preferred_Starting_Time=Tue/h1; ActivityPreferredStartingTime 100 Activity_Id=1 Day=Mon Hour=h2;"
        "TeacherActivityTagMaxHoursDaily 100 Teacher=Bo Activity_Tag=lab Maximum_Hours_Daily=2");
    const InstanceData data = fetData(seven);
    ASSERT_EQ(data.rules.size(), 3U);
    const qsizetype split = seven.indexOf("<Time_Constraints_List>");
    for (const char* prefix : {R"(\1Preferred_\2>)", R"(\1Preferred_Starting_\2>)", R"(\1Selected_\2>)"}) {
        QString older = seven.sliced(split);
        older.replace(QRegularExpression("(</?)(Teacher|Students|Subject|Activity_Tag)>"), R"(\1\2_Name>)");
        const qsizetype single = older.indexOf("<ConstraintActivityPreferredStartingTime>");
        const QRegularExpression time("(</?)(Day|Hour)>");
        older = older.first(single).replace(time, prefix) +
                older.sliced(single).replace(time, R"(\1Preferred_\2>)");
        EXPECT_EQ(fetData(seven.first(split) + older.toUtf8()), data) << prefix;
    }
    // Early FET 5 lists the names themselves, and has no mode.
    QString early = seven;
    early.replace(QRegularExpression("<(Day|Hour)>(<Name>.*</Name>)</\\1>"), "\\2")
        .replace(QRegularExpression("Number_of_(Days|Hours)"), "Number")
        .remove("<Mode>Official</Mode>");
    EXPECT_EQ(fetData(early.toUtf8()), data);

    const OpenedProject named =
        parseFet(smallFet("<Name>Algebra</Name>", "<Name>Algebra</Name><Long_Name>Linear algebra"
                                                  "</Long_Name><Code>MA1</Code>"),
                 "a.fet");
    EXPECT_EQ(named.project.instance->course(CourseId(0)).title, "Linear algebra");
    EXPECT_FALSE(named.lossy);
    EXPECT_TRUE(named.notes.last().contains("comments, codes and hints"));
}

TEST(FetFile, TheEncodingMakesNoDifference) {
    const QString text = QString(smallFet()).replace("Blå", "Łódź").replace("Økologi", "Żywność");
    const InstanceData data = fetData(text.toUtf8());
    for (const auto& [declared, saved] : {std::pair("UTF-8", "UTF-16"),
                                          {"windows-1250", "UTF-8"},
                                          {"windows-1250", "windows-1250"},
                                          {"iso-8859-2", "iso-8859-2"}})
        EXPECT_EQ(fetData(QStringEncoder(saved).encode(QString(text).replace("UTF-8", declared))), data)
            << declared << " as " << saved;
}

TEST(FetFile, WhatCannotBeHeldIsListedByKindAndNumber) {
    const auto omitted = [](const QByteArray& bytes) {
        const OpenedProject opened = parseFet(bytes, "a.fet");
        EXPECT_EQ(opened.lossy, !opened.project.omissions.empty());
        return listOmissions(opened.project);
    };
    EXPECT_EQ(omitted(fetWith("Novel 100 X=1; Novel 50; TeachersMaxMoods 100")),
              "ConstraintNovel (2), ConstraintTeachersMaxMoods (1)");
    EXPECT_EQ(omitted(fetWith("TeachersMaxGapsPerDay 100 Max_Gaps=1 Except_On=Mon Later=false")),
              "ConstraintTeachersMaxGapsPerDay/Except_On (1)");
    EXPECT_EQ(omitted(smallFet("Official", "Terms")), "Mode Terms (1)");
    for (const auto& [version, mode] : {std::pair("5.44.0-mathmake", "Mode Terms (1)"),
                                        {"5.40.0-ma3", "Mode Mornings_Afternoons (1)"},
                                        {"5.27.3-morocco8", "Mode Mornings_Afternoons (1)"},
                                        {"5.45.0-bp", "Mode Block_Planning (1)"},
                                        {"5.39.0-snapshot", ""}})
        EXPECT_EQ(omitted(smallFet("<Mode>Official</Mode>").replace("6.8.5", version)), mode);
    EXPECT_EQ(omitted(smallFet("<Capacity>20", "<Virtual>true</Virtual><Capacity>20")), "Virtual room (1)");
    EXPECT_EQ(omitted(smallFet("<Teacher>Ada</Teacher>", "<Teachers>Ada</Teachers>")),
              "Activity/Teachers (1)");
    EXPECT_EQ(omitted(smallFet("<Duration>1", "<Duration>2</Duration><Duration>1")), "Activity/Duration (1)");
    EXPECT_EQ(omitted(smallFet("</Activities_List>", "<activity><Id>6</Id></activity></Activities_List>")),
              "Activities_List/activity (1)");
    EXPECT_EQ(omitted(smallFet("</fet>", "<Terms_List><Term>1</Term></Terms_List></fet>")),
              "fet/Terms_List (1)");

    const OpenedProject inactive = parseFet(fetWith("Novel 100 X=1 Active=false"), "a.fet");
    EXPECT_FALSE(inactive.lossy);
    EXPECT_TRUE(inactive.notes.first().startsWith("1 inactive constraint"));
}

TEST(FetFile, DamageIsReportedWithItsLineAndCause) {
    for (const auto& [bytes, message] : std::initializer_list<std::pair<QByteArray, const char*>>{
             {"", "a.fet, line 1: not valid XML"},
             {"<html/>", "line 1: found “<html>”; expected <fet>"},
             {smallFet().left(300), "line 12: not valid XML"},
             {smallFet("</Mode>", "</mode>"), "line 3: not valid XML"},
             {smallFet("Days>3", "Days>2000000000"),
              "line 5: <Number_of_Days> says “2000000000”, but 3 are listed"},
             {smallFet(">Tue<", ">Mon<"), "line 7: the name “Mon” is used twice"},
             {smallFet(">Bo<", "><"), "line 28: the name is empty"},
             {smallFet(">h<", ">G<"), "line 38: “G” names student sets of two different levels"},
             {smallFet("<Id>2", "<Id>1"), "line 45: two activities have the Id 1"},
             {smallFet("<Duration>1", "<Duration>0"),
              "line 43: <Duration> has “0”; expected a whole number from 1 to 24"},
             {smallFet("<Duration>1</Duration>", ""), "line 43: <Activity> has no <Duration>"},
             {smallFet("<Teacher>Bo", "<Teacher>Bob"), "line 50: there is no teacher “Bob”"},
             {smallFet(">false<", ">maybe<"), "line 55: <Active> has “maybe”; expected true or false"},
             {fetWith("TeachersMaxGapsPerDay 99,5 Max_Gaps=1"), "line 68: <Weight_Percentage> has “99,5”"},
             {fetWith("TeachersMaxGapsPerDay 101 Max_Gaps=1"), "expected a number from 0 to 100"},
             {fetWith("TeachersMaxGapsPerDay nan Max_Gaps=1"), "expected a number from 0 to 100"},
             {fetWith("TeachersMaxGapsPerDay 100"), "has no <Max_Gaps>"},
             {fetWith("ActivitiesNotOverlapping 100"), "has no <Activity_Id>"},
             {fetWith("ActivitiesNotOverlapping 100 Activity_Id=1,7"), "there is no activity with the Id 7"},
             {fetWith("ActivitiesNotOverlapping 100 Number_of_Activities=3 Activity_Id=1,2"),
              "but 2 are listed"},
             {fetWith("ActivityPreferredRooms 100 Activity_Id=1"), "has no <Room>"},
             {fetWith("BreakTimes 100 Break_Time=Mon/h7"), "there is no hour “h7”"},
             {fetWith("TeachersIntervalMaxDaysPerWeek 100 Interval_Start_Hour=h2 Interval_End_Hour=h2 "
                      "Max_Days_Per_Week=1"),
              "the interval must end after it starts"}})
        EXPECT_THAT(fetFailure(bytes), HasSubstr(message));
}

TEST(FetFile, EveryCutIsRefused) {
    const QByteArray whole = smallFet().trimmed();
    for (qsizetype size = 0; size < whole.size(); size += 37)
        EXPECT_THAT(fetFailure(whole.first(size)), HasSubstr("a.fet")) << size;
}

TEST(FetTimetable, IsWrittenAsFetDoesAndReadBack) {
    const InstancePtr instance = parseFet(smallFet(), "a.fet").project.instance;
    const Timetable timetable = fetPlaces("00 - 202 011 24");
    const QByteArray xml = formatFetTimetable(*instance, timetable);
    EXPECT_THAT(
        xml.simplified().toStdString(),
        HasSubstr("<Activity> <Id>4</Id> <Day>Mon</Day> <Hour>h1</Hour> <Room>Blå</Room> </Activity>"));
    EXPECT_EQ(parseFetTimetable(xml, "a.xml", *instance), timetable);

    const auto failure = [&](const char* before, const char* after) {
        return failureOf(
            [&] { parseFetTimetable(QByteArray(xml).replace(before, after), "a.xml", *instance); });
    };
    EXPECT_THAT(failure("<Id>4", "<Id>9"), HasSubstr("a.xml, line 22: there is no activity with the Id 9"));
    EXPECT_THAT(failure("<Id>4", "<Id>1"), HasSubstr("line 22: two activities have the Id 1"));
    EXPECT_THAT(failure("Blå", "Grå"), HasSubstr("line 25: there is no room “Grå”"));
    EXPECT_THAT(failure(">h1<", "><"), HasSubstr("line 24: there is no hour “”"));
    EXPECT_THAT(failure("Day>", "Dag>"), HasSubstr("line 3: <Activity> has no <Day>"));
    EXPECT_THAT(failure("Activities_", "Teachers_"), HasSubstr("name ends in _activities.xml"));
}

TEST(FetTimetable, HoldsAnyProjectsTimetable) {
    Random random(2);
    for (int round = 0; round < 10; ++round) {
        InstanceData data = randomFaculty(random);
        if (round % 2 == 0) {
            data.week.days.front().label = data.week.days.back().label = "Same";
            data.week.periods.front().label = data.week.periods.back().label = "Same";
        }
        const Instance instance(data);
        const Timetable timetable = randomTimetable(instance, random);
        EXPECT_EQ(parseFetTimetable(formatFetTimetable(instance, timetable), "a.xml", instance), timetable);
    }
}

} // namespace
} // namespace slotwise::test
