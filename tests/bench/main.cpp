// benchmarks [FILE]... [--benchmark_filter=...]: solves each file briefly, then measures on its timetable.

#include "core/generate/competition_generator.h"
#include "core/generate/faculty_generator.h"
#include "core/io/open.h"
#include "core/search/solve.h"
#include "core/text/language.h"
#include "tests/bench/subjects.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

int main(int argc, char** argv) try {
    using namespace slotwise;
    benchmark::Initialize(&argc, argv);
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    installLanguage("en");
    ui::applyTheme(ui::Theme::Light);

    std::vector<Project> projects;
    for (const QString& path : QApplication::arguments().sliced(1)) {
        projects.push_back(openProject(path).project);
        projects.back().name = QFileInfo(path).completeBaseName().toStdString();
    }
    if (projects.empty())
        projects = {sampleCompetition(), sampleFaculty()};
    for (Project& project : projects) {
        project.timetable =
            solve({.instance = project.instance, .seconds = 60, .untilComplete = true}).timetable;
        project.timetable =
            solve({.instance = project.instance, .seconds = 2, .start = project.timetable}).timetable;
        bench::addPricingBenchmarks(project);
        bench::addEditingBenchmarks(project);
        bench::addWindowBenchmarks(project);
    }
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
