#include "core/io/files.h"
#include "core/text/language.h"
#include "ui/common/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QAction>
#include <QApplication>
#include <QCommandLineParser>
#include <QRegularExpression>
#include <QStandardPaths>

#include <csignal>
#include <cstdio>
#include <cstdlib>

namespace {

using namespace slotwise;
using namespace slotwise::ui;

constexpr int badUsage = 2;

struct Arguments {
    QStringList files;
    bool solve = false;
    bool sample = false;
    QString language;
    /// Qt's own options name a platform or a display.
    bool hasPlatform = false;
};

/// Qt takes these for itself, with one dash or two. A session manager passes some of them.
QStringList withoutQtOptions(QStringList words) {
    const QStringList valued{"-platform",      "-platformpluginpath",
                             "-platformtheme", "-plugin",
                             "-style",         "-stylesheet",
                             "-session",       "-display",
                             "-geometry",      "-qwindowgeometry",
                             "-qwindowicon",   "-qwindowtitle",
                             "-title",         "-name",
                             "-icon"};
    const QStringList plain{"-reverse", "-widgetcount", "-nograb", "-dograb", "-sync"};
    for (qsizetype index = 1; index < words.size() && words[index] != "--";) {
        const QString word = words[index].startsWith("--") ? words[index].mid(1) : words[index];
        if (valued.contains(word) && index + 1 < words.size())
            words.remove(index, 2);
        else if (plain.contains(word) || word.startsWith("-style=") || word.startsWith("-stylesheet="))
            words.remove(index);
        else
            ++index;
    }
    return words;
}

[[noreturn]] void printAndExit(const QString& text) {
    // A reader that has gone then shows as a write error.
    std::signal(SIGPIPE, SIG_IGN);
    try {
        writeStandardOutput(text.toUtf8());
    } catch (const FileError& error) {
        std::fprintf(stderr, "slotwise: %s\n", error.what());
        std::exit(badUsage);
    }
    std::exit(EXIT_SUCCESS);
}

/// Without a QApplication, so that --help and --version need no display.
Arguments parseArguments(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription("Workbench for university course timetabling.");
    parser.addPositionalArgument(
        "FILE", "A .slotwise project, a .fet, .ctt, .ectt or .tim instance, or tables to import.", "[FILE");
    parser.addPositionalArgument("TIMETABLE", "A .xml, .sol or .sln timetable for it.", "[TIMETABLE]]");
    parser.addOptions({{"solve", "Start the search at once."},
                       {"sample", "Open the sample faculty, and solve it."},
                       {"language", "en, nb or de. The default is the system's.", "CODE"}});
    const QCommandLineOption help = parser.addHelpOption();
    const QCommandLineOption version = parser.addVersionOption();
    if (!parser.parse(withoutQtOptions(QCoreApplication::arguments()))) {
        std::fprintf(stderr, "slotwise: %s\n", qPrintable(parser.errorText()));
        std::exit(badUsage);
    }
    if (parser.isSet(help) || parser.isSet("help-all"))
        printAndExit(parser.helpText());
    if (parser.isSet(version))
        printAndExit("slotwise " SLOTWISE_VERSION "\n");
    return {parser.positionalArguments(), parser.isSet("solve"), parser.isSet("sample"),
            parser.value("language"),
            QCoreApplication::arguments().indexOf(QRegularExpression("--?(platform|display)")) >= 0};
}

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

void begin(const Arguments& arguments, MainWindow& window, Workbench& workbench, Autosave& autosave) {
    if (window.files().offerRecovery(autosave))
        return;
    if (arguments.files.isEmpty() && (arguments.sample || arguments.solve))
        window.files().openSample();
    else if (!arguments.files.isEmpty() && window.files().open(arguments.files) && arguments.solve)
        window.findChild<QAction*>(anyPlaced(workbench.project().timetable) ? "reoptimise" : "solve")
            ->trigger();
}

} // namespace

int main(int argc, char** argv) {
    reserveStandardStreams();
    // A limit on file size then shows as a write error, which leaves the old file whole.
    std::signal(SIGXFSZ, SIG_IGN);
    QCoreApplication::setOrganizationName("slotwise");
    QCoreApplication::setApplicationName("slotwise");
    QCoreApplication::setApplicationVersion(SLOTWISE_VERSION);
    const Arguments arguments = parseArguments(argc, argv);
    if (!hasDisplay() && !arguments.hasPlatform) {
        std::fputs("slotwise: there is no display; slotwise-cli works without one\n", stderr);
        return badUsage;
    }
    const QApplication application(argc, argv);
    QApplication::setApplicationDisplayName("Slotwise");
    QApplication::setDesktopFileName("slotwise");
    QApplication::setWindowIcon(QIcon(":/icons/slotwise.svg"));
    if (!installLanguage(arguments.language.isEmpty() ? preferences::language() : arguments.language)) {
        std::fputs("slotwise: --language: expected en, nb or de; using the system's\n", stderr);
        installLanguage({});
    }
    applyTheme(preferences::theme());

    Workbench workbench;
    Autosave autosave(workbench, QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                                     "/slotwise/recovery");
    std::unique_ptr<MainWindow> window;
    const std::function<void()> buildWindow = [&] {
        auto built = std::make_unique<MainWindow>(workbench);
        QObject::connect(
            built.get(), &MainWindow::languageChanged, &workbench,
            [&] {
                installLanguage(preferences::language());
                buildWindow();
            },
            Qt::QueuedConnection);
        built->show();
        window = std::move(built);
    };
    buildWindow();
    QTimer::singleShot(0, &workbench, [&] { begin(arguments, *window, workbench, autosave); });
    return QApplication::exec();
}
