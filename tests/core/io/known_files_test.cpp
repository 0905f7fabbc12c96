#include "core/io/known_files.h"

#include "core/io/files.h"
#include "core/io/open.h"
#include "core/io/paths.h"
#include "tests/support/scratch.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <gmock/gmock.h>

#include <sys/stat.h>
#include <unistd.h>

namespace slotwise::test {
namespace {

class KnownVersions : public testing::Test {
protected:
    KnownVersions() { known.addInput(path, FileContent::Project, "first"); }

    void setTime(const QDateTime& time) const {
        QFile file(path);
        ASSERT_TRUE(file.open(QIODevice::ReadWrite) && file.setFileTime(time, QFile::FileModificationTime));
    }

    /// Other names of the file.
    QStringList aliases() {
        QDir().mkpath(scratch.path("deep/er"));
        EXPECT_TRUE(QFile::link(path, scratch.path("soft")));
        EXPECT_TRUE(QFile::link(scratch.path("deep/er"), scratch.path("jump")));
        EXPECT_EQ(link(qPrintable(path), qPrintable(scratch.path("hard"))), 0);
        return {scratch.path("soft"), scratch.path("./a"), scratch.path("jump/../../a"),
                scratch.path("hard")};
    }

    Scratch scratch;
    QString path = scratch.write("a", "first");
    KnownFiles known;
};

TEST_F(KnownVersions, AnEditOfTheSameSizeAndTimeIsLeftAlone) {
    const QDateTime time = QFileInfo(path).lastModified();
    scratch.write("a", "other");
    setTime(time);
    EXPECT_THROW(writeFile(path, "mine", &known), FileChanged);
    EXPECT_EQ(scratch.read("a"), "other");
    EXPECT_EQ(QDir(scratch.path(".")).entryList(QDir::Files | QDir::Hidden), QStringList("a"));
}

TEST_F(KnownVersions, AnEditDuringTheWritingIsLeftAlone) {
    EXPECT_THROW(writeFile(
                     path, [&](QIODevice&) { scratch.write("a", "other"); }, &known),
                 FileChanged);
    EXPECT_EQ(scratch.read("a"), "other");
}

TEST_F(KnownVersions, WhatLosesNothingIsNoChange) {
    setTime(QDateTime::currentDateTime().addDays(1));
    writeFile(path, "touched", &known);
    writeFile(path, "written by us", &known);
    QFile::remove(path);
    writeFile(path, "deleted", &known);
    scratch.write("a", "the same");
    writeFile(path, "the same", &known);
    EXPECT_EQ(known.versionOf(path), FileVersion::of("the same"));
}

TEST_F(KnownVersions, AFileThatAppearsIsAChange) {
    known.acceptAsItIs(scratch.path("b"));
    EXPECT_THROW(writeFile(scratch.write("b", ""), "mine", &known), FileChanged);
}

TEST_F(KnownVersions, TheVersionIsThatOfTheBytesThatWereRead) {
    const QByteArray bytes = readFile(dataPath("version-2.slotwise"));
    openProject(scratch.write("p.slotwise", bytes), nullptr, &known);
    scratch.write("p.slotwise", "other");
    EXPECT_EQ(known.versionOf(scratch.path("p.slotwise")), FileVersion::of(bytes));
}

TEST_F(KnownVersions, LinksAndSpellingsNameTheSameFile) {
    for (const QString& alias : aliases()) {
        EXPECT_EQ(known.versionOf(alias), FileVersion::of("first")) << alias.toStdString();
        EXPECT_THROW(known.checkOutput(alias, FileContent::Timetable), FileError) << alias.toStdString();
        known.checkOutput(alias, FileContent::Project);
    }
    ASSERT_TRUE(QFile::link(scratch.path("unborn"), scratch.path("dangling")));
    EXPECT_TRUE(isSameFile(scratch.path("dangling"), scratch.path("unborn")));
    EXPECT_FALSE(isSameFile(scratch.write("twin", "first"), path));
}

TEST_F(KnownVersions, ALinkThatNowLeadsToAnotherFileIsAChange) {
    const QString alias = aliases().first();
    ASSERT_TRUE(QFile::remove(alias) && QFile::link(scratch.write("b", "other"), alias));
    EXPECT_THROW(writeFile(alias, "mine", &known), FileChanged);
}

TEST_F(KnownVersions, PipesAndDevicesAreNeverRead) {
    ASSERT_EQ(mkfifo(qPrintable(scratch.path("pipe")), 0600), 0);
    EXPECT_FALSE(FileVersion::onDisk(scratch.path("pipe")).exists());
    EXPECT_FALSE(FileVersion::onDisk("/dev/zero").exists());
    writeFile("/dev/null", "mine", &known);
}

} // namespace
} // namespace slotwise::test
