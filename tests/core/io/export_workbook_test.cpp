#include "core/io/tables/zip_archive.h"
#include "tests/core/io/export_fixture.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace slotwise::test {
namespace {

class WorkbookExport : public Export {
protected:
    QString part(const QString& name) {
        const QByteArray xml =
            ZipArchive(scratch.read("a.xlsx"), "a").read("xl/" + name + ".xml").value_or("");
        QXmlStreamReader reader(xml);
        while (!reader.atEnd())
            reader.readNext();
        EXPECT_FALSE(reader.hasError()) << name.toStdString();
        return QString::fromUtf8(xml);
    }
    QString sheet(int number) { return part("worksheets/sheet" + toText(number)); }
};

TEST_F(WorkbookExport, HoldsNamesAsText) {
    exported("a.xlsx");
    EXPECT_TRUE(part("workbook").contains(R"(name=".._Blå sal")"));
    EXPECT_TRUE(sheet(2).contains("&lt;b&gt;Kjemi&lt;/b&gt;"));
    EXPECT_TRUE(sheet(3).contains("&lt;b&gt;Kjemi&lt;/b&gt;, \"lab\"\nB"));
    EXPECT_TRUE(sheet(4).contains("<t>=1+1</t>"));
    EXPECT_FALSE(sheet(4).contains("<f>"));
}

TEST_F(WorkbookExport, WritesDecimalPointsInAnyLocale) {
    exported("a.xlsx");
    EXPECT_TRUE(sheet(1).contains(QRegularExpression(R"(width="\d+\.\d+")")));
    EXPECT_FALSE(sheet(1).contains(QRegularExpression(R"(="\d+,\d+")")));
    EXPECT_STREQ(std::localeconv()->decimal_point, ",");
}

TEST_F(WorkbookExport, MergesLongEventsAndKeepsTheRowsBelow) {
    project = wallFaculty();
    exported("a.xlsx", {ResourceKind::Group});
    for (const char* text : {R"(ref="B3:C3")", R"(ref="B4:C5")", R"(ref="B6:D6")", "09:00–09:45", "Break",
                             "Walk", "Spring · 18 January 2027"})
        EXPECT_TRUE(sheet(1).contains(text)) << text;
    exported("a.xlsx", {.by = ResourceKind::Group, .overview = true});
    EXPECT_TRUE(sheet(1).contains(R"(ref="B5:C6")"));
}

TEST_F(WorkbookExport, StaysWellFormedWithOddCharacters) {
    InstanceData data = wallFaculty().instance->data();
    data.courses[0].title = "a\x01\x7f\xef\xbf\xbf _x0042_x0043_";
    data.events[2].name = "<r><t>\x02</t></r>";
    data.rooms[0].name = "ΟΔΟΣ\xef\xbf\xbe_x0042_";
    data.rooms[1].name = "οδος\xef\xbf\xbe_x0042_";
    project = replaceInstance(wallFaculty(), data, Match::ByPosition);
    exported("a.xlsx");
    EXPECT_TRUE(part("workbook").contains("οδος\ufffd-x0042_ 2"));
    EXPECT_TRUE(sheet(1).contains("a \ufffd _x005F_x0042_x005F_x0043_"));
    EXPECT_TRUE(sheet(4).contains("&lt;r&gt;&lt;t&gt;"));
}

TEST_F(WorkbookExport, OneThatWasCutShortReplacesNothing) {
    project = Project(makeInstance(tiny(std::vector(600, std::vector{0}), 1)));
    const std::string good = exported("a.xlsx");
    // The packed file would fit, but its largest sheet does not.
    const FileSizeLimit limit(2 * good.size());
    EXPECT_THAT(failureOf([&] { exported("a.xlsx"); }), testing::HasSubstr("cut short"));
    EXPECT_EQ(scratch.read("a.xlsx").toStdString(), good);
}

TEST_F(WorkbookExport, ManyWeeksShareASheetWithAPageEach) {
    project = Project(makeInstance(tiny({{0}}, 101, 2, 2)));
    exported("a.xlsx");
    EXPECT_TRUE(sheet(1).contains("<t>R100</t>"));
    EXPECT_EQ(sheet(1).count("<brk "), 100);
}

} // namespace
} // namespace slotwise::test
