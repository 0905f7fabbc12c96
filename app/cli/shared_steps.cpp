#include "app/cli/shared_steps.h"

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/rescue.h"
#include "core/analysis/blockers.h"
#include "core/io/files.h"
#include "core/io/open.h"
#include "core/text/fault_wording.h"
#include "core/text/wording.h"
#include "ui/print/week_pages.h"

#include <csignal>

namespace slotwise::cli {

Project load(const std::string& file, const std::string& timetable, bool allowLoss, KnownFiles* known) {
    auto [project, notes, lossy] = openProject(toText(file), nullptr, known);
    if (lossy && !allowLoss)
        throw FileError(toText(file), filled(Text::tr("Slotwise cannot hold these parts of the file: %1"),
                                             listOmissions(project)))
            .settledBy("--allow-loss");
    if (!project.omissions.empty())
        notes << filled(Text::tr("Left out of the FET file: %1."), listOmissions(project));
    for (const QString& note : notes)
        printNote(note);
    if (timetable.empty())
        return project;
    const OpenedProject opened = withTimetableFrom(toText(timetable), project, known);
    for (const QString& note : opened.notes)
        printNote(note);
    const Project& loaded = opened.project;
    std::vector<EventId> freed;
    for (const EventId event : project.instance->eventIds())
        if (loaded.pins[event] != project.pins[event])
            freed.push_back(event);
    if (!freed.empty())
        printNote(filled(Text::tr("%1 moves pinned events, which lose their pins: %2."), timetable,
                         namesOf(*project.instance, freed)));
    return loaded;
}

KnownFiles outputsAtStart(std::initializer_list<std::string> outputs) {
    KnownFiles known;
    for (const std::string& output : outputs)
        known.acceptAsItIs(toText(output));
    return known;
}

ExportOptions defaultExportOptions(KnownFiles& known) {
    return {.writePdf = writePdf, .known = &known};
}

void write(const Project& project, const std::string& path, const ExportOptions& options) {
    for (const QString& note : exportProject(project, toText(path), options))
        printNote(note);
}

void writeOrRescue(const Project& project, const std::string& path, const ExportOptions& options) try {
    write(project, path, options);
} catch (const FileChanged& error) {
    throw withResultKeptIn(error, Rescue(toText(path)).keep(project));
}

QStringList proofsAgainst(const Instance& instance) {
    QStringList lines;
    for (const Proof& proof : proveImpossible(instance))
        lines << describe(proof, instance);
    return lines;
}

QStringList faultsOf(const Project& project) {
    constexpr std::size_t mostFaults = 100;
    const Instance& instance = *project.instance;
    IncrementalEvaluator evaluator(std::make_shared<const Monitors>(instance, Monitors::onlyMusts),
                                   project.timetable);
    QStringList lines;
    for (const Violation& violation : evaluate(instance, project.timetable, mostFaults).violations) {
        if (violation.isSoft())
            break;
        QString line = describe(violation, instance);
        if (violation.kind == Violation::Kind::Unplaced)
            for (const Blocker& blocker : mainBlockers(evaluator, violation.events.front(), 2))
                line += ". " + describeFor(violation.events.front(), blocker, instance);
        lines << line;
    }
    return lines;
}

RunControl& signalledControl() {
    static RunControl control;
    return control;
}

void stopOnSignals() {
    signalledControl();
    const auto stop = [](int) { signalledControl().stop(); };
    std::signal(SIGINT, stop);
    std::signal(SIGTERM, stop);
    // Under nohup, the run must outlive the terminal.
    if (std::signal(SIGHUP, stop) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN);
}

void requireInstanceFile(const QString& output) {
    if (extensionOf(output) != "slotwise" && extensionOf(output) != "tim")
        throw FileError(output, Text::tr("expected the extension .slotwise or .tim"));
}

void refuse(const QString& message) {
    throw UsageError(message.toStdString());
}

void refuseValue(const char* option, const std::string& found, const QString& expected) {
    refuse(QString(option) + ": " + filled(Text::tr("found “%1”; expected %2"), found, expected));
}

} // namespace slotwise::cli
