// The window's own threads, without widgets, so that the thread sanitizer can run them.

#include "core/generate/competition_generator.h"
#include "ui/document/scene.h"
#include "ui/document/solver_thread.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <gtest/gtest.h>

#include <future>

namespace slotwise::test {
namespace {

class Threads : public testing::Test {
protected:
    /// The limit only ends a test that would hang.
    static bool eventually(const std::function<bool()>& condition) {
        for (const QDeadlineTimer deadline(300'000); !deadline.hasExpired(); std::this_thread::yield()) {
            QCoreApplication::processEvents();
            if (condition())
                return true;
        }
        return false;
    }

private:
    int argc_ = 1;
    std::string name_ = "tests";
    std::array<char*, 1> argv_{name_.data()};
    QCoreApplication application_{argc_, argv_.data()};
};

TEST_F(Threads, OnlyTheNewestJobDeliversAndAFailureIsTold) {
    ui::LatestJob job;
    std::vector<int> delivered;
    std::promise<void> gate;
    job.start([opened = gate.get_future().share()] { return opened.wait(), 1; },
              [&](int result) { delivered.push_back(result); });
    job.start([] { return 2; }, [&](int result) { delivered.push_back(result); });
    gate.set_value();
    ASSERT_TRUE(eventually([&] { return !job.busy(); }));
    EXPECT_EQ(delivered, std::vector{2});
    QString failure;
    job.failed = [&](const QString& cause) { failure = cause; };
    job.start([]() -> int { throw std::length_error("too long"); },
              [&](int result) { delivered.push_back(result); });
    ASSERT_TRUE(eventually([&] { return !job.busy(); }));
    EXPECT_EQ(failure, "too long");
}

TEST_F(Threads, TheLastLiveTimetableIsAlwaysShown) {
    auto [project, timetable] = generateCompetition({.events = 60});
    ui::Scene scene;
    scene.show(project.instance, project.timetable);
    for (int event = 0; event < 5; ++event) {
        timetable[event] = Place();
        scene.showLive(timetable);
    }
    EXPECT_TRUE(eventually([&, last = timetable] { return scene.frame().timetable == last; }));
    EXPECT_EQ(scene.frame().evaluation.score.unplaced, 5);
}

TEST_F(Threads, TheSearchLeavesItsNewsWhileTheWindowTakesThem) {
    ui::SolverThread thread({.instance = sampleCompetition().instance,
                             .engine = Engine::Tabu,
                             .iterations = std::int64_t{1} << 60});
    thread.start();
    EXPECT_TRUE(eventually([&] { return anyPlaced(thread.takeNews().best); }));
    thread.control().stopAtOnce();
    ASSERT_TRUE(eventually([&] { return thread.result().has_value(); }));
    EXPECT_EQ(thread.result().value_or(SolveResult()).ending, Ending::Stopped);
}

} // namespace
} // namespace slotwise::test

/// Qt is not built with the sanitizer, which therefore cannot see its locks.
extern "C" const char* __tsan_default_suppressions() { // NOLINT(bugprone-reserved-identifier)
    return "called_from_lib:libQt6Core.so\ncalled_from_lib:libglib-2.0.so\n";
}
