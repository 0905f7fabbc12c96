#include "core/io/open.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/autosave.h"

#include <QTabWidget>
#include <QTableView>

namespace slotwise::test {
namespace {

using RunState = ui::Workbench::State;

/// A run that only Stop ends.
void runForEver(ui::Workbench& workbench, Engine engine = Engine::Tabu) {
    workbench.document().setSettings(
        {.engine = engine, .seconds = 100'000, .threads = 1, .tabu = {.idleMoves = 20}});
}

TEST_F(Window, OpenSolveStopDragReoptimiseUndoAndSave) {
    exportProject(imperfectFaculty(), scratch.path("a.tim"));
    expectFileDialog(scratch.path("a.tim"));
    trigger("open");
    testModels();
    runForEver(workbench);
    trigger("solve");
    ASSERT_TRUE(showsTheSearch());
    trigger("stop");
    ASSERT_TRUE(finishes());
    ASSERT_TRUE(currentScore().feasible());
    EXPECT_EQ(undoSteps(), 1);

    // Onto an event that shares students with it, in a room that suits it.
    const Instance& instance = *workbench.project().instance;
    const Timetable solved = timetable();
    const EventId event(0);
    const auto other = std::find_if(solved.begin() + 1, solved.end(), [&](Place place) {
        Timetable trial = solved;
        std::swap(trial[event], *std::find(trial.begin(), trial.end(), place));
        return place.slot != 8 && instance.suits(place.room, event) &&
               score(instance, trial).hard.studentClashes > 0;
    });
    ASSERT_NE(other, solved.end());
    drag(solved[event], *other);
    const Timetable edited = timetable();
    EXPECT_EQ(edited[event], *other);
    EXPECT_EQ(workbench.project().pins[event], Pin::both());
    EXPECT_EQ(find<QLabel>("penalty").text(), toText(currentScore().penalty));
    EXPECT_TRUE(find<QLabel>("state").text().contains("double-booked"));

    trigger("reoptimise");
    ASSERT_TRUE(showsTheSearch());
    trigger("stop");
    ASSERT_TRUE(finishes());
    const Timetable repaired = timetable();
    EXPECT_EQ(find<QTableView>("changes").model()->rowCount(), std::ssize(differences(edited, repaired)));
    trigger("undo");
    EXPECT_EQ(timetable(), edited);
    trigger("redo");

    expectFileDialog(scratch.path("a.sln"));
    trigger("saveTimetable");
    const Project saved =
        withTimetableFrom(scratch.path("a.sln"), openProject(scratch.path("a.tim")).project).project;
    EXPECT_EQ(saved.timetable, repaired);
    EXPECT_EQ(saved.timetable[event], *other);
    EXPECT_TRUE(score(*saved.instance, saved.timetable).feasible());
    // The pin is not in the .sln file.
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Window, DraggingPausesTheRunAndResumeContinuesFromTheEdit) {
    open(imperfectFaculty());
    runForEver(workbench);
    trigger("solve");
    ASSERT_TRUE(showsTheSearch());
    const Timetable seen = shown();
    const Place target{SlotId(seen[0].slot == 44 ? 35 : 44), seen[0].room};
    drag(seen[0], target);
    EXPECT_EQ(workbench.state(), RunState::Interrupted);
    EXPECT_EQ(undoSteps(), 2);
    EXPECT_LE(differences(seen, timetable()).size(), 2U);
    trigger("pause");
    EXPECT_EQ(workbench.state(), RunState::Running);
    ASSERT_TRUE(showsTheSearch());
    trigger("stop");
    ASSERT_TRUE(finishes());
    EXPECT_EQ(timetable()[0], target);
}

TEST_F(Window, UndoDuringARunTakesBackOnlyTheRun) {
    open(imperfectFaculty());
    runForEver(workbench);
    trigger("solve");
    ASSERT_TRUE(showsTheSearch());
    trigger("stop");
    ASSERT_TRUE(finishes());
    const Timetable solved = timetable();
    trigger("step");
    trigger("undo");
    EXPECT_EQ(timetable(), solved);
}

TEST_F(Window, ASingleStepMakesOneMove) {
    Project project = imperfectFaculty();
    project.timetable =
        solve({.instance = project.instance, .engine = Engine::Tabu, .iterations = 0}).timetable;
    open(project);
    runForEver(workbench);
    workbench.followBest(false);
    trigger("step");
    ASSERT_TRUE(eventually([&] { return !workbench.solver().current().empty(); }));
    trigger("step");
    ASSERT_TRUE(eventually([&] { return shown() != project.timetable; }));
    EXPECT_EQ(differences(project.timetable, shown()).size(), 1U);
}

TEST_F(Window, TheLateResultOfAnOldRunIsDropped) {
    open(imperfectFaculty());
    runForEver(workbench);
    trigger("solve");
    ASSERT_TRUE(showsTheSearch());
    const Project other(makeInstance(tiny({{0}}, 1)));
    open(other);
    ASSERT_TRUE(eventually([&] { return workbench.solver().children().isEmpty(); }));
    EXPECT_EQ(timetable(), other.timetable);
    EXPECT_EQ(shown(), other.timetable);
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Window, ContradictingPinsAreReportedBeforeTheSearchStarts) {
    Project project(makeInstance(tiny({{0}, {0}}, 2)));
    project.timetable = {at(0, 0), at(0, 1)};
    project.pins = {Pin::both(), Pin::both()};
    open(project);
    expectMessage("1 student also takes E1", "Cancel");
    trigger("repair");
    EXPECT_EQ(workbench.state(), RunState::Idle);
    expectMessage("1 student also takes E1", "Unpin and continue");
    trigger("repair");
    ASSERT_TRUE(finishes());
    EXPECT_TRUE(currentScore().feasible());
}

TEST_F(Window, AnImpossibleInstanceSaysWhy) {
    open(Project(makeInstance(tiny({{0}, {0}, {0}}, 2, 1, 2))));
    ASSERT_TRUE(eventually([&] { return !workbench.proofs().empty(); }));
    EXPECT_TRUE(find<QLabel>("notice").text().contains("Too many events for S0: 3 periods"));
    QTest::mouseClick(&find<QPushButton>("noticeAction"), Qt::LeftButton);
    EXPECT_TRUE(eventually(
        [&] { return find<QTableView>("problemGroups").model()->index(0, 1).data() == "Impossible"; }));
}

TEST_F(Window, TheBestTimetableOfARunSurvivesACrash) {
    open(imperfectFaculty());
    runForEver(workbench);
    trigger("solve");
    ASSERT_TRUE(showsTheSearch());
    const Timetable best = workbench.solver().best();
    {
        ui::Autosave crashing(workbench, scratch.path("live"));
        ASSERT_TRUE(crashing.flush());
        EXPECT_TRUE(ui::Autosave(workbench, scratch.path("live")).orphans().empty());
        // What a crash leaves: the files, and nobody holding their lock.
        QDir().mkpath(scratch.path("left"));
        for (const QString& name : QDir(scratch.path("live")).entryList({"*.slotwise", "*.origin"}))
            scratch.write("left/" + name, scratch.read("live/" + name));
    }
    EXPECT_TRUE(QDir(scratch.path("live")).isEmpty());
    workbench.close();
    ui::Autosave restarted(workbench, scratch.path("left"));
    expectMessage("Spring", "Recover");
    ASSERT_TRUE(window.files().offerRecovery(restarted));
    EXPECT_EQ(timetable(), best);
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_TRUE(restarted.orphans().empty());
}

} // namespace
} // namespace slotwise::test
