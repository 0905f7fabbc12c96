#include "core/io/export/export.h"
#include "core/io/open.h"
#include "core/io/tables/table.h"
#include "core/io/tables/zip_archive.h"
#include "core/text/fault_wording.h"
#include "core/text/language.h"
#include "core/text/wording.h"
#include "tests/support/builders.h"
#include "tests/support/scratch.h"

#include <QDir>
#include <QRegularExpression>
#include <gmock/gmock.h>
#include <numeric>

namespace slotwise::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// The kept project has awkward names, and an unplaced event.
class Export : public testing::Test {
protected:
    std::string exported(const QString& name, const ExportOptions& options = {}) {
        exportProject(project, scratch.path(name), options);
        return scratch.read(name).toStdString();
    }

    Project project = openProject(dataPath("version-1.slotwise")).project;
    Scratch scratch;
};

TEST_F(Export, CsvHasARowPerEventAndNoFormula) {
    EXPECT_EQ(exported("a.csv"),
              "\xef\xbb\xbf"
              "Event,Day,Period,Room,Weekday,Start,End,Teachers,Students,Periods,Course,Groups\r\n"
              "Økonomi (1),1,1,Aula,Tuesday,08:15,09:45,\"Lind, K.\",3,1,Økonomi,\r\n"
              "Økonomi (2),2,2,Aula,Saturday,10:15,11:45,\"Lind, K.\",3,1,Økonomi,\r\n"
              "\"<b>Kjemi</b>, \"\"lab\"\"\nB\",2,3,../Blå sal,Saturday,22:30,24:00,,1,1,,\r\n"
              "'=1+1,,,,,,,,1,1,,\r\n");
    EXPECT_THAT(exported("b.csv", {SubjectKind::Student, 2}), HasSubstr("\r\n'=1+1,Økonomi (1),1,1,"));
}

TEST_F(Export, HtmlEscapesNamesAndListsTheUnplaced) {
    const std::string page = exported("a.html");
    EXPECT_THAT(page, HasSubstr("&lt;b&gt;Kjemi&lt;/b&gt;"));
    EXPECT_THAT(page, Not(HasSubstr("<b>")));
    EXPECT_THAT(page, HasSubstr("Unplaced events</h2><ul><li>=1+1</li>"));
}

TEST_F(Export, AWorkbookHoldsNamesAsText) {
    exported("a.xlsx");
    const std::vector<Table> sheets = readTables(scratch.path("a.xlsx"));
    ASSERT_EQ(sheets.size(), 4U);
    EXPECT_EQ(sheets[1].sheet, ".._Blå sal");
    EXPECT_EQ(sheets[2].rows.at(3).cells.first(), "<b>Kjemi</b>, \"lab\"\nB");
    EXPECT_EQ(sheets[3].rows.at(1).cells.first(), "=1+1");
    EXPECT_FALSE(ZipArchive(scratch.read("a.xlsx"), "a")
                     .read("xl/worksheets/sheet4.xml")
                     .value_or("<f>")
                     .contains("<f>"));
}

TEST_F(Export, ACalendarRepeatsAtLocalTimeAcrossTheChangeToSummerTime) {
    const std::string calendar = exported("a.ics");
    for (const char* line :
         {"DTSTART;TZID=Europe/Oslo:20270316T081500\r\n", "RRULE:FREQ=WEEKLY;UNTIL=20270409T215959Z\r\n",
          "BEGIN:DAYLIGHT\r\nDTSTART:20270328T020000\r\nTZOFFSETFROM:+0100\r\nTZOFFSETTO:+0200\r\n",
          "DTEND;TZID=Europe/Oslo:20270321T000000\r\n", "SUMMARY:<b>Kjemi</b>\\, \"lab\"\\nB\r\n",
          "Unplaced events: =1+1"})
        EXPECT_THAT(calendar, HasSubstr(line));
}

TEST_F(Export, AnUnknownTimeZoneIsFoundBeforeAnyWorkIsDone) {
    project.term.timeZone = "Oslo";
    EXPECT_THAT(failureOf([&] { checkExport(project, scratch.path("a.ics")); }),
                HasSubstr("the time zone “Oslo” is unknown"));
}

TEST_F(Export, AMovedEventKeepsItsIdentifier) {
    const auto identifier = [&] {
        return QRegularExpression("UID:(.*)\r\n.*\n.*\n.*\n.*\nSUMMARY:Økonomi \\(1\\)")
            .match(toText(exported("a.ics")))
            .captured(1);
    };
    const QString before = identifier();
    project.timetable[0] = at(5, 0);
    EXPECT_EQ(before.size(), 36);
    EXPECT_EQ(identifier(), before);
}

TEST_F(Export, ANameNeverBecomesAPath) {
    exportProject(project, scratch.path("rooms.ics"), {.split = true});
    EXPECT_EQ(QDir(scratch.path("rooms")).entryList(QDir::Files, QDir::Name),
              (QStringList{"Aula.ics", "_._Blå sal.ics"}));
}

TEST_F(Export, TheCompetitionFormatsSayWhatTheyCannotHold) {
    EXPECT_THAT(failureOf([&] { exported("a.sln"); }), HasSubstr("cannot hold a week of 2 × 3 periods"));
    InstanceData data = project.instance->data();
    data.week = Week::standard();
    project = Project(makeInstance(data));
    EXPECT_THAT(failureOf([&] { exported("a.tim"); }),
                HasSubstr("cannot hold teachers, times closed to a room, rules other than"));
    EXPECT_FALSE(QFile::exists(scratch.path("a.tim")));
    EXPECT_THAT(exported("a.tim", {.allowLoss = true}), testing::StartsWith("4 2 2 3\n"));
}

TEST(Wording, ReasonsAreGivenByNameInEachLanguage) {
    const auto reason = [](int students) {
        std::vector<int> everyone(students);
        std::iota(everyone.begin(), everyone.end(), 0);
        InstanceData data = tiny({everyone, everyone}, 1);
        data.events[1].name = "Algebra %2";
        return describeFor(EventId(0), {Violation::Kind::StudentClash, {EventId(0), EventId(1)}},
                           Instance(data));
    };
    EXPECT_EQ(reason(12), "12 students also take Algebra %2");
    EXPECT_EQ(reason(1), "1 student also takes Algebra %2");
    installLanguage("de");
    EXPECT_EQ(reason(12), "12 Studierende belegen auch Algebra %2");
    installLanguage("nb_NO");
    EXPECT_EQ(reason(1), "1 student tar også Algebra %2");
    installLanguage("en");
}

} // namespace
} // namespace slotwise::test
