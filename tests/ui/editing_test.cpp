#include "tests/ui/window_fixture.h"
#include "ui/charts/scale.h"
#include "ui/grid/legend.h"

#include <QScrollBar>
#include <QTabWidget>
#include <QTableView>
#include <QTextBrowser>

namespace slotwise::test {
namespace {

/// E0 and E1 share a student. E2 is too large for the second room.
Project threeEvents() {
    InstanceData data = tiny({{0}, {0}, {1, 2}}, 2);
    data.rooms[1].capacity = 1;
    Project project(makeInstance(data));
    project.timetable = {at(0, 0), at(10, 0), at(20, 0)};
    return project;
}

TEST_F(Window, DraggingMovesSwapsAndUnplaces) {
    open(threeEvents());
    testModels();
    drag(at(0, 0), at(11, 1));
    drag(at(10, 0), at(20, 0));
    EXPECT_EQ(timetable(), (Timetable{at(11, 1), at(20, 0), at(10, 0)}));
    auto& legend = find<ui::Legend>();
    drag(*grid().viewport(), centreOf(at(11, 1)),
         grid().viewport()->mapFromGlobal(legend.mapToGlobal(legend.dropZone().center())));
    EXPECT_FALSE(timetable()[0].valid());
    QApplication::processEvents();
    QWidget& list = *find<QTableView>("unplaced").viewport();
    drag(list, {20, 8}, list.mapFromGlobal(grid().viewport()->mapToGlobal(centreOf(at(5, 0)))));
    EXPECT_EQ(timetable()[0], at(5, 0));
    EXPECT_EQ(undoSteps(), 4);
}

TEST_F(Window, HoveringSaysWhyAPlaceIsBlockedAndEscapeCancels) {
    open(threeEvents());
    QTest::mousePress(grid().viewport(), Qt::LeftButton, {}, centreOf(at(0, 0)));
    moveMouse(*grid().viewport(), centreOf(at(10, 1)));
    EXPECT_THAT(status(), testing::HasSubstr("1 student also takes E1"));
    QTest::keyClick(&grid(), Qt::Key_Escape);
    QTest::mouseRelease(grid().viewport(), Qt::LeftButton, {}, centreOf(at(10, 1)));
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Window, WhenOnlyTheRoomIsInTheWayRearrangingIsOffered) {
    open(threeEvents());
    drag(at(20, 0), at(10, 1));
    EXPECT_EQ(currentScore().hard.unsuitableRooms, 1);
    press(window, "Rearrange rooms");
    EXPECT_EQ(timetable(), (Timetable{at(0, 0), at(10, 1), at(10, 0)}));
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(Window, TheViewScrollsWhileAnEventIsHeldAtItsEdge) {
    open(threeEvents());
    grid().zoomBy(3);
    QTest::mousePress(grid().viewport(), Qt::LeftButton, {}, centreOf(at(0, 0)));
    moveMouse(*grid().viewport(), {grid().viewport()->width() - 2, centreOf(at(0, 0)).y()});
    EXPECT_TRUE(eventually([&] { return grid().horizontalScrollBar()->value() > 50; }));
    QTest::keyClick(&grid(), Qt::Key_Escape);
    QTest::mouseRelease(grid().viewport(), Qt::LeftButton);
}

TEST_F(Window, TheKeyboardMovesAndSelects) {
    open(threeEvents());
    for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Right, Qt::Key_Down, Qt::Key_Space})
        QTest::keyClick(&grid(), key);
    EXPECT_EQ(timetable()[0], at(1, 1));
    QTest::keyClick(&grid(), Qt::Key_Up);
    QTest::keyClick(&grid(), Qt::Key_Space, Qt::ShiftModifier);
    trigger("pinRoom");
    EXPECT_EQ(workbench.project().pins, (Pins{Pin::both(), {.room = true}, {.room = true}}));
}

TEST_F(Window, ARubberBandADayAndARoomSelect) {
    open(threeEvents());
    const std::vector<EventId>& selection = workbench.scene().selection();
    drag(at(5, 1), at(25, 0));
    EXPECT_EQ(selection, (std::vector{EventId(1), EventId(2)}));
    QTest::mouseClick(grid().viewport(), Qt::LeftButton, {}, {centreOf(at(13, 0)).x(), 5});
    EXPECT_EQ(selection, std::vector{EventId(1)});
    QTest::mouseClick(grid().viewport(), Qt::LeftButton, {}, {8, centreOf(at(0, 0)).y()});
    EXPECT_EQ(selection.size(), 3U);
}

TEST_F(Window, OneClickAppliesASuggestionForTheChangeThatItShows) {
    open(threeEvents());
    QTest::mouseClick(grid().viewport(), Qt::LeftButton, {}, centreOf(at(0, 0)));
    auto& list = find<QTableView>("suggestions");
    ASSERT_TRUE(eventually([&] { return list.model()->rowCount() > 0; }));
    const QModelIndex first = list.model()->index(0, 0);
    EXPECT_EQ(first.data(), "−2");
    Q_EMIT list.entered(first);
    EXPECT_EQ(workbench.scene().path().size(), 1U);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(first).center());
    EXPECT_EQ(currentScore().penalty, 4 - 2);
}

TEST_F(Window, NamesAreNeverTakenForMarkup) {
    InstanceData data = tiny({{0}}, 1);
    data.events[0].name = "<b>x</b>";
    data.students[0].name = "<img src=a>";
    open(Project(makeInstance(data)));
    workbench.scene().select({EventId(0)});
    const QString details = find<QTextBrowser>("eventDetails").toPlainText();
    EXPECT_TRUE(details.contains("<b>x</b>") && details.contains("<img src=a>")) << details.toStdString();
    EXPECT_TRUE(find<QTableView>("unplaced")
                    .model()
                    ->index(0, 0)
                    .data(Qt::ToolTipRole)
                    .toString()
                    .contains("&lt;b&gt;"));
}

TEST_F(Window, ASnapshotIsComparedAndRestored) {
    open(threeEvents());
    expectDialog([](QWidget& dialog) { press(dialog, "OK"); });
    trigger("snapshot");
    drag(at(0, 0), at(1, 0));
    const auto selectSnapshot = [&] {
        find<QTabWidget>("panels").setCurrentIndex(5);
        find<QTableView>("history").selectRow(0);
    };
    selectSnapshot();
    press(window, "Compare");
    EXPECT_EQ(workbench.scene().changes().moves, (std::vector{Move{EventId(0), at(0, 0), at(1, 0)}}));
    selectSnapshot();
    press(window, "Restore");
    EXPECT_EQ(timetable(), threeEvents().timetable);
}

TEST(Scale, AStretchedScaleHasAPlaceForZeroAndRoundTicks) {
    const ui::Scale scale{0, 400, true};
    EXPECT_EQ(scale.position(0), 0);
    EXPECT_EQ(scale.position(100), 0.5);
    EXPECT_EQ(scale.ticks(3, true), (QList<double>{0, 100, 400}));
    EXPECT_EQ((ui::Scale{0, 6, true}).ticks(5, true).value(0, -1), 0);
    EXPECT_EQ((ui::Scale{230, 460}).ticks(4, true), (QList<double>{300, 400}));
    EXPECT_EQ(ui::thinnedForDisplay({{0, 1}, {0.1, 9}, {0.2, 0}, {0.3, 5}, {0.9, 2}}, 2),
              (QList<QPointF>{{0.1, 9}, {0.2, 0}, {0.9, 2}}));
}

} // namespace
} // namespace slotwise::test
