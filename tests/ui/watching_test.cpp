#include "core/generate/faculty_generator.h"
#include "core/text/wording.h"
#include "tests/ui/window_fixture.h"
#include "ui/charts/chart_contents.h"
#include "ui/charts/time_chart.h"

#include <QPlainTextEdit>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>
#include <QTextBlock>
#include <QTextBrowser>
#include <QXmlStreamReader>

namespace slotwise::test {
namespace {

TEST(TenureChart, HasNothingToDrawUntilAMoveIsMade) {
    Trace trace;
    const auto drawsAfter = [&](double seconds, std::int64_t moves) {
        trace.add(Progress{.seconds = seconds, .iterations = moves, .tenure = Progress::Tenure{8, 8}});
        return ui::hasSomethingToDraw(ui::tenureChart(trace, ui::colours()));
    };
    EXPECT_FALSE(drawsAfter(5, 100));
    EXPECT_FALSE(drawsAfter(5.001, 100));
    EXPECT_TRUE(drawsAfter(5.002, 101));
}

class WatchedWindow : public Window {
protected:
    void openForTabu(Project project) {
        project.settings = {.engine = Engine::Tabu,
                            .seconds = 100'000,
                            .tabu = {.idleMoves = 40, .shortestChain = 8, .longestChain = 12}};
        open(std::move(project));
        testModels();
    }
    void runFor(std::int64_t moves) {
        workbench.iterationLimit = moves;
        trigger("solve");
        ASSERT_TRUE(finishes());
    }
    /// Does it, and waits for the search to tell of its next step.
    void stepBy(const std::function<void()>& action) {
        const Timetable before = workbench.solver().current();
        action();
        ASSERT_TRUE(eventually(
            [&] { return workbench.solver().lastStep() && workbench.solver().current() != before; }));
    }
    void step() {
        stepBy([this] { trigger("step"); });
    }
    void skipAhead() {
        stepBy([this] { press(window, "Skip ahead"); });
    }
    std::string story() { return find<QPlainTextEdit>("stepStory").toPlainText().toStdString(); }
    QAbstractItemModel& table(const char* name) { return *find<QTableView>(name).model(); }

    void followsThePapersMethod(const Project& project) {
        openForTabu(project);
        const Instance& instance = *project.instance;
        step();
        const std::vector<Move> placed = differences(project.timetable, shown());
        ASSERT_EQ(placed.size(), 1U);
        EXPECT_EQ(workbench.scene().marks().made, placed);
        EXPECT_THAT(story(), testing::HasSubstr(placeName(instance, placed[0].to).toStdString()));
        EXPECT_EQ(table("places").index(0, 0).data(), placeName(instance, placed[0].to));
        EXPECT_EQ(table("places").headerData(5, Qt::Horizontal), "q5");
        EXPECT_EQ(find<QComboBox>("follow").currentText(), "Current");

        while (workbench.solver().trace().samples().back().phase != Phase::Tabu)
            skipAhead();
        const Timetable before = shown();
        step();
        const std::vector<Move> moved = differences(before, shown());
        ASSERT_EQ(moved.size(), 1U);
        EXPECT_EQ(workbench.scene().marks().made, moved);
        EXPECT_THAT(story(),
                    testing::HasSubstr(filled("moved from %1 to %2.", placeName(instance, moved[0].from),
                                              placeName(instance, moved[0].to))
                                           .toStdString()));
        const int row = find<QTableView>("candidates").currentIndex().row();
        EXPECT_EQ(table("candidates").index(row, 1).data(), nameOf(instance, moved[0].event));
        EXPECT_TRUE(table("candidates").index(row, 4).data().toString().contains("taken"));
        EXPECT_FALSE(
            table("tabuEvents")
                .match(table("tabuEvents").index(0, 0), Qt::DisplayRole, nameOf(instance, moved[0].event))
                .isEmpty());
        EXPECT_TRUE(find<QLabel>("pace").text().startsWith("Moves: "));

        skipAhead();
        ASSERT_TRUE(workbench.playback().isOpen());
        playsTheOpenChain();
        trigger("pause");
        EXPECT_FALSE(workbench.playback().isOpen());
        EXPECT_TRUE(workbench.followsBest());
    }

    void playsTheOpenChain() {
        const EjectionChain chain = workbench.playback().chain();
        EXPECT_EQ(find<QLabel>("penalty").text(), toText(chain.before));
        for (const Move& move : chain.moves) {
            const ui::StepMarks& marks = workbench.scene().marks();
            EXPECT_EQ(shown()[move.event], move.from);
            EXPECT_EQ(marks.coming, move);
            EXPECT_THAT(marks.wanting, testing::Contains(move.event));
            EXPECT_LE(marks.made.size(), 3U);
            EXPECT_EQ(table("candidates").rowCount(), std::ssize(marks.wanting));
            grid().viewport()->repaint();
            QTest::keyClick(&find<QSlider>("chainSlider"), Qt::Key_Right);
        }
        EXPECT_EQ(find<QLabel>("penalty").text(), toText(chain.after));
    }
};

TEST_F(WatchedWindow, StepFollowsThePapersMethodOnACompetitionInstance) {
    followsThePapersMethod(imperfectFaculty());
}

TEST_F(WatchedWindow, StepFollowsThePapersMethodOnAFaculty) {
    followsThePapersMethod(sampleFaculty());
}

TEST_F(WatchedWindow, AClickedChainPlaysOnItsOwnTimetableAndLeavesTheProjectAlone) {
    openForTabu(imperfectFaculty());
    runFor(500);
    const Timetable solved = timetable();
    auto& chart = find<ui::TimeChart>("chainChart");
    QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, chart.plotArea().center().toPoint());
    ASSERT_TRUE(workbench.playback().isOpen());
    EXPECT_NE(shown(), solved);
    playsTheOpenChain();
    press(window, "Close");
    EXPECT_EQ(shown(), solved);
    EXPECT_TRUE(workbench.scene().marks().empty());

    trigger("nextChain");
    trigger("step");
    EXPECT_EQ(workbench.playback().position(), 1);
    trigger("undo");
    EXPECT_FALSE(workbench.playback().isOpen());
    EXPECT_EQ(shown(), timetable());
}

TEST_F(WatchedWindow, TheSharesAddUpToThePenaltyAndAReadoutStaysUnderAStillMouse) {
    openForTabu(imperfectFaculty());
    runFor(500);
    Penalty sum = 0;
    for (const auto& [kind, cost] : workbench.solver().trace().shares().back().costs)
        sum += cost;
    EXPECT_EQ(sum, currentScore().penalty);
    EXPECT_FALSE(window.findChild<ui::TimeChart*>("annealingChart")->isVisible());

    auto& chart = find<ui::TimeChart>("sharesChart");
    int readouts = 0;
    chart.describe = [&](double) { return toText(++readouts); };
    moveMouse(*chart.viewport(), chart.plotArea().center().toPoint());
    for (int painting = 0; painting < 2; ++painting) {
        const int before = readouts;
        chart.viewport()->repaint();
        EXPECT_GT(readouts, before);
    }
}

TEST_F(WatchedWindow, ChartsExportAsFiguresWithTheirInstanceAndSettings) {
    Project project = imperfectFaculty();
    project.name = "R&D <spring>";
    openForTabu(project);
    runFor(500);
    for (const char* name : {"c.png", "c.svg", "c.pdf"}) {
        expectFileDialog(scratch.path(name));
        trigger("exportChartFigure");
    }
    EXPECT_GT(QImage(scratch.path("c.png")).width(), 2000);
    EXPECT_TRUE(scratch.read("c.pdf").startsWith("%PDF"));
    QXmlStreamReader svg(scratch.read("c.svg"));
    QString words;
    while (!svg.atEnd())
        if (svg.readNext() == QXmlStreamReader::Characters)
            words += svg.text();
    EXPECT_FALSE(svg.hasError());
    for (const char* part : {"R&D <spring>", "110 events", "seed 1", "Idle moves = 40", "seconds of search"})
        EXPECT_TRUE(words.contains(part)) << part;
    expectFileDialog(scratch.path("c.csv"));
    trigger("exportChartNumbers");
    EXPECT_TRUE(scratch.read("c.csv").contains(",chain,"));
}

TEST_F(WatchedWindow, EachParameterIsExplainedAndHistorySaysHowTwoRunsDiffer) {
    openForTabu(imperfectFaculty());
    runFor(50);
    expectDialog([](QWidget& dialog) {
        int explained = 0;
        for (auto* box : dialog.findChildren<QAbstractSpinBox*>()) {
            explained += box->accessibleDescription().endsWith('.') ? 1 : 0;
            if (box->accessibleName() == "First tenure Tb")
                dynamic_cast<QSpinBox&>(*box).setValue(2);
        }
        EXPECT_EQ(explained, 19);
        press(dialog, "OK");
    });
    trigger("settings");
    runFor(300);
    runFor(1);
    find<QTabWidget>("panels").setCurrentIndex(5);
    auto& runs = find<QTableView>("history");
    runs.selectRow(0);
    EXPECT_EQ(find<QLabel>("runDifferences").text(), "Runs 2 and 3 have the same settings.");
    runs.selectRow(1);
    runs.selectionModel()->select(runs.model()->index(2, 0),
                                  QItemSelectionModel::Select | QItemSelectionModel::Rows);
    EXPECT_EQ(find<QLabel>("runDifferences").text(), "From run 1 to run 2: First tenure Tb 8 → 2.");
    // The grid shows run 3.
    press(window, "Compare");
    EXPECT_FALSE(workbench.scene().changes().moves.empty());
    EXPECT_FALSE(workbench.scene().changes().onShow);
    QStringList curves;
    for (const QAbstractSeries* series : find<ui::TimeChart>("penaltyChart").chart()->series())
        curves << series->name();
    EXPECT_EQ(curves, (QStringList{"run 1", "run 2"}));
    runs.selectRow(2);
    EXPECT_TRUE(find<QLabel>("pace").text().startsWith("Run 1 · Moves: 50"));
}

TEST_F(WatchedWindow, StepMovesAtOnceAfterARunAndCanBeginAfresh) {
    openForTabu(imperfectFaculty());
    runFor(50);
    trigger("step");
    EXPECT_TRUE(eventually([this] { return workbench.scene().marks().made.size() == 1; }));
    stepBy([this] { trigger("stepAfresh"); });
    EXPECT_EQ(std::count(shown().begin(), shown().end(), Place()), std::ssize(shown()) - 1);
}

TEST_F(WatchedWindow, TheManualLeadsToThePageOnWatching) {
    trigger("manual");
    auto& manual = find<QTextBrowser>("manualPages");
    Q_EMIT manual.anchorClicked(QUrl("watching.md#one-ejection-chain"));
    EXPECT_EQ(manual.textCursor().block().text(), "One ejection chain");
    manual.close();
}

} // namespace
} // namespace slotwise::test
