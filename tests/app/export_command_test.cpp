#include "core/io/export/export.h"
#include "tests/app/cli_fixture.h"
#include "tests/support/wall_faculty.h"

namespace slotwise::test {
namespace {

using ExportCommand = CliFixture;

TEST_F(ExportCommand, DrawsTheOverviewOnTheChosenPaper) {
    exportProject(wallFaculty(), scratch.path("p.slotwise"));
    ASSERT_EQ(run("export p.slotwise --by group --overview --paper a3 -o a.pdf"), 0) << errors;
    EXPECT_EQ(scratch.read("a.pdf").count("/Type /Page\n"), 1);
    EXPECT_TRUE(scratch.read("a.pdf").contains("/MediaBox [0 0 1191"));
    EXPECT_EQ(run("export p.slotwise --only Hall --overview -o b.pdf"), 2);
}

TEST_F(ExportCommand, DrawsAProjectWithoutRoomsByGroupAndStillListsItByEvent) {
    InstanceData data = wallFaculty().instance->data();
    data.rooms.clear();
    exportProject(Project(makeInstance(data)), scratch.path("p.slotwise"));
    ASSERT_EQ(run("export p.slotwise -o a.html"), 0) << errors;
    EXPECT_TRUE(scratch.read("a.html").contains("<h2>Year</h2>"));
    ASSERT_EQ(run("export p.slotwise -o a.csv"), 0) << errors;
    EXPECT_TRUE(scratch.read("a.csv").sliced(3).startsWith("Event,"));
}

TEST_F(ExportCommand, GivesTheSameBytesForTheSameInputAndDate) {
    exportProject(wallFaculty(), scratch.path("p.slotwise"));
    for (const QString extension : {"ics", "html", "xlsx"}) {
        for (const QString name : {"a.", "b."})
            ASSERT_EQ(run("export p.slotwise -o " + name + extension, "export SOURCE_DATE_EPOCH=1800000000"),
                      0)
                << errors;
        EXPECT_EQ(scratch.read("a." + extension), scratch.read("b." + extension));
    }
    EXPECT_TRUE(scratch.read("a.ics").contains("DTSTAMP:20270115T080000Z"));
    EXPECT_TRUE(scratch.read("a.html").contains("Printed 15 January 2027"));
}

} // namespace
} // namespace slotwise::test
