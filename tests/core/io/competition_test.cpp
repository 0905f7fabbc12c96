#include "core/io/open.h"
#include "core/io/project_format.h"
#include "core/io/sln.h"
#include "core/io/tim.h"
#include "core/score/score.h"
#include "tests/support/builders.h"
#include "tests/support/scratch.h"

#include <QStringEncoder>
#include <gmock/gmock.h>

namespace slotwise::test {
namespace {

using testing::HasSubstr;

/// Two events, two rooms, one feature and two students.
constexpr const char* smallTim = "2 2 1 2\n5\n1\n1 0\n1 1\n1\n0\n1\n0\n";

std::string timFailure(const QByteArray& text) {
    return failureOf([&] { parseTim(text, "a.tim"); });
}

TEST(Tim, ReadsThe2002Layout) {
    const InstancePtr instance = parseTim(smallTim, "a.tim");
    EXPECT_EQ(instance->seatsFor(EventId(0)), 2);
    EXPECT_EQ(instance->event(EventId(1)).students, std::vector{StudentId(1)});
    EXPECT_FALSE(instance->suits(RoomId(1), EventId(0)));
    EXPECT_TRUE(instance->suits(RoomId(1), EventId(1)));
}

TEST(Tim, ThroughAProjectThe2007LayoutComesBackByteForByte) {
    const QByteArray text = QByteArray("2 2 1 2\n") + QByteArray(smallTim).sliced(8).replace(' ', '\n') +
                            "0\n" + QByteArray("1\n").repeated(89) + "0\n-1\n1\n0\n";
    const InstancePtr instance = parseTim(text, "a.tim");
    EXPECT_EQ(instance->event(EventId(0)).closed, SlotSet().set(0));
    EXPECT_EQ(instance->data().rules.back(), ordering(EventId(1), EventId(0)));
    EXPECT_EQ(formatTim(*parseProject(formatProject(Project(instance)), "a").project.instance, "b.tim"),
              text);
}

TEST(Tim, HowTheFileWasSavedMakesNoDifference) {
    const QString text = QString(smallTim).replace('\n', "\r\n\r\n").replace(' ', '\t');
    for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
        for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
            EXPECT_EQ(parseTim(QStringEncoder(encoding, mark).encode(text), "a.tim")->data(),
                      parseTim(smallTim, "a.tim")->data());
}

TEST(Tim, DamageIsReportedWithItsLineAndWhatWasExpected) {
    EXPECT_THAT(timFailure(""),
                HasSubstr("a.tim, line 1: the file ends here; expected the number of events"));
    EXPECT_THAT(timFailure(QByteArray(smallTim).chopped(4)),
                HasSubstr("line 7: the file ends after 8 numbers; its header promises 10"));
    EXPECT_THAT(timFailure(QByteArray(smallTim).replace("1 1\n", "1 oops 1\n")),
                HasSubstr("line 5: found “oops”; expected a whole number"));
    EXPECT_THAT(timFailure(QByteArray(smallTim).replace("1 1\n", "1 2\n")),
                HasSubstr("line 5: found “2”; expected 0 or 1 for whether student 1 takes event 1"));
    EXPECT_THAT(timFailure(QByteArray(smallTim).replace("5\n", "-5\n")),
                HasSubstr("line 2: found “-5”; expected the seats of room 0"));
    EXPECT_THAT(timFailure("2000000000 1 1 1"), HasSubstr("to the limit of 30000"));
    EXPECT_THAT(timFailure("30000 2000 1000 1000000 1 1"), HasSubstr("the file ends after 2 numbers"));
}

TEST(Sln, RoundTripsAndRefusesTheTimetableOfAnotherInstance) {
    const InstancePtr instance = parseTim(smallTim, "a.tim");
    const auto failure = [&](const QByteArray& text) {
        return failureOf([&] { parseSln(text, "a.sln", *instance); });
    };
    const Timetable timetable{at(44, 1), Place()};
    EXPECT_EQ(formatSln(timetable), "44 1\n-1 -1\n");
    EXPECT_EQ(parseSln("\xef\xbb\xbf 44\t1 \r\n\r\n-1 -1", "a.sln", *instance), timetable);
    EXPECT_THAT(failure("0 0\n"), HasSubstr("line 1: expected places for 2 events, but the file has 1"));
    EXPECT_THAT(failure("0 0\n1 0\n2 0\n"),
                HasSubstr("line 3: expected places for 2 events, but the file has 3"));
    EXPECT_THAT(failure("0 0\n45 0\n"),
                HasSubstr("line 2: found “45”; expected the slot of event 1: from 0 to 44"));
    EXPECT_THAT(failure("0 2\n1 0\n"), HasSubstr("line 1: found “2”; expected the room of event 0"));
    EXPECT_THAT(failure("0\n1 0 1\n"), HasSubstr("line 1: expected a slot and a room"));
    EXPECT_THAT(failure("0 -1\n1 0\n"), HasSubstr("only half a place"));
}

/// Unplaced events, the distance to feasibility, five hard counts, three soft ones and the penalty.
QString competitionCounts(const Instance& instance, const Timetable& timetable) {
    const Score result = score(instance, timetable);
    const auto& [unplaced, distance, hard, rules, penalty, doubleBooked] = result;
    const auto soft = [&](const RuleKind& kind) { return result.deviationOf(kind, instance); };
    QStringList counts;
    for (const std::int64_t count :
         {std::int64_t{unplaced}, distance, hard.studentClashes, hard.roomClashes, hard.unsuitableRooms,
          hard.unavailableSlots, hard.orderViolations, soft(kinds::lastSlot), soft(kinds::serial),
          soft(kinds::singleDay), penalty})
        counts << toText(count);
    return counts.join(' ');
}

// The counts are those of an independent scorer that agrees with the competitions' validators.
TEST(Tim, BrokenTimetablesCountAsInTheCompetitions) {
    const InstancePtr instance = openProject(dataPath("small-2007.tim")).project.instance;
    for (const auto& [places, counts] :
         {std::pair("9 0,10 0,11 0,12 1,15 0,16 0,17 1,35 0", "0 0 0 0 0 0 0 4 3 2 9"),
          {"0 1,0 1,0 1,3 0,8 0,8 0,1 0,7 1", "0 0 7 4 4 2 2 3 0 0 3"},
          {"-1 -1,20 0,19 0,-1 -1,21 0,26 1,-1 -1,22 0", "3 6 0 0 0 1 1 2 2 0 4"},
          {"9 0,9 1,9 0,9 1,9 0,9 1,9 0,9 1", "0 0 32 12 1 0 3 0 0 4 4"}})
        EXPECT_EQ(
            competitionCounts(*instance, parseSln(QByteArray(places).replace(',', '\n'), "a.sln", *instance)),
            counts);
}

TEST(SharedData, TheScorerMatchesTheCompetitionsValidators) {
    const auto shared = [](const QString& name) { return toText(sharedPath(name.toStdString()).string()); };
    if (!QFile::exists(shared("solutions/expected.tsv")))
        GTEST_SKIP() << "the shared data is absent";
    const QStringList rows = QString(readFile(shared("solutions/expected.tsv"))).trimmed().split('\n');
    ASSERT_GT(rows.size(), 1);
    for (const QString& row : rows.sliced(1)) {
        const QStringList cells = row.trimmed().split('\t');
        const Project project = withTimetableFrom(shared("solutions/" + cells[0]),
                                                  openProject(shared("instances/" + cells[1])).project)
                                    .project;
        EXPECT_EQ(competitionCounts(*project.instance, project.timetable), cells.sliced(2).join(' '))
            << cells[0].toStdString();
    }
}

} // namespace
} // namespace slotwise::test
