#include "tests/core/io/import_helpers.h"

namespace slotwise::test {
namespace {

using testing::HasSubstr;

TEST(ImportNames, JoinedTeachersAreSeveral) {
    for (const char* joint :
         {" / ", "/", " & ", " + ", " and ", " et ", " und ", " y ", " e ", " en ", " og "})
        EXPECT_EQ(eventsFrom({QByteArray("Course;Teacher\nA;Kari Moe") + joint + "Ola Aas\n"}),
                  "A @Kari Moe @Ola Aas")
            << joint;
    EXPECT_EQ(eventsFrom({"Course;Teacher\nA;Moe, K. / Aas, O.\n"}), "A @Moe, K. @Aas, O.");
    EXPECT_EQ(eventsFrom({"Course;Teacher\nA;Moe, Aas and Li\n"}), "A @Moe @Aas @Li");
    EXPECT_EQ(eventsFrom({"Course;Teacher\nA;Moe / N/A\nB;N/A\n"}), "A @Moe | B");
    EXPECT_EQ(eventsFrom({"Course;Teacher\nA;Gil y Ruiz\nB;Gil\n"}), "A @Gil @Ruiz | B @Gil");
}

TEST(ImportNames, OneTeacherStaysOne) {
    for (const QByteArray name : {"A/P Tan", "Kari E Moe", "CS/014", "Moe (with Aas / Li)"})
        EXPECT_EQ(eventsFrom({"Course;Teacher\nA;" + name}), "A @" + name);
    for (const QByteArray name : {"Moe and Associates", "Ana Costa e Silva"}) {
        EXPECT_EQ(eventsFrom({"Course;Teacher\nA;" + name}), "A @" + name);
        EXPECT_THAT(warningsFrom({"Course;Teacher\nA;" + name}), HasSubstr("read as one name"));
    }
    ImportRequest request = requestFor({"Course;Teacher\nA;Moe & Aas\n"});
    request.listSeparator = QString();
    EXPECT_EQ(eventsOf(*importTables(request).project.instance), "A @Moe & Aas");
}

TEST(ImportNames, JoinedGroupsAreSeveral) {
    for (const char* cell : {"B1/B2", "B1 & B2", "B1 and B2", "B1/2"})
        EXPECT_EQ(eventsFrom({QByteArray("Course,Group\nA,") + cell}), "A [B1] [B2]") << cell;
    EXPECT_EQ(eventsFrom({"Course,Group\nA,CS-A & B\n"}), "A [CS-A] [CS-B]");
    EXPECT_EQ(eventsFrom({"Course,Group\nA,Law/Art\nB,Law\nC,Art\n"}), "A [Law] [Art] | B [Law] | C [Art]");
    EXPECT_EQ(eventsFrom({"Course,Group\nA,Art and Design\nB,Y1/S1\nC,2024/25\n"}),
              "A [Art and Design] | B [Y1/S1] | C [2024/25]");
    EXPECT_THAT(warningsFrom({"Course,Group\nB,Y1/S1\n"}), HasSubstr("between them: Y1/S1."));
}

TEST(ImportNames, AllIsEveryGroupOfItsYear) {
    EXPECT_EQ(eventsFrom({"Course,Group\nA,All\nB,B1\nC,B2\n"}), "A [B1] [B2] | B [B1] | C [B2]");
    EXPECT_EQ(eventsFrom({"Course,Year,Group\nA,1,All\nB,1,B1\nC,2,B2\n"}), "A [B1] | B [B1] | C [B2]");
    EXPECT_EQ(eventsFrom({"Course,Group\nA,All\n"}), "A [All]");
}

TEST(ImportNames, ASemesterFollowsItsGroupAndKeepsItsParts) {
    const InstancePtr instance = instanceFrom({"Course,Cohort,Semester\nA,Law1,1\nB,Law1,2\nC,Law1-A,1\n"});
    EXPECT_EQ(eventsOf(*instance), "A [Law1 (Semester 1)] | B [Law1 (Semester 2)] | C [Law1-A (Semester 1)]");
    EXPECT_EQ(instance->group(GroupId(0)).subgroups, std::vector{GroupId(2)});
    EXPECT_EQ(instanceFrom({"Course,Group\nX,Law A\nY,Law A1\n"})->group(GroupId(0)).subgroups,
              std::vector{GroupId(1)});
}

TEST(ImportNames, IdentifiersGiveWayToCodesAndNames) {
    const QByteArray events = "course_id,course_code,teacher_id\n1,ART1,70\n2,LAW1,71\n";
    EXPECT_EQ(eventsFrom({.events = events, .enrolments = "student_id,course_id\n5,2\n"}),
              "ART1 @70 | LAW1 #1 @71");
    const InstancePtr named = instanceFrom(
        {.events = events, .availability = "teacher_id,name,unavailable\n70,Moe,Mon\n71,Aas,\n"});
    EXPECT_EQ(eventsOf(*named), "ART1 @Moe | LAW1 @Aas");
    EXPECT_EQ(named->teacher(TeacherId(0)).closed.count(), 9U);
}

TEST(ImportNames, LeftoverNumbersAreNoCourses) {
    for (const char* text : {"id,name,teacher_id\n1,Art,7\n2,,8\n,,9\n", "name,teacher_id\n1,7\n,8\n,9\n"}) {
        EXPECT_EQ(eventsFrom({text}), "1 @7") << text;
        EXPECT_THAT(warningsFrom({text}), HasSubstr("no event (at 3, 4)"));
    }
}

} // namespace
} // namespace slotwise::test
