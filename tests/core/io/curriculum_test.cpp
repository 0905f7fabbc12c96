#include "core/io/curriculum/curriculum.h"
#include "core/io/open.h"
#include "core/score/score.h"
#include "tests/support/builders.h"
#include "tests/support/scratch.h"

#include <gmock/gmock.h>

namespace slotwise::test {
namespace {

using testing::HasSubstr;

class Curriculum : public testing::Test {
protected:
    /// Of tests/data/small.sol with one change.
    Timetable timetable(const char* before, const char* after) {
        return parseSol(QByteArray(sol).replace(before, after), "a.sol", *instance, notes);
    }

    QByteArray ctt = readFile(dataPath("small.ctt"));
    QByteArray sol = readFile(dataPath("small.sol"));
    InstancePtr instance = parseCurriculum(ctt, "a.ctt").project.instance;
    QStringList notes;
};

TEST_F(Curriculum, ScoresTheCompetitionsFourWishes) {
    const Score result = score(*instance, parseSol(sol, "a.sol", *instance, notes));
    EXPECT_TRUE(result.feasible());
    // Algebra in Blå, and Økologi in the Aula.
    EXPECT_EQ(result.deviationOf(kinds::enoughSeats, *instance), 10 + 5);
    EXPECT_EQ(result.deviationOf(kinds::leastDaysUsed, *instance), 1);
    // Botany: on the second day in First, and on the first day in Second.
    EXPECT_EQ(result.deviationOf(kinds::noIsolatedClass, *instance), 2);
    EXPECT_EQ(result.deviationOf(kinds::mostRooms, *instance), 1);
    EXPECT_EQ(result.penalty, 15 + 5 * 1 + 2 * 2 + 1);
}

TEST_F(Curriculum, CurriculaTeachersRoomsAndClosedPeriodsAreMusts) {
    const auto hard = [&](const char* before, const char* after) {
        return score(*instance, timetable(before, after)).hard;
    };
    EXPECT_EQ(hard("Botany Blå 0 2", "Botany Blå 0 3"), HardCounts{.studentClashes = 1});
    EXPECT_EQ(hard("Økologi Aula 1 1", "Økologi Blå 0 0"), HardCounts{.teacherClashes = 1});
    EXPECT_EQ(hard("Økologi Aula 1 1", "Økologi Aula 0 0"),
              (HardCounts{.teacherClashes = 1, .roomClashes = 1}));
    EXPECT_EQ(hard("Botany Blå 1 0", "Botany Blå 1 3"), HardCounts{.unavailableSlots = 1});
}

TEST_F(Curriculum, AnEcttFileScoresTheSameAndSaysSo) {
    const OpenedProject opened = openProject(dataPath("small.ectt"));
    EXPECT_EQ(opened.project.instance->data(), instance->data());
    ASSERT_EQ(opened.notes.size(), 1);
    EXPECT_TRUE(opened.notes.first().contains("leave out an .ectt file’s daily limits"));
    EXPECT_TRUE(openProject(dataPath("small.ctt")).notes.isEmpty());
}

TEST_F(Curriculum, HowTheFileWasSavedMakesNoDifference) {
    for (const QByteArray& saved :
         {"\xef\xbb\xbf" + QByteArray(ctt).replace('\n', "\r\n"), QByteArray(ctt).replace('\n', '\r'),
          QByteArray(ctt).replace(' ', " \t").replace("\n\n", "\n"), QString(ctt).toLatin1() + '\x1a'})
        EXPECT_EQ(parseCurriculum(saved, "a.ctt").project.instance->data(), instance->data());
}

TEST_F(Curriculum, DamageIsReportedWithItsLineAndCause) {
    for (const auto& [before, after, message] :
         {std::tuple("Courses: 3", "Courses: 2000000000",
                     "line 2: found “2000000000”; expected Courses, from 0 to 30000"),
          {"Courses: 3", "Courses: 3 000", "line 2: found “Courses: 3 000”"},
          {"Courses: 3", "Courses: 4", "line 14: COURSES ends after 3 lines; the header promises 4"},
          {"Courses: 3", "Courses: 2", "COURSES goes on to 3 lines; the header promises 2"},
          {"Days: 2", "Days: 2\nDays: 5", "line 5: the name “Days” is used twice"},
          {"Days: 2\n", "", "the header has no line “Days:”"},
          {"Bo 2 2 12", "Bo 2 12", "line 11: found “Botany Bo 2 12”; expected a course, its teacher"},
          {"Botany Bo", "Algebra Bo", "line 11: the name “Algebra” is used twice"},
          {"Aula 40", "Aula -4", "line 15: found “-4”; expected the number of seats"},
          {"2 Algebra Botany", "3 Algebra Botany", "line 19: found “First 3 Algebra Botany”"},
          {"2 Algebra Botany", "2 Algebra Zoology", "line 19: there is no course “Zoology”"},
          {"Botany 1 3", "Botany 2 3", "line 23: found “2”; expected the day, from 0 to 1"},
          {"END.", "", "the file ends here; expected END."},
          {"END.", "END.\nmore", "line 26: found “more”; expected the end of the file"}}) {
        const QByteArray damaged = QByteArray(ctt).replace(before, after);
        EXPECT_THAT(failureOf([&] { parseCurriculum(damaged, "a.ctt"); }), HasSubstr(message));
    }
}

TEST_F(Curriculum, ASolFileRoundTripsAndMayLackLectures) {
    EXPECT_EQ(formatSol(*instance, parseSol(sol, "a.sol", *instance, notes)), sol);
    EXPECT_EQ(timetable("Algebra Blå 0 1\n", ""),
              (Timetable{at(0, 0), at(3, 0), Place(), at(2, 1), at(4, 1), at(5, 0)}));
    EXPECT_TRUE(notes.isEmpty());
    // The competition's validator passes over a course's second line in a period.
    EXPECT_EQ(score(*instance, timetable("Algebra Blå 0 1", "Algebra Blå 0 0")).unplaced, 1);
    EXPECT_TRUE(notes.join(' ').startsWith("a.sol, line 2: the course is in this period already"));
}

TEST_F(Curriculum, ADamagedSolFileIsRefused) {
    const auto failure = [&](const char* before, const char* after) {
        return failureOf([&] { timetable(before, after); });
    };
    EXPECT_THAT(failure("Økologi", "Zoology"), HasSubstr("a.sol, line 6: there is no course “Zoology”"));
    EXPECT_THAT(failure("Aula 1", "Hall 1"), HasSubstr("line 6: there is no room “Hall”"));
    EXPECT_THAT(failure("0 3", "0 4"), HasSubstr("line 3: found “4”; expected the period, from 0 to 3"));
    EXPECT_THAT(failure("0 3", "0"), HasSubstr("expected a course, a room, a day and a period"));
    EXPECT_THAT(failure("Økologi", "Botany"), HasSubstr("line 6: “Botany” has only 2 lecture"));
}

TEST_F(Curriculum, AProjectThatWouldNotReadBackIsNotWrittenAsSol) {
    const auto failure = [&](auto change) {
        InstanceData data = instance->data();
        change(data);
        return failureOf([&] { requireSolNames(Instance(data), "a.sol"); });
    };
    EXPECT_EQ(failure([](InstanceData&) {}), "");
    EXPECT_THAT(failure([](InstanceData& data) { data.rooms[0].name = "Old hall"; }),
                HasSubstr("“Old hall”"));
    EXPECT_THAT(failure([](InstanceData& data) { data.events[1].length = 2; }), HasSubstr("meetings differ"));
    EXPECT_THAT(failure([](InstanceData& data) { data.events[5].needsRoom = false; }),
                HasSubstr("without a room"));
}

} // namespace
} // namespace slotwise::test
