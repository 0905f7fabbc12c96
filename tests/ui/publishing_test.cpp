#include "tests/support/random_faculty.h"
#include "tests/support/wall_faculty.h"
#include "tests/ui/window_fixture.h"
#include "ui/editors/term_fields.h"
#include "ui/print/page_plan.h"
#include "ui/print/week_pages.h"
#include "ui/window/publishing.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSignalSpy>
#include <QTableWidget>
#include <QtPrintSupport/QPrinter>

#include <numeric>

namespace slotwise::test {
namespace {

void chooseFormat(QWidget& dialog, const char* extension) {
    auto* format = dialog.findChild<QComboBox*>("exportFormat");
    format->setCurrentIndex(format->findData(extension));
}

TEST_F(Window, TheExportDialogPreviewsPagesAndWritesTheOverviewOnItsPaper) {
    open(wallFaculty());
    expectDialog([this](QWidget& dialog) {
        const QLabel& position = find<QLabel>("previewPosition", &dialog);
        EXPECT_TRUE(eventually([&] { return position.text() == "1 of 3"; }));
        const QImage first = find<QLabel>("previewPage", &dialog).pixmap().toImage();
        press(dialog, "Next");
        EXPECT_TRUE(eventually([&] { return position.text() == "2 of 3"; }));
        EXPECT_NE(find<QLabel>("previewPage", &dialog).pixmap().toImage(), first);
        find<QCheckBox>("exportOverview", &dialog).click();
        find<QComboBox>("exportPaper", &dialog).setCurrentText("A0");
        EXPECT_TRUE(eventually([&] { return position.text() == "Page 1 of 1"; }));
        press(dialog, "Export…");
    });
    expectFileDialog(scratch.path("all"));
    trigger("export");
    EXPECT_EQ(scratch.read("all.pdf").count("/Type /Page\n"), 1);
    EXPECT_TRUE(scratch.read("all.pdf").contains("/MediaBox [0 0 3370"));
}

TEST_F(Window, TheExportDialogSaysWhatAFormatCannotHoldAndWritesFetsTimetable) {
    open(wallFaculty());
    expectDialog([this](QWidget& dialog) {
        chooseFormat(dialog, "sln");
        expectMessage("cannot hold a week of 2 × 4", "OK");
        press(dialog, "Export…");
        chooseFormat(dialog, "xml");
        EXPECT_EQ(find<QTableWidget>(nullptr, &dialog).rowCount(), 3);
        expectFileDialog(scratch.path("activities"));
        press(dialog, "Export…");
    });
    trigger("export");
    EXPECT_EQ(scratch.read("activities.xml").count("<Activity>"), 3);
}

TEST_F(Window, ExportingACalendarKeepsTheHolidaysAndAnOldNameOfTheZone) {
    using namespace std::chrono_literals;
    Project project = wallFaculty();
    project.term.timeZone = "US/Eastern";
    project.term.holidays = {{"Winter", 2027y / 2 / 20, 2027y / 2 / 28}};
    open(project);
    expectDialog([](QWidget& dialog) {
        chooseFormat(dialog, "ics");
        press(dialog, "Export…");
    });
    expectFileDialog(scratch.path("term"));
    trigger("export");
    EXPECT_TRUE(scratch.read("term.ics").contains("EXDATE;TZID=US/Eastern:20270222T080000"));
    EXPECT_EQ(workbench.project().term, project.term);
}

TEST(TermFields, ATypedZoneCountsOnceIfItLoads) {
    ui::TermFields fields;
    fields.setTerm(wallFaculty().term);
    const QSignalSpy edits(&fields, &ui::TermFields::edited);
    QLineEdit* zone = fields.findChild<QComboBox*>()->lineEdit();
    for (const char* name : {"Nowhere", "Europe/Kiev", "Europe/Kiev"}) {
        zone->setText(name);
        QTest::keyClick(zone, Qt::Key_Return);
    }
    EXPECT_EQ(edits.count(), 1);
    EXPECT_EQ(fields.term().timeZone, "Europe/Kiev");
}

TEST(Printing, ToAFileReplacesItOnlyWhenWhole) {
    Scratch scratch;
    const Project project = wallFaculty();
    const Publication publication(ExportedWeeks(project, ResourceKind::Group), false, Paper::A4);
    QPrinter printer;
    printer.setOutputFileName(scratch.write("a.pdf", "old"));
    TaskControl cancelled;
    cancelled.cancel();
    EXPECT_THROW(ui::printPublication(publication, printer, cancelled), Cancelled);
    TaskControl task;
    {
        const FileSizeLimit limit(2000);
        EXPECT_THAT(failureOf([&] { ui::printPublication(publication, printer, task); }),
                    testing::HasSubstr("File too large"));
    }
    EXPECT_EQ(scratch.read("a.pdf"), "old");
    ui::printPublication(publication, printer, task);
    EXPECT_EQ(scratch.read("a.pdf").count("/Type /Page\n"), 3);
}

std::vector<PrintedPage> firstSheetOn(const Project& project, ResourceKind kind, bool overview, Paper paper) {
    const Publication publication(ExportedWeeks(project, kind), overview, paper);
    Typesetter typesetter;
    const PagePlanner planner(publication, pageLayoutOf(paper).paintRect(QPageLayout::Millimeter).size(),
                              typesetter);
    std::vector<PrintedPage> pages = planner.pagesOf(0);
    std::map<const Grid*, int> nextRows;
    for (const PrintedPage& page : pages) {
        double height = -PagePlanner::gapBetweenGrids;
        for (const GridPart& part : page.parts) {
            EXPECT_EQ(std::exchange(nextRows[part.grid.get()], part.endRow()), part.firstRow);
            EXPECT_LE(part.edges.back(), planner.pageSize().width() * page.density + 0.01);
            height += std::accumulate(part.heights.begin(), part.heights.end(),
                                      PagePlanner::headingHeight(*part.grid) + PagePlanner::gapBetweenGrids);
        }
        EXPECT_LE(height / page.density + PagePlanner::headHeight + PagePlanner::footHeight,
                  planner.pageSize().height() + 0.01);
    }
    for (const auto& [grid, nextRow] : nextRows)
        EXPECT_EQ(nextRow, grid->rows.size());
    return pages;
}

TEST(PagePlan, EveryRowIsOnOnePageAndWithinIt) {
    Random random(3);
    for (int round = 0; round < 15; ++round) {
        Project project(makeInstance(randomFaculty(random)));
        project.timetable = randomTimetable(*project.instance, random);
        for (const bool overview : {false, true})
            for (const Paper paper : {Paper::A4, Paper::A1})
                firstSheetOn(project, ResourceKind::Group, overview, paper);
    }
}

TEST(PagePlan, LargerPaperHoldsOnOnePageWhatA4SpreadsOverSeveral) {
    Project project(makeInstance(tiny(std::vector(60, std::vector{0}), 60)));
    for (const EventId event : project.instance->eventIds())
        project.timetable[event] = at(0, event);
    for (const auto& [kind, overview] :
         {std::pair(ResourceKind::Room, true), std::pair(ResourceKind::Student, false)}) {
        EXPECT_GT(firstSheetOn(project, kind, overview, Paper::A4).size(), 1U);
        EXPECT_EQ(firstSheetOn(project, kind, overview, Paper::A0).size(), 1U);
    }
}

} // namespace
} // namespace slotwise::test
