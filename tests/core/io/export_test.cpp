#include "core/text/fault_wording.h"
#include "core/text/language.h"
#include "core/text/wording.h"
#include "tests/core/io/export_fixture.h"

#include <QDir>
#include <numeric>

namespace slotwise::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST_F(Export, CsvHasARowPerEventAndNoFormula) {
    EXPECT_EQ(exported("a.csv"),
              "\xef\xbb\xbf"
              "Event,Day,Period,Room,Weekday,Start,End,Teachers,Students,Periods,Course,Groups\r\n"
              "Økonomi (1),1,1,Aula,Tuesday,08:15,09:45,\"Lind, K.\",3,1,Økonomi,\r\n"
              "Økonomi (2),2,2,Aula,Saturday,10:15,11:45,\"Lind, K.\",3,1,Økonomi,\r\n"
              "\"<b>Kjemi</b>, \"\"lab\"\"\nB\",2,3,../Blå sal,Saturday,22:30,24:00,,1,1,,\r\n"
              "'=1+1,,,,,,,,1,1,,\r\n");
    EXPECT_THAT(exported("b.csv", {ResourceKind::Student, 2}), HasSubstr("\r\n'=1+1,Økonomi (1),1,1,"));
}

TEST_F(Export, HtmlEscapesNamesAndListsTheUnplaced) {
    const std::string page = exported("a.html");
    EXPECT_THAT(page, HasSubstr("&lt;b&gt;Kjemi&lt;/b&gt;"));
    EXPECT_THAT(page, Not(HasSubstr("<b>")));
    EXPECT_THAT(page, HasSubstr("Unplaced events</h2><ul><li>=1+1</li>"));
}

TEST_F(Export, HtmlKeepsEveryFieldAsTextAndNoNameInItsScript) {
    const std::string attack = "</script><i a=\"%1\">";
    InstanceData data = wallFaculty().instance->data();
    for (std::string* name :
         {&data.courses[0].title, &data.kinds[0], &data.groups[0].name, &data.groups[1].name,
          &data.rooms[0].name, &data.teachers[0].name, &data.week.days[0].label, &data.week.periods[0].label})
        *name = attack + *name;
    project = replaceInstance(wallFaculty(), data, Match::ByPosition);
    project.name = attack;
    const QString page = toText(exported("a.html", {.by = ResourceKind::Group, .overview = true}));
    EXPECT_FALSE(page.contains("<i "));
    EXPECT_EQ(page.count("</script>"), 1);
    EXPECT_TRUE(page.contains("&lt;/script&gt;&lt;i a=&quot;%1&quot;&gt;Algorithms"));
    EXPECT_FALSE(page.section("<script>", 1).contains("Year"));
}

TEST_F(Export, HtmlHasBlocksABreakTheTermAndASearch) {
    project = wallFaculty();
    const std::string page = exported("a.html", {ResourceKind::Group});
    for (const char* part : {R"(<td colspan="2" rowspan="2" class="card")",
                             "<strong>CS1</strong><span>Algorithms</span><b>Hall</b>",
                             R"(<td colspan="3" class="break">Break</td>)", "18 January 2027 – 14 March 2027",
                             R"(<input id="search")", R"(<a href="#week2" dir="auto">B</a>)"})
        EXPECT_THAT(page, HasSubstr(part));
    EXPECT_THAT(page, Not(HasSubstr("CS1 (1)")));
}

TEST_F(Export, CsvByGroupListsWhatEachGroupsMembersAttend) {
    project = wallFaculty();
    EXPECT_THAT(exported("a.csv", {ResourceKind::Group, 2}),
                testing::EndsWith("Groups\r\nB,CS1 (1),1,1,Hall,Monday,08:00,09:45,Ada,30,2,CS1,Year\r\n"
                                  "B,Walk,1,4,,Monday,11:00,11:45,,10,1,,B\r\n"));
}

TEST_F(Export, AnOverviewIsOfAllAndOnlyWhereItCanBeDrawn) {
    EXPECT_THAT(failureOf([&] { exported("a.csv", {.overview = true}); }), HasSubstr("needs a .pdf"));
    EXPECT_THAT(failureOf([&] { exported("a.html", {.only = 0, .overview = true}); }),
                HasSubstr("shows all rooms"));
}

TEST_F(Export, AFullDiskIsNamedWhateverTheSizeOfTheWrite) {
    for (const int size : {10, 100'000, 3'000'000})
        EXPECT_THAT(failureOf([&] { writeFile("/dev/full", QByteArray(size, 'x')); }),
                    HasSubstr("No space left"));
    const FileSizeLimit limit(5000);
    EXPECT_THAT(failureOf([&] { scratch.write("a.pdf", QByteArray(6000, 'x')); }),
                HasSubstr("File too large"));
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
