#include "core/io/tables/number_format.h"
#include "tests/core/io/import_helpers.h"
#include "tests/support/zipped.h"

namespace slotwise::test {
namespace {

using testing::HasSubstr;

QByteArray cellOf(const char* reference, const char* text) {
    return QByteArray("<c r='") + reference + "' t='str'><v>" + text + "</v></c>";
}

/// Of a sheet whose headings are Course and Teacher.
ImportRequest coursesSheet(const QByteArray& rows, const QByteArray& after = {}) {
    const QByteArray sheet =
        "<w><row>" + cellOf("A1", "Course") + cellOf("B1", "Teacher") + "</row>" + rows + after + "</w>";
    const auto table = std::make_shared<const Table>(parseXlsx(workbookOf(sheet), "w").at(0));
    ImportRequest request = requestFor({});
    request[TableKind::Events] = {table, detectLayout(*table, TableKind::Events)};
    return request;
}

Table sheetNamed(const char* name, const char* text, bool hidden = false) {
    Table table = parseCsv(text, "book");
    table.sheet = name;
    table.hidden = hidden;
    return table;
}

TEST(Workbook, NumbersAreWhatTheirFormatsShow) {
    for (const auto& [number, format, shown] : {std::tuple(3.2, "0.00", "3.20"),
                                                {42, "\"R\"000", "R042"},
                                                {1234, "00\\-000", "01-234"},
                                                {5, "000;@", "005"},
                                                {45000, "d/m", "15/3"},
                                                {0.5625, "hh:mm", "13:30"},
                                                {0.5625, "h:mm AM/PM", "1:30 PM"},
                                                {0.0625, "[h]:mm", "1:30"},
                                                {1.5, "0", "1.5"},
                                                {1200, "#,##0", "1200"},
                                                {2.5, "General", "2.5"},
                                                {2, "0.##", "2"},
                                                {30, "[Red]0\" seats\"", "30 seats"}})
        EXPECT_EQ(shownAs(number, format), shown) << format;
}

TEST(Workbook, AMergedCellStandsInEachOfItsRows) {
    const ImportRequest request = coursesSheet("<row>" + cellOf("A2", "A") + cellOf("B2", "Moe") +
                                                   "</row><row>" + cellOf("A3", "B") + "</row>",
                                               "<mergeCell ref='B2:B1048576'/>");
    EXPECT_EQ(eventsOf(*importTables(request).project.instance), "A @Moe | B @Moe");
}

TEST(Workbook, HiddenRowsAreNamedAndMayBeLeftOut) {
    ImportRequest request =
        coursesSheet("<row>" + cellOf("A2", "A") + "</row><row hidden='1'>" + cellOf("A3", "B") + "</row>");
    EXPECT_THAT(importTables(request).warnings().join(' ').toStdString(),
                HasSubstr("hidden in the sheet, and were imported: 3."));
    request.hiddenRows = false;
    EXPECT_EQ(eventsOf(*importTables(request).project.instance), "A");
}

TEST(Workbook, ErrorsAreLeftOutAndUncalculatedFormulasRefused) {
    const ImportResult result =
        importTables(coursesSheet("<row>" + cellOf("A2", "A") + cellOf("B2", "#NUM!") + "</row><row>" +
                                  cellOf("A3", "#BEZUG!") + "</row>"));
    EXPECT_EQ(eventsOf(*result.project.instance), "A");
    EXPECT_THAT(result.warnings().join(' ').toStdString(), HasSubstr("B2 #NUM!; A3 #BEZUG!"));
    const auto withFormula = [](const char* type) {
        return failureOf([&] {
            importTables(
                coursesSheet("<row>" + cellOf("A2", "A") + "<c" + type + "><f>C9</f><v/></c></row>"));
        });
    };
    EXPECT_THAT(withFormula(""), HasSubstr("the formula in B2 was saved without its result"));
    EXPECT_EQ(withFormula(" t='str'"), "");
}

TEST(Workbook, PartsAreFoundWhereverTheWriterPutThem) {
    const std::vector<Table> sheets = parseXlsx(
        zipped({{"_rels\\.rels", "<R><Relationship Id='a' Type='x/officeDocument' Target='x/main.xml'/></R>"},
                {"x\\main.xml",
                 "<w><sheet name='Macro' id=''/><sheet name='Old' state='veryHidden' id='s'/></w>"},
                {"x\\_rels\\main.xml.rels", "<R><Relationship Id='s' Target='s\\1.xml'/></R>"},
                {"x\\s\\1.xml", "<w><row><c t='inlineStr'><v>Den</v><is><t>Den</t></is></c></row></w>"}}),
        "w");
    ASSERT_EQ(sheets.size(), 1U);
    EXPECT_TRUE(sheets[0].hidden);
    EXPECT_EQ(sheets[0].rows.at(0).cells, QStringList("Den"));
}

TEST(Workbook, SheetsAreChosenByWhatTheyHold) {
    const ByTable<int> chosen =
        assignSheets({sheetNamed("Courses 2020", "Course,Teacher\nZ,Aas\n", true),
                      sheetNamed("Key", "Label,Meaning\nStaff,Who teaches\n"),
                      sheetNamed("A", "Teacher,Day,From,To\nMoe,Mon,8,10\n"),
                      sheetNamed("B", "ID,Course,Teacher,Room,Size\n1,Art,Moe,Den,9\n"),
                      sheetNamed("C", "Room,Seats\nDen,9\n")});
    EXPECT_EQ(chosen, (ByTable<int>{{-1, 4, 3, 2}}));
}

TEST(Workbook, AnOdsSheetIsReadAsItIsShown) {
    const std::vector<Table> sheets = parseOds(
        odsOf("<d><style name='h'><table-properties display='false'/></style><table name='T' style-name='h'>"
              "<table-row><table-cell number-rows-spanned='2'><annotation><p>note</p></annotation><p>a<s "
              "c='2'/><span>b</span></p><p>c</p></table-cell>"
              "<table-cell number-columns-repeated='2' value='2.1'><p>2.10</p></table-cell><table-cell "
              "number-columns-repeated='16000'/></table-row>"
              "<table-row visibility='filter'><covered-table-cell/><table-cell formula='=1'/></table-row>"
              "<table-row "
              "number-rows-repeated='1000000'><table-cell/></table-row><table-row><table-cell><p>z</p></"
              "table-cell></table-row></table></d>"),
        "o");
    const std::vector<Table::Row>& rows = sheets.at(0).rows;
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_TRUE(sheets[0].hidden && rows[1].hidden && !rows[0].hidden);
    EXPECT_EQ(rows[0].cells, (QStringList{"a  b\nc", "2.10", "2.10"}));
    EXPECT_EQ(rows[1].cells, (QStringList{"a  b\nc", uncalculatedCell.toString()}));
    EXPECT_EQ(rows[2].number, 1'000'003);
}

TEST(Workbook, RepeatsPastTheLimitAreRefusedBeforeTheyAreMade) {
    EXPECT_THAT(failureOf([] {
                    parseOds(odsOf("<table><table-row number-rows-repeated='9999999'><table-cell "
                                   "number-columns-repeated='99'><p>x</p></table-cell></table-row></table>"),
                             "o");
                }),
                HasSubstr("more than the limit of 60000000 cells"));
}

TEST(Workbook, CellsOfEveryKindBecomeTheTextThatExcelShows) {
    const QByteArray sheet =
        "<worksheet><sheetData><row r='3'><c t='s'><v>0</v></c><c r='C3' "
        "t='inlineStr'><is><t>a_x000A_b</t></is></c>"
        "<c s='1'><v>7</v></c><c><f>1+1</f><v>2.0</v></c><c t='b'><v>1</v></c></row></sheetData></worksheet>";
    const std::vector<Table> tables =
        parseXlsx(workbookOf(sheet, "<sst><si><r><t>Bl</t></r><r><t>å</t></r><rPh><t>no</t></rPh></si></sst>",
                             "<styleSheet><numFmt numFmtId='164' formatCode='000'/><cellXfs><xf "
                             "numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"),
                  "w");
    EXPECT_EQ(tables.at(0).rows.at(0).number, 3);
    EXPECT_EQ(tables.at(0).rows.at(0).cells, (QStringList{"Blå", "", "a\nb", "007", "2", "TRUE"}));
}

TEST(Workbook, DamageAndBombsAreRefused) {
    const auto failure = [](const QByteArray& bytes) { return failureOf([&] { parseXlsx(bytes, "w"); }); };
    EXPECT_THAT(failure("PK\x03\x04 nonsense"), HasSubstr("not an .xlsx or .ods workbook"));
    EXPECT_THAT(failure(workbookOf("<a><row><c t='s'><v>9</v></c></row></a>")), HasSubstr("damaged"));
    EXPECT_THAT(failure(workbookOf("<!DOCTYPE a [<!ENTITY b 'c'>]><a/>")), HasSubstr("damaged"));
    // The size in the directory's entry for the first part, raised to 1 GiB.
    QByteArray bomb = workbookOf("<a/>");
    bomb[bomb.indexOf("PK\x01\x02") + 27] = 0x40;
    EXPECT_THAT(failure(bomb), HasSubstr("unpacks to more than the limit of 512 MiB"));
}

} // namespace
} // namespace slotwise::test
