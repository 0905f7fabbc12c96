#include "tests/bench/subjects.h"
#include "ui/grid/grid_view.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QScrollBar>
#include <benchmark/benchmark.h>

namespace slotwise::bench {
namespace {

struct RunningWindow {
    RunningWindow(Project project, Engine engine, int threads, double seconds,
                  ui::SolveOrder::Way way = ui::SolveOrder::Way::FromScratch) {
        project.settings = {.engine = engine, .seconds = seconds, .threads = threads};
        workbench.open(std::move(project), {}, true);
        window.setWindowState(Qt::WindowNoState);
        window.resize(1366, 740);
        window.show();
        QApplication::processEvents();
        workbench.solve({way});
    }

    void runUntilIdle() {
        while (workbench.solver().active())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }

    ui::Workbench workbench;
    ui::MainWindow window{workbench};
};

/// Scrolls and repaints the grid while it follows the current timetable of a search on every core.
void repaintGrid(benchmark::State& timer, const Project& project) {
    RunningWindow running(project, Engine::Anneal, 0, 600, ui::SolveOrder::Way::Everything);
    running.workbench.followBest(false);
    auto* grid = running.window.findChild<ui::GridView*>();
    std::vector<double> times;
    while (timer.KeepRunning()) {
        QEventLoop wait;
        QTimer::singleShot(30, &wait, &QEventLoop::quit);
        wait.exec();
        QElapsedTimer clock;
        clock.start();
        grid->verticalScrollBar()->setValue(static_cast<int>(times.size()) * 20 %
                                            (grid->verticalScrollBar()->maximum() + 1));
        grid->viewport()->repaint();
        times.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
        timer.SetIterationTime(times.back() / 1000);
    }
    timer.counters["worst_ms"] = *std::max_element(times.begin(), times.end());
}

/// From picking an event up to the coloured grid.
void pickUp(benchmark::State& timer, const Project& project) {
    ui::Workbench workbench;
    workbench.open(project, {}, true);
    ui::Drag drag(workbench);
    ui::GridView grid(workbench, drag);
    grid.resize(1350, 480);
    grid.show();
    QApplication::processEvents();
    qint64 worst = 0;
    for (int event = 0; timer.KeepRunning(); event = (event + 97) % project.instance->eventCount()) {
        QElapsedTimer clock;
        clock.start();
        drag.pickUp(EventId(event));
        grid.viewport()->repaint();
        worst = std::max(worst, clock.nsecsElapsed());
    }
    timer.counters["worst_ms"] = static_cast<double>(worst) / 1e6;
}

/// The share of the processor time that the window takes, of all that is used during a default run on every
/// core.
void costOfWatching(benchmark::State& timer, const Project& project) {
    const auto secondsOn = [](clockid_t clock) {
        timespec time{};
        clock_gettime(clock, &time);
        return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
    };
    while (timer.KeepRunning()) {
        RunningWindow running(project, Engine::Auto, 0, 10);
        const double window = secondsOn(CLOCK_THREAD_CPUTIME_ID);
        const double all = secondsOn(CLOCK_PROCESS_CPUTIME_ID);
        running.runUntilIdle();
        timer.counters["window_percent"] =
            100 * (secondsOn(CLOCK_THREAD_CPUTIME_ID) - window) / (secondsOn(CLOCK_PROCESS_CPUTIME_ID) - all);
        const auto watched =
            static_cast<double>(running.workbench.solver().trace().samples().back().iterations);
        timer.counters["steps_watched"] = watched;
        timer.counters["steps_unwatched"] =
            static_cast<double>(solve(running.workbench.solver().request()).iterations);
    }
}

/// From Stop to the result, for the tabu search, and from a second Stop for the annealing.
void stopping(benchmark::State& timer, const Project& project) {
    bool tabu = false;
    double worst = 0;
    while (timer.KeepRunning()) {
        tabu = !tabu;
        RunningWindow running(project, tabu ? Engine::Tabu : Engine::Anneal, 0, 600);
        while (running.workbench.solver().trace().samples().empty())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
        QElapsedTimer clock;
        clock.start();
        for (int presses = tabu ? 1 : 2; presses > 0; --presses)
            running.workbench.stop();
        running.runUntilIdle();
        const double seconds = static_cast<double>(clock.nsecsElapsed()) / 1e9;
        timer.SetIterationTime(seconds);
        worst = std::max(worst, 1000 * seconds);
    }
    timer.counters["worst_ms"] = worst;
}

} // namespace

void addWindowBenchmarks(const Project& project) {
    benchmark::RegisterBenchmark(("pick-up/" + project.name).c_str(), pickUp, project)
        ->Iterations(50)
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark(("repaint/" + project.name).c_str(), repaintGrid, project)
        ->Iterations(100)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark(("stop/" + project.name).c_str(), stopping, project)
        ->Iterations(6)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark(("watching/" + project.name).c_str(), costOfWatching, project)
        ->Iterations(1)
        ->Unit(benchmark::kSecond);
}

} // namespace slotwise::bench
