#include "tests/core/io/import_helpers.h"

namespace slotwise::test {
namespace {

using testing::HasSubstr;

Tables withTimes(const QByteArray& availability) {
    return {.events = "Course,Teacher\nA,Dr. Kari Moe\n", .availability = availability};
}

/// In the standard week, Monday's periods are 0 to 8 from 08:00, and Wednesday's 18 to 26.
std::vector<int> closedBy(const QByteArray& availability) {
    const InstancePtr instance = instanceFrom(withTimes(availability));
    const std::vector<SlotId> closed = instance->week().listOf(instance->teacher(TeacherId(0)).closed);
    return {closed.begin(), closed.end()};
}

TEST(ImportAvailability, EveryShapeClosesTheSameTimes) {
    for (const char* text :
         {"Teacher,Day,From,To\nKari Moe,Monday,08:00,10:00\n,WED,8.00,10.00\n",
          "Lehrer;Tag;Zeit;Status\nMOE, Kari;Mo/Mi;8-10 Uhr;gesperrt\nKari Moe;Di;8-10;verfügbar\n",
          "Teacher,Day,Period,Available\nKari Moe,1,1-2,no\nKari Moe,3,1-2,no\nKari Moe,2,1,yes\n",
          "Staff ID,Name,Unavailable\n17,Dr. Kari Moe,\"Mon, Wed 08-10\"\n",
          "Teacher,Mon,Tue,Wed\nKari Moe,8-10,,8-10\n",
          "Teacher,Mon 08:00,Mon 09:00,Tue 08:00,Wed 08:00,Wed 09:00\nKari Moe,x,x,,x,X\n",
          "Absences\n,Mon,,,Wed,\nTeacher,1,2,3,1,2\nKari Moe,x,x,,x,x\n",
          "Teacher,Mon,,Wed,\n,08:00,09:00,08:00,09:00\nKari Moe,x,x,x,x\n",
          "Teacher,Day,08-09,09-10,10-11\nKari Moe,Mon,x,x,\nKari Moe,Wed,busy,busy,\n",
          "Day,Time,Kari Moe\nMon,08:00-10:00,x\nTue,08:00-10:00,\nWed,08:00-10:00,x\n"})
        EXPECT_EQ(closedBy(text), (std::vector{0, 1, 18, 19})) << text;
}

TEST(ImportAvailability, DaysAndTimesAsPeopleSpellThem) {
    for (const char* cell :
         {"Mon, Wed 08-10", "MW 8-10am", "monday 8:00 to 10:00; wednesday 8:00 – 10:00",
          "man og ons kl. 8–10", "lundi et mercredi de 8h à 10h", "lunes y miércoles 08:00-10:00",
          "segunda-feira, quarta-feira 8h00-10h00", "lunedì e mercoledì dalle 8 alle 10", "ma/wo 8.00-10.00",
          "08-10 Mon & Wed", "Mon, Wed before 10", "Mon Wed P1-P2", "Mon, Wed 1-2"})
        EXPECT_EQ(closedBy(QByteArray("Teacher\tCannot teach\nKari Moe\t") + cell),
                  (std::vector{0, 1, 18, 19}))
            << cell;
    for (const char* cell : {"Mon afternoon", "Mon PM", "Mon 12-5pm", "Mon after 12", "Mon 12:00-5:00"})
        EXPECT_EQ(closedBy(QByteArray("Teacher\tCannot teach\nKari Moe\t") + cell),
                  (std::vector{4, 5, 6, 7, 8}))
            << cell;
    EXPECT_EQ(closedBy("Teacher,Available\nKari Moe,Mon-Thu; Fri 08-15\n"), (std::vector{43, 44}));
}

TEST(ImportAvailability, AStretchMayHaveOneEndOnly) {
    const auto expect = [](std::initializer_list<const char*> cells, const std::vector<int>& closed) {
        for (const char* cell : cells)
            EXPECT_EQ(closedBy(QByteArray("Teacher\tCannot teach\nKari Moe\t") + cell), closed) << cell;
    };
    expect({"Mon until 11:00", "Mon till 11am", "Mon up to 11", "lunes hasta las 11", "lundi jusqu’à 11h",
            "am Montag bis 11 Uhr", "segunda até às 11h", "Mon until period 3", "Mon before period 4",
            "Mon morning until 11"},
           {0, 1, 2});
    expect({"Mon from 2pm", "Mon from 14:00", "Mon 2pm onwards", "Mon after 2", "Mon 14:00-",
            "lunes a partir de las 14", "lundi à partir de 14h", "Mon from period 7", "Mon after period 6",
            "Mon after 2 in the afternoon"},
           {6, 7, 8});
    expect({"Mon after 10 and before 13", "Mon from 10 until 1", "Mon all day, 10-13"}, {2, 3, 4});
    expect({"lunes por la tarde", "Montag am Nachmittag", "Mon from noon", "Mon afternoon and evening"},
           {4, 5, 6, 7, 8});
    expect({"Mon before 9 and after 16", "Mon 8-9, 16:00 onwards"}, {0, 8});
    expect({"lundi à 14h", "Mon - 14:00", "Mon afternoon at 14:00"}, {6});
    EXPECT_EQ(closedBy("Teacher,Day,From,To\nKari Moe,Mon,15:00,\nKari Moe,Tue,,10:00\nKari Moe,Wed,8-9,\n"),
              (std::vector{7, 8, 9, 10, 18}));
}

TEST(ImportAvailability, AWordThatFindsNoUseIsRefusedWithItsCell) {
    for (const char* cell : {"from Wednesday", "until Tuesday", "Wed onwards", "Mon 14:00 until Tue 10:00",
                             "Mon after", "L M X"})
        EXPECT_THAT(questionFrom(withTimes(QByteArray("Teacher,Cannot\nKari Moe,") + cell)),
                    HasSubstr(std::string("line 2: found “") + cell + "”"));
}

TEST(ImportAvailability, TheReportShowsHowTimesWereRead) {
    const Tables bare = withTimes("Teacher,Cannot\nKari Moe,Thu 2-4\n");
    EXPECT_THAT(warningsFrom(bare), HasSubstr("read as periods"));
    EXPECT_THAT(importTables(requestFor(bare)).reports.back().notes().join(' ').toStdString(),
                HasSubstr("Dr. Kari Moe (Thu 09:00–11:45)"));
    EXPECT_THAT(warningsFrom(withTimes("Teacher,Cannot\nKari Moe,Thu P2-P4\n")),
                testing::Not(HasSubstr("read as periods")));
}

TEST(ImportAvailability, ExceptionsAreTakenOut) {
    const std::vector monday{0, 1, 2, 3, 4, 5, 6, 7, 8};
    for (const char* cell :
         {"not Mondays", "every day except Monday", "Mon-Fri (except Mon)", "all but Monday",
          "not available on Monday", "tous les jours sauf lundi", "Mon-Fri; not Mon"})
        EXPECT_EQ(closedBy(QByteArray("Teacher\tAvailability\nKari Moe\t") + cell), monday) << cell;
    EXPECT_EQ(closedBy("Teacher\tUnavailable\nKari Moe\tevery day except Tue-Fri"), monday);
    EXPECT_EQ(closedBy("Teacher\tUnavailable\nKari Moe\tMon except 9-17; Tue 9-10"), (std::vector{0, 10}));
    EXPECT_THAT(questionFrom(withTimes("Teacher,Unavailable\nKari Moe,not Monday\n")),
                HasSubstr("found “not Monday”"));
    EXPECT_EQ(closedBy("Teacher,Available,Unavailable\nKari Moe,Mon-Thu; Fri 8-16,Mon 8-9\n"),
              (std::vector{0, 44}));
}

TEST(ImportAvailability, HoursBesideDaysOffAreWhenOneCanTeach) {
    const QByteArray grid = "Teacher,Mon,Tue,Wed\nKari Moe,9-16,off,\n";
    EXPECT_EQ(closedBy(grid), (std::vector{0, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17}));
    EXPECT_THAT(warningsFrom(withTimes(grid)), HasSubstr("when the teacher can teach"));
    EXPECT_EQ(closedBy("Teacher,Mon,Tue,Wed\nKari Moe,8-17,off,no\n").size(), 18U);
    EXPECT_THAT(questionFrom(withTimes("Teacher,Mon,Tue\nKari Moe,9-12,no\n")), HasSubstr("--listed-times"));
}

TEST(ImportAvailability, PortugueseDaysHaveNumbers) {
    for (const char* text : {"Professor;2ª feira;3ª-feira;4a feira\nKari Moe;8-10;;8-10\n",
                             "Professor;Indisponível\nKari Moe;2ª e 4ª feira 08:00-10:00\n"})
        EXPECT_EQ(closedBy(text), (std::vector{0, 1, 18, 19})) << text;
}

TEST(ImportAvailability, AShortNameFindsItsOnlyTeacher) {
    for (const char* name : {"Moe", "K. Moe", "Prof Moe"})
        EXPECT_EQ(closedBy(QByteArray("Teacher,Cannot\n") + name + ",Mon 8-9\n"), std::vector{0}) << name;
    EXPECT_EQ(closedBy("Teacher,Cannot\nO. Moe,Mon 8-9\n"), std::vector<int>());
    EXPECT_THAT(warningsFrom({.events = "Course,Teacher\nA,Kari Moe\nB,Ola Moe\n",
                              .availability = "Teacher,Cannot\nMoe,Mon\n"}),
                HasSubstr("left out: Moe."));
    EXPECT_THAT(warningsFrom({.events = "Course,Teacher\nA,Moe\n",
                              .availability = "Teacher,Cannot\nKari Moe,Mon\nOla Moe,Tue\n"}),
                HasSubstr("left out: Kari Moe; Ola Moe."));
}

TEST(ImportAvailability, RatherNotIsAWish) {
    const InstancePtr instance = instanceFrom(withTimes("Teacher,Would rather not\nKari Moe,Friday\n"));
    const Rule wish = rulesOf(*instance, kinds::withinTimes).at(0);
    EXPECT_FALSE(wish.must);
    EXPECT_EQ(wish.events.teachers, std::vector{TeacherId(0)});
    EXPECT_EQ(wish.times.size(), 36U);
    EXPECT_TRUE(instance->teacher(TeacherId(0)).closed.none());
}

TEST(ImportAvailability, WhatIsUnclearIsAskedOrReported) {
    const Tables grid = withTimes("Teacher,Mon,Tue,Wed,Thu,Fri\nKari Moe,1,1,1,1,0\n");
    EXPECT_THAT(questionFrom(grid), HasSubstr("--listed-times"));
    ImportRequest request = requestFor(grid);
    request.listedTimes = Willingness::Can;
    EXPECT_EQ(importTables(request).project.instance->teacher(TeacherId(0)).closed.count(), 9U);
    EXPECT_THAT(questionFrom(withTimes("Teacher,Day,From,To\nKari Moe,Mon-Fri,08:00,17:00\n")),
                HasSubstr("--listed-times"));
    EXPECT_THAT(questionFrom(withTimes("Teacher,Cannot\nKari Moe,Mon\nKari Moe,Blursday\n")),
                HasSubstr("line 3: found “Blursday” under “Cannot”"));
    EXPECT_THAT(warningsFrom(withTimes("Teacher,Cannot\nOla Aas,Mon\n")),
                HasSubstr("their times were left out: Ola Aas."));
}

} // namespace
} // namespace slotwise::test
