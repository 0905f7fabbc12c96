#include "core/io/project_format.h"
#include "tests/core/io/export_fixture.h"

#include <QRegularExpression>

namespace slotwise::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using namespace std::chrono_literals;

class CalendarExport : public Export {
protected:
    CalendarExport() { project = wallFaculty(); }

    /// The lines of the one event that contains this text.
    std::string entry(const char* text, const QString& file = "a.ics") {
        const QStringList found = toText(exported(file)).split("BEGIN:VEVENT").mid(1).filter(text);
        EXPECT_EQ(found.size(), 1) << text;
        return found.value(0).toStdString();
    }
    /// In a calendar that replaces none.
    QString walksIdentifier() {
        return QRegularExpression("UID:(.{36})")
            .match(toText(entry("SUMMARY:Walk", toText(++files_) + ".ics")))
            .captured(1);
    }

private:
    int files_ = 0;
};

TEST_F(CalendarExport, RepeatsAtLocalTimeAcrossTheChangeToSummerTime) {
    project = openProject(dataPath("version-1.slotwise")).project;
    const std::string calendar = exported("a.ics");
    for (const char* line :
         {"DTSTART;TZID=Europe/Oslo:20270316T081500\r\n", "RRULE:FREQ=WEEKLY;UNTIL=20270409T215959Z\r\n",
          "DTEND;TZID=Europe/Oslo:20270321T000000\r\n", "SUMMARY:<b>Kjemi</b>\\, \"lab\"\\nB\r\n",
          "Unplaced events: =1+1"})
        EXPECT_THAT(calendar, HasSubstr(line));
}

TEST_F(CalendarExport, LeavesOutHolidaysAndGivesLongEventsTheirLength) {
    project.term.holidays = {{"", 2027y / 1 / 18, 2027y / 1 / 18},
                             {"Winter", 2027y / 2 / 20, 2027y / 2 / 28}};
    EXPECT_THAT(
        entry("LOCATION:Hall"),
        HasSubstr("DTSTART;TZID=Europe/Oslo:20270125T080000\r\nDTEND;TZID=Europe/Oslo:20270125T094500\r\n"
                  "RRULE:FREQ=WEEKLY;UNTIL=20270314T225959Z\r\nEXDATE;TZID=Europe/Oslo:20270222T080000\r\n"
                  "SUMMARY:CS1 Algorithms\r\n"));
}

TEST_F(CalendarExport, ACycleBeginsInTheFirstWeekOfTeaching) {
    InstanceData data = project.instance->data();
    data.week.days = {Day{0}, Day{0}};
    project.instance = makeInstance(data);
    project.timetable[2].slot = SlotId(7);
    for (const auto firstDay : {2027y / 1 / 16, 2027y / 1 / 18}) {
        project.term.firstDay = firstDay;
        QFile::remove(scratch.path("a.ics"));
        EXPECT_THAT(entry("LOCATION:Hall"), HasSubstr(":20270118T080000"));
        EXPECT_THAT(entry("SUMMARY:Walk"),
                    testing::AllOf(HasSubstr(":20270125T110000"), HasSubstr("INTERVAL=2")));
    }
}

TEST_F(CalendarExport, AnIdentifierOutlivesMovesTitlesEditsAndSaving) {
    const QString first = walksIdentifier();
    ASSERT_EQ(first.size(), 36);
    project.timetable[2].slot = SlotId(4);
    project.name = "Another title";
    project.term.lastDay = 2027y / 5 / 1;
    EXPECT_EQ(walksIdentifier(), first);
    InstanceData data = project.instance->data();
    data.events.push_back({"New"});
    project = replaceInstance(project, data, Match::ByName);
    EXPECT_EQ(walksIdentifier(), first);
    const Project reopened = parseProject(formatProject(project), "p").project;
    EXPECT_EQ(reopened, project);
    project = reopened;
    EXPECT_EQ(walksIdentifier(), first);
}

TEST_F(CalendarExport, OtherTermsAndOtherProjectsHaveOtherIdentifiers) {
    const QString first = walksIdentifier();
    project.term.firstDay = 2027y / 2 / 1;
    EXPECT_NE(walksIdentifier(), first);
    project = wallFaculty();
    EXPECT_EQ(walksIdentifier(), first);
    InstanceData data = project.instance->data();
    data.events[0].groups = {GroupId(2)};
    project.instance = makeInstance(data);
    EXPECT_NE(walksIdentifier(), first);
}

TEST_F(CalendarExport, RevisesWhatChangedAndCancelsWhatWasLost) {
    const std::string first = exported("a.ics");
    EXPECT_EQ(exported("a.ics"), first);
    project.timetable[2].slot = SlotId(4);
    EXPECT_THAT(entry("SUMMARY:Walk"), HasSubstr("SEQUENCE:1\r\n"));
    EXPECT_THAT(entry("LOCATION:Hall"), HasSubstr("SEQUENCE:0\r\n"));
    project.timetable[2] = Place();
    for (int again = 0; again < 2; ++again)
        EXPECT_THAT(entry("SUMMARY:Walk"),
                    testing::AllOf(HasSubstr("SEQUENCE:2\r\n"), HasSubstr("STATUS:CANCELLED")));
    project.timetable[2].slot = SlotId(4);
    EXPECT_THAT(entry("SUMMARY:Walk"),
                testing::AllOf(HasSubstr("SEQUENCE:3\r\n"), Not(HasSubstr("CANCELLED"))));
}

TEST_F(CalendarExport, CancelsACorrectedTermButNotThePastOneOrAnotherProgramsEvents) {
    const QByteArray first = QByteArray::fromStdString(exported("a.ics"));
    project.term = {2027y / 1 / 25, 2027y / 3 / 14, "Asia/Tokyo"};
    const QString corrected = toText(exported("a.ics"));
    EXPECT_EQ(corrected.count("STATUS:CANCELLED"), 3);
    EXPECT_EQ(corrected.count("TZID:Europe/Oslo"), 1);
    scratch.write("a.ics", QByteArray(first).replace("-//Slotwise//", "-//Other//"));
    EXPECT_THAT(exported("a.ics"), Not(HasSubstr("CANCELLED")));
    project.term = {2027y / 8 / 16, 2027y / 12 / 1, "Europe/Oslo"};
    EXPECT_THAT(exported("a.ics"), Not(HasSubstr("CANCELLED")));
}

TEST_F(CalendarExport, ReplacesOneThatIsCutAnywhere) {
    const QByteArray whole = QByteArray::fromStdString(exported("a.ics"));
    for (qsizetype size = 0; size < whole.size(); size += 37) {
        scratch.write("a.ics", whole.first(size));
        EXPECT_EQ(toText(exported("a.ics")).count("BEGIN:VEVENT"), 3) << size;
    }
}

TEST_F(CalendarExport, TakesOldNamesOfZonesAndGivesTheirRules) {
    for (const auto& [zone, lines] : std::vector<std::pair<const char*, const char*>>{
             {"US/Eastern",
              "DAYLIGHT\r\nDTSTART:20260308T020000\r\nRRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3\r\n"},
             {"CET", "STANDARD\r\nDTSTART:20261025T030000\r\nRRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10\r\n"},
             {"Europe/Dublin",
              "BYMONTH=3\r\nTZOFFSETFROM:+0000\r\nTZOFFSETTO:+0100\r\nTZNAME:IST\r\nEND:DAYLIGHT"},
             {"Australia/Sydney",
              "DAYLIGHT\r\nDTSTART:20261004T020000\r\nRRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=10"},
             {"Asia/Jerusalem", "BYDAY=FR;BYMONTHDAY=23,24,25,26,27,28,29;BYMONTH=3"},
             {"Asia/Calcutta", "TZOFFSETFROM:+0530\r\nTZOFFSETTO:+0530"}}) {
        project.term.timeZone = zone;
        const std::string calendar = exported("a.ics");
        EXPECT_THAT(calendar, HasSubstr(lines));
        EXPECT_EQ(toText(calendar).count("BEGIN:STANDARD"), 1) << zone;
    }
}

TEST_F(CalendarExport, AnUnknownTimeZoneIsFoundBeforeAnyWorkIsDone) {
    for (const char* zone : {"Oslo", "Europe", "zone.tab", "Europe/Nowhere"}) {
        project.term.timeZone = zone;
        EXPECT_THAT(failureOf([&] { checkExport(project, scratch.path("a.ics")); }),
                    HasSubstr("” is unknown"))
            << zone;
    }
}

TEST_F(CalendarExport, HoldsNoControlCharacterAndNoLineThatANameBegins) {
    InstanceData data = project.instance->data();
    data.courses[0].title = data.rooms[0].name = data.teachers[0].name = " a\x01\x7f\x0b\r\nEND:VEVENT\\ ";
    project.instance = makeInstance(data);
    project.name = data.rooms[0].name;
    const std::string calendar = exported("a.ics");
    EXPECT_FALSE(toText(calendar).remove("\r\n").contains(QRegularExpression(R"([\x00-\x1f\x7f])")));
    EXPECT_EQ(toText(calendar).count("\nEND:VEVENT"), 3);
    EXPECT_EQ(exported("a.ics"), calendar);
}

} // namespace
} // namespace slotwise::test
