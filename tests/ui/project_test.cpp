#include "core/io/open.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/edits.h"

#include <QMimeData>

namespace slotwise::test {
namespace {

TEST_F(Window, UnsavedWorkIsNeverDiscardedUnasked) {
    open(solvedFaculty());
    drag(timetable()[0], timetable()[1]);
    const Project edited = workbench.project();
    expectMessage("Save the changes", "Cancel");
    EXPECT_FALSE(window.close());
    expectMessage("Save the changes", "Discard");
    expectMessage("bad.tim, line 1", "OK");
    EXPECT_FALSE(window.files().open({scratch.write("bad.tim", "1 x")}));
    EXPECT_EQ(workbench.project(), edited);
    expectMessage("Save the changes", "Save");
    expectFileDialog(scratch.path("p"));
    trigger("close");
    EXPECT_EQ(openProject(scratch.path("p.slotwise")).project, edited);
    EXPECT_FALSE(workbench.isOpen());
}

TEST_F(Window, AnEditThatCostsEventsTheirPlacesSaysSo) {
    Project project(makeInstance(tiny({{0}, {1}}, 2)));
    project.timetable = {at(0, 0), at(0, 1)};
    open(project);
    ui::editInstance(workbench, "remove", [](InstanceData& data) { data.rooms.pop_back(); });
    EXPECT_EQ(find<QLabel>("notice").text(), "1 event lost its place.");
    press(window, "Undo");
    EXPECT_EQ(timetable(), project.timetable);
}

TEST_F(Window, ADroppedFileOpens) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(dataPath("version-1.slotwise"))});
    QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &drop);
    ASSERT_TRUE(eventually([&] { return workbench.isOpen(); }));
    EXPECT_EQ(workbench.project().instance->eventCount(), 4);
}

TEST_F(Window, TheExportDialogWritesThePdf) {
    open(solvedFaculty());
    expectDialog([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
    expectFileDialog(scratch.path("rooms"));
    trigger("export");
    EXPECT_EQ(scratch.read("rooms.pdf").count("/Type /Page\n"), 4);
}

} // namespace
} // namespace slotwise::test
