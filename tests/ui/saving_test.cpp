// The window never replaces a file that has changed without asking, nor an input with an export.

#include "core/io/open.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/autosave.h"

#include <QDir>
#include <QFile>

namespace slotwise::test {
namespace {

class Saving : public Window {
protected:
    Saving() {
        exportProject(Project(makeInstance(tiny({{0}, {1}}, 2)), "Spring"), path);
        EXPECT_TRUE(window.files().open({path}));
        rename("Mine");
    }

    void rename(const std::string& name) {
        workbench.edit("rename", [&](Project& project) { project.name = name; });
    }
    void editElsewhere(const std::string& name = "Theirs") {
        Project project = openProject(path).project;
        project.name = name;
        exportProject(project, path);
    }
    std::string nameIn(const QString& file) { return openProject(scratch.path(file)).project.name; }

    /// The file dialog asks a question of its own about a file that exists.
    void expectChoiceOfExisting(const QString& file) {
        expectFileDialog(file);
        expectMessage("already exists", "Yes");
    }

    /// Leaves what a crash would: the files, and nobody holding their lock.
    void crash() {
        ui::Autosave crashing(workbench, scratch.path("live"));
        ASSERT_TRUE(crashing.flush());
        QDir().mkpath(scratch.path("left"));
        for (const QString& name : QDir(scratch.path("live")).entryList({"*.slotwise", "*.origin"}))
            scratch.write("left/copy" + name.mid(name.indexOf('.')), scratch.read("live/" + name));
        workbench.close();
    }
    void recover() {
        ui::Autosave restarted(workbench, scratch.path("left"));
        expectMessage("without saving “p.slotwise”", "Recover");
        ASSERT_TRUE(window.files().offerRecovery(restarted));
    }

    QString path = scratch.path("p.slotwise");
};

TEST_F(Saving, AFileThatLosesNothingIsSavedWithoutAQuestion) {
    scratch.write("p.slotwise", scratch.read("p.slotwise"));
    trigger("save");
    rename("Again");
    trigger("save");
    QFile::remove(path);
    trigger("save");
    EXPECT_EQ(nameIn("p.slotwise"), "Again");
}

TEST_F(Saving, AChangedFileIsReplacedOnlyOnRequest) {
    editElsewhere();
    expectMessage("has changed", "Cancel");
    trigger("save");
    EXPECT_EQ(nameIn("p.slotwise"), "Theirs");
    EXPECT_TRUE(window.isWindowModified());
    expectMessage("has changed", "Replace it");
    trigger("save");
    EXPECT_EQ(nameIn("p.slotwise"), "Mine");
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Saving, TheDefaultKeepsBothVersions) {
    editElsewhere();
    expectDialog([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
    expectFileDialog(scratch.path("q"));
    trigger("save");
    EXPECT_EQ(nameIn("p.slotwise"), "Theirs");
    EXPECT_EQ(nameIn("q.slotwise"), "Mine");
    rename("Again");
    trigger("save");
    EXPECT_EQ(nameIn("q.slotwise"), "Again");
}

TEST_F(Saving, TheProposedCopyLiesBesideTheFileAndReplacesNothing) {
    scratch.write("p (copy).slotwise", "earlier work");
    editElsewhere();
    expectMessage("has changed", "Save under another name…");
    expectDialog([](QWidget& dialog) { dynamic_cast<QDialog&>(dialog).accept(); });
    trigger("save");
    EXPECT_EQ(scratch.read("p (copy).slotwise"), "earlier work");
    EXPECT_EQ(nameIn("p (copy) 2.slotwise"), "Mine");
}

TEST_F(Saving, AChangeDuringTheQuestionIsAskedAboutToo) {
    editElsewhere();
    expectDialog([this](QWidget& dialog) {
        editElsewhere("Later");
        press(dialog, "Replace it");
    });
    expectMessage("has changed", "Cancel");
    trigger("save");
    EXPECT_EQ(nameIn("p.slotwise"), "Later");
}

TEST_F(Saving, CancellingTheQuestionCancelsTheClosing) {
    editElsewhere();
    expectMessage("Save the changes", "Save");
    expectMessage("has changed", "Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_EQ(workbench.project().name, "Mine");
}

TEST_F(Saving, SaveAsAsksAboutTheProjectsOwnFileUnderAnyName) {
    editElsewhere();
    ASSERT_TRUE(QFile::link(path, scratch.path("link.slotwise")));
    expectChoiceOfExisting(scratch.path("link.slotwise"));
    expectMessage("has changed", "Cancel");
    trigger("saveAs");
    EXPECT_EQ(nameIn("p.slotwise"), "Theirs");
    expectChoiceOfExisting(scratch.write("other.slotwise", "old"));
    trigger("saveAs");
    EXPECT_EQ(nameIn("other.slotwise"), "Mine");
}

TEST_F(Saving, ARecoveredCopyKnowsItsUnchangedFile) {
    crash();
    recover();
    trigger("save");
    EXPECT_EQ(nameIn("p.slotwise"), "Mine");
}

TEST_F(Saving, ARecoveredCopyNoticesAChangeEvenAfterASecondCrash) {
    crash();
    editElsewhere();
    recover();
    crash();
    recover();
    expectMessage("has changed", "Cancel");
    trigger("save");
    EXPECT_EQ(nameIn("p.slotwise"), "Theirs");
}

TEST_F(Saving, ACopyFromAnEarlierReleaseIsRecoveredAndAsks) {
    crash();
    scratch.write("left/copy.slotwise.origin", path.toUtf8() + '\0' + "p.slotwise");
    recover();
    expectMessage("may have changed", "Replace it");
    trigger("save");
    EXPECT_EQ(nameIn("p.slotwise"), "Mine");
}

TEST_F(Saving, NeitherATimetableNorAnExportReplacesTheOpenedFile) {
    const QByteArray school = readFile(dataPath("small.fet"));
    workbench.close();
    ASSERT_TRUE(window.files().open({scratch.write("school.xml", school)}));
    expectChoiceOfExisting(scratch.path("school.xml"));
    expectMessage("this would replace “school.xml”", "OK");
    trigger("saveTimetable");

    ASSERT_TRUE(QFile::link(scratch.path("school.xml"), scratch.path("rooms.pdf")));
    expectDialog([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
    expectChoiceOfExisting(scratch.path("rooms.pdf"));
    expectMessage("this would replace “school.xml”", "OK");
    trigger("export");
    EXPECT_EQ(scratch.read("school.xml"), school);
}

TEST_F(Saving, ATemplateNeverReplacesATableThatWasImported) {
    workbench.close();
    const QString rooms = scratch.write("rooms.csv", "Room,Capacity\nAula,30\n");
    expectDialog([](QWidget& wizard) {
        for (const char* button : {"Next >", "Next >", "Import"})
            press(wizard, button);
    });
    window.files().importTables({rooms, scratch.write("courses.csv", "Course,Group,Teacher\nArt,Y1,Moe\n")});
    expectDialog([&](QWidget& wizard) {
        expectChoiceOfExisting(rooms);
        expectMessage("this would replace “rooms.csv”", "OK");
        press(wizard, "Save a template…");
        wizard.close();
    });
    trigger("import");
    EXPECT_TRUE(scratch.read("rooms.csv").endsWith("Aula,30\n"));
}

} // namespace
} // namespace slotwise::test
