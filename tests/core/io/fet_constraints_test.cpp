// What FET's constraints mean, on tests/data/small.fet. Activities 1 to 3 are Ada's lectures to G, 4 is Bo's
// lab of two periods for h, and 5 has both teachers, G and H. Activity 9 is inactive.

#include "core/score/score.h"
#include "tests/core/io/fet_sample.h"

#include <gmock/gmock.h>

namespace slotwise::test {
namespace {

struct FetCase {
    const char* constraints;
    /// See fetPlaces().
    const char* places;
    int hard = 0;
    int penalty = 0;
};

void expectScores(std::initializer_list<FetCase> cases) {
    for (const auto& [constraints, places, hard, penalty] : cases) {
        SCOPED_TRACE(std::string(constraints) + " on " + places);
        const OpenedProject opened = parseFet(fetWith(constraints), "a.fet");
        const Score result = score(*opened.project.instance, fetPlaces(places));
        EXPECT_FALSE(opened.lossy);
        EXPECT_EQ(result.hard.total(), hard);
        EXPECT_EQ(result.penalty, penalty);
    }
}

constexpr const char* spread = "00 10 20 01 24";

TEST(FetConstraints, OnlyAHundredPercentIsAMust) {
    expectScores({{"ActivityPreferredStartingTime 100 Activity_Id=1 Day=Tue", spread, 1},
                  {"ActivityPreferredStartingTime 100.0 Activity_Id=1 Day=Tue", spread, 1},
                  {"ActivityPreferredStartingTime 99.999 Activity_Id=1 Day=Tue", spread, 0, 100},
                  {"ActivityPreferredStartingTime 95 Activity_Id=1 Day=Tue", spread, 0, 95},
                  {"ActivityPreferredStartingTime 0.2 Activity_Id=1 Day=Tue", spread, 0, 1},
                  {"ActivityPreferredStartingTime 0 Activity_Id=1 Day=Tue", spread}});
}

TEST(FetConstraints, WhatIsInactiveDoesNotCount) {
    expectScores(
        {{"ActivityPreferredStartingTime 100 Activity_Id=1 Day=Tue Active=false", spread},
         {"BreakTimes 100 Break_Time=Mon/h0 Active=false", spread},
         {"TeacherNotAvailableTimes 100 Teacher=Ada Not_Available_Time=Mon/h0 Active=no", spread},
         {"RoomNotAvailableTimes 100 Room=Aula Not_Available_Time=Mon/h0 Active=false", "000 10 20 01 24"},
         {"SubjectPreferredRoom 100 Subject=Algebra Room=Aula Active=false", spread},
         {"TeacherHomeRoom 100 Teacher=Ada Room=Aula Active=false", spread},
         {"MinDaysBetweenActivities 95 Activity_Id=1,2,3 MinDays=1 Active=false", "00 01 02 01 24"},
         {"ActivitiesSameStartingDay 100 Activity_Id=1,9,2", spread, 1},
         {"ThreeActivitiesGrouped 100 First_Activity_Id=1 Second_Activity_Id=2 Third_Activity_Id=9",
          spread}});
}

TEST(FetConstraints, OneWithNoActivitiesLeftBindsNoneRatherThanAll) {
    expectScores(
        {{"ActivityPreferredStartingTime 100 Activity_Id=9 Day=Tue", spread},
         {"ActivityPreferredRoom 100 Activity_Id=9 Room=Aula", spread},
         {"ActivityEndsStudentsDay 100 Activity_Id=9", spread},
         {"ActivitiesSameStartingDay 100 Number_of_Activities=0", spread},
         {"SubactivitiesPreferredTimeSlots 100 Component_Number=4 Preferred_Time_Slot=Mon/h4", spread},
         {"ActivitiesOccupyMaxTimeSlotsFromSelection 100 Activity_Id=9 Selected_Time_Slot=Mon/h0 "
          "Max_Number_of_Occupied_Time_Slots=0",
          spread}});
}

TEST(FetConstraints, StudentSetsStandForTheirLeaves) {
    expectScores({{"", "00 10 20 00 24"},
                  // The five of h.
                  {"", "00 10 20 01 02", 5 + 1},
                  {"StudentsSetNotAvailableTimes 100 Students=H Not_Available_Time=Mon/h0,Mon/h2", spread, 2},
                  {"StudentsSetNotAvailableTimes 100 Students=g Not_Available_Time=Mon/h2", spread},
                  // Once for g and once for both, whatever their sizes.
                  {"StudentsSetMaxDaysPerWeek 90 Students=Y Max_Days_Per_Week=2", spread, 0, 180}});
}

TEST(FetConstraints, PreferredRoomsIntersectAndSeatsAreAMust) {
    constexpr const char* two = "SubjectPreferredRooms 100 Subject=Økologi Preferred_Room=Aula,Blå;"
                                "ActivityTagPreferredRooms 100 Activity_Tag=lab Preferred_Room=Blå,Cabin";
    expectScores(
        {{two, "00 10 20 011 240"},
         {two, "00 10 20 010 240", 1},
         {two, "00 10 20 012 240", 1},
         {two, "00 10 20 011 241", 1},
         {"SubjectActivityTagPreferredRoom 80 Subject=Økologi Activity_Tag=lab Room=Aula", spread, 0, 80},
         {"RoomNotAvailableTimes 100 Room=Aula Not_Available_Time=Mon/h2", "00 10 20 010 24", 1},
         {"RoomNotAvailableTimes 70 Room=Aula Not_Available_Time=Mon/h1,Mon/h2", "00 10 20 010 24", 0, 140},
         {"TeacherRoomNotAvailableTimes 100 Teacher=Bo Room=Aula Not_Available_Time=Mon/h0,Mon/h1",
          "000 10 20 010 24", 1}});
}

TEST(FetConstraints, HomeRoomsAreForAnActivitysOnlyTeacherOrSetAndYieldToPreferredRooms) {
    constexpr const char* wished =
        "TeacherHomeRoom 100 Teacher=Bo Room=Cabin; ActivityPreferredRoom 60 Activity_Id=4 Room=Aula";
    expectScores(
        {{"TeacherHomeRoom 100 Teacher=Bo Room=Cabin", "00 10 20 012 24"},
         {"TeacherHomeRoom 100 Teacher=Bo Room=Cabin", "00 10 20 010 24", 1},
         {"StudentsSetHomeRooms 50 Students=G Preferred_Room=Blå,Cabin", "001 102 20 01 24", 0, 50},
         {"StudentsSetHomeRoom 100 Students=H Room=Aula", spread},
         {"TeacherHomeRoom 100 Teacher=Bo Room=Cabin; ActivityPreferredRoom 100 Activity_Id=4 Room=Aula",
          "00 10 20 010 24"},
         {wished, "00 10 20 010 24"},
         {wished, "00 10 20 012 24", 0, 60},
         {wished, "00 10 20 011 24", 1, 60}});
}

TEST(FetConstraints, AFilterNeedsAllItsPartsToMatch) {
    // No activity starts at that time, so each that matches costs 1.
    for (const auto& [filter, matches] : {std::pair("Teacher= Students= Subject= Activity_Tag= Duration=", 5),
                                          {"Teacher=Bo", 2},
                                          {"Students=h", 2},
                                          {"Students=H", 5},
                                          {"Teacher=Ada Subject=Økologi", 1},
                                          {"Activity_Tag=lab Students=G", 0},
                                          {"Duration=2", 1},
                                          {"Component_Number=2", 1},
                                          {"Component_Number=1", 3},
                                          {"Component_Number=1 Teacher=Ada", 2}}) {
        const std::string name =
            std::string(filter).starts_with("Component") ? "Subactivities" : "Activities";
        const std::string constraint =
            name + "PreferredStartingTimes 1 Preferred_Starting_Time=Tue/h3 " + filter;
        expectScores({{constraint.c_str(), spread, 0, matches}});
    }
}

TEST(FetConstraints, StartingTimesBindTheStartAndTimeSlotsEveryPeriod) {
    expectScores(
        {{"ActivityPreferredStartingTimes 100 Activity_Id=4 Preferred_Starting_Time=Mon/h1", spread},
         {"ActivityPreferredTimeSlots 10 Activity_Id=4 Preferred_Time_Slot=Mon/h1", spread, 0, 10},
         {"ActivityPreferredTimeSlots 10 Activity_Id=4 Preferred_Time_Slot=Tue/h1", spread, 0, 20},
         {"ActivityPreferredTimeSlots 100 Activity_Id=4 Number_of_Preferred_Time_Slots=0", spread, 2},
         {"ActivityPreferredStartingTime 100 Activity_Id=4 Day=Mon", spread},
         {"ActivityPreferredStartingTime 100 Activity_Id=4 Day= Hour=h1", spread},
         {"ActivityPreferredStartingTime 100 Activity_Id=4 Hour=h2", spread, 1},
         // A must and no pin, so that a timetable which moves it is reported.
         {"ActivityPreferredStartingTime 100 Activity_Id=4 Day=Tue Hour=h1 Permanently_Locked=true", spread,
          1}});
}

TEST(FetConstraints, MinDaysBetweenHasMustsWhateverItsWeight) {
    constexpr const char* touching =
        "MinDaysBetweenActivities 0 Consecutive_If_Same_Day=true Activity_Id=1,2 MinDays=1;"
        "BreakTimes 100 Break_Time=Mon/h3";
    expectScores({{"MinDaysBetweenActivities 95 Activity_Id=1,2,3 MinDays=2", "00 02 20 11 24", 0, 190},
                  {"MinDaysBetweenActivities 100 Activity_Id=1,2,3 MinDays=2", spread, 2},
                  {"MinDaysBetweenActivities 0 Activity_Id=1,2,3 MinDays=1", "00 01 02 11 24", 3},
                  {touching, "01 00 20 11 24"},
                  {touching, "00 02 20 11 24", 1},
                  {touching, "02 04 20 11 24", 1}});
}

TEST(FetConstraints, OnSetsOfActivities) {
    expectScores(
        {{"TwoActivitiesConsecutive 100 First_Activity_Id=2 Second_Activity_Id=1; BreakTimes 100 "
          "Break_Time=Mon/h1",
          "02 00 20 11 24"},
         {"TwoActivitiesConsecutive 100 First_Activity_Id=1 Second_Activity_Id=2", "01 00 20 11 24", 1},
         {"TwoActivitiesGrouped 100 First_Activity_Id=1 Second_Activity_Id=2", "01 00 20 11 24"},
         {"ThreeActivitiesGrouped 40 First_Activity_Id=1 Second_Activity_Id=2 Third_Activity_Id=3",
          "01 00 03 11 24", 0, 40},
         {"TwoActivitiesOrdered 100 First_Activity_Id=2 Second_Activity_Id=1", spread, 1},
         {"TwoActivitiesOrderedIfSameDay 100 First_Activity_Id=2 Second_Activity_Id=1", spread},
         {"MaxDaysBetweenActivities 100 Activity_Id=1,3 MaxDays=0", spread, 2},
         {"MinGapsBetweenActivities 100 Activity_Id=1,4 MinGaps=1", spread, 1},
         {"ActivitiesNotOverlapping 100 Activity_Id=1,4", "02 10 20 01 24", 1},
         {"ActivitiesSameStartingHour 100 Activity_Id=1,2,4", spread, 2},
         {"ActivitiesSameStartingTime 100 Activity_Id=1,2,4", spread, 3},
         {"ActivitiesOccupyMaxTimeSlotsFromSelection 100 Activity_Id=1,4 Selected_Time_Slot=Mon/h0,Mon/h2 "
          "Max_Number_of_Occupied_Time_Slots=1",
          spread, 1},
         {"ActivitiesMaxSimultaneousInSelectedTimeSlots 100 Activity_Id=1,4 Selected_Time_Slot=Mon/h2 "
          "Max_Number_of_Simultaneous_Activities=1",
          "02 10 20 01 24", 1},
         {"ActivitiesOccupyMaxDifferentRooms 100 Activity_Id=1,2,3 Max_Number_of_Different_Rooms=1",
          "000 101 202 01 24", 2},
         {"ActivitiesSameRoomIfConsecutive 100 Activity_Id=1,4", "000 10 20 011 24", 1},
         {"ActivityEndsStudentsDay 100 Activity_Id=3", spread, 2},
         {"ActivitiesBeginTeachersDay 100 Subject=Økologi", spread, 1}});
}

TEST(FetConstraints, GapsAndEarlyStartsPassOverBreaksAndClosedTimes) {
    expectScores({{"TeachersMaxGapsPerDay 100 Max_Gaps=0", spread, 3},
                  {"TeacherMaxGapsPerWeek 100 Teacher=Ada Max_Gaps=0; BreakTimes 100 Break_Time=Wed/h1;"
                   "TeacherNotAvailableTimes 100 Teacher=Ada Not_Available_Time=Wed/h2",
                   spread, 1},
                  {"StudentsSetEarlyMaxBeginningsAtSecondHour 100 Students=h Max_Beginnings_At_Second_Hour=0",
                   "01 10 21 01 20", 1},
                  {"StudentsEarlyMaxBeginningsAtSecondHour 100 Max_Beginnings_At_Second_Hour=0;"
                   "StudentsSetNotAvailableTimes 100 Students=Y Not_Available_Time=Mon/h0",
                   "01 10 21 01 20"}});
}

TEST(FetConstraints, OnPeoplesDays) {
    expectScores(
        {{"TeacherMinHoursDaily 100 Teacher=Bo Minimum_Hours_Daily=2", spread, 1},
         {"StudentsSetMinHoursDaily 100 Students=h Minimum_Hours_Daily=2", spread, 3},
         {"StudentsSetMinHoursDaily 100 Students=h Minimum_Hours_Daily=2 Allow_Empty_Days=true", spread, 1},
         {"TeacherActivityTagMinHoursDaily 100 Teacher=Bo Activity_Tag=lab Minimum_Hours_Daily=2 "
          "Minimum_Days_With_Tag=3",
          spread, 2},
         {"TeacherMinDaysPerWeek 100 Teacher=Bo Minimum_Days_Per_Week=3", spread, 1},
         {"TeachersMaxHoursDaily 100 Maximum_Hours_Daily=1", spread, 2},
         {"TeachersActivityTagMaxHoursDaily 100 Activity_Tag=lecture Maximum_Hours_Daily=1", spread},
         {"TeachersMaxHoursContinuously 30 Maximum_Hours_Continuously=1", "00 01 02 10 24", 0, 60},
         {"TeacherMaxSpanPerDay 100 Teacher=Ada Max_Span=3 Allow_One_Day_Exception_of_Plus_One=true", spread,
          1},
         {"TeachersMinRestingHours 100 Minimum_Resting_Hours=2 Circular=true", spread, 2 + 1},
         {"TeachersMinRestingHours 100 Minimum_Resting_Hours=2 Circular=false", spread},
         {"TeachersMinGapsBetweenActivityTag 100 Activity_Tag=lecture MinGaps=2", "00 02 20 11 24", 1},
         {"TeacherIntervalMaxDaysPerWeek 100 Teacher=Bo Interval_Start_Hour=h2 Interval_End_Hour=h4 "
          "Max_Days_Per_Week=0",
          spread, 1},
         {"TeacherIntervalMaxDaysPerWeek 100 Teacher=Bo Interval_Start_Hour=h2 Interval_End_Hour= "
          "Max_Days_Per_Week=0",
          spread, 2},
         {"TeachersMaxHoursDailyInInterval 100 Interval_Start_Hour=h1 Interval_End_Hour= "
          "Maximum_Hours_Daily=1",
          spread, 1}});
}

TEST(FetConstraints, ChangesOfBuildingPassOverActivitiesWithNone) {
    constexpr const char* rowReader = "000 012 021 11 03";
    expectScores(
        {{"TeacherMaxBuildingChangesPerDay 100 Teacher=Ada Max_Building_Changes_Per_Day=0", rowReader, 1},
         {"TeachersMaxRoomChangesPerDay 100 Max_Room_Changes_Per_Day=0", rowReader, 2},
         {"StudentsMaxBuildingChangesPerWeek 100 Max_Building_Changes_Per_Week=1", rowReader},
         {"TeachersMinGapsBetweenBuildingChanges 100 Min_Gaps_Between_Building_Changes=1", rowReader},
         {"TeachersMinGapsBetweenBuildingChanges 100 Min_Gaps_Between_Building_Changes=2", rowReader, 1}});
}

} // namespace
} // namespace slotwise::test
