#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/rescue.h"
#include "app/cli/result_keeper.h"
#include "app/cli/shared_steps.h"
#include "core/io/files.h"
#include "core/io/paths.h"
#include "core/io/project_format.h"
#include "core/io/trace_csv.h"
#include "core/search/api/instruction_sets.h"
#include "core/search/solve.h"
#include "core/text/fault_wording.h"
#include "core/text/wording.h"

#include <QElapsedTimer>

#include <functional>
#include <initializer_list>

namespace slotwise::cli {
namespace {

struct Watcher : Observer {
    explicit Watcher(ResultKeeper& keeper) : keeper(keeper) {}

    void onProgress(const Progress& progress) override {
        line.show(progress);
        trace.add(progress);
    }
    void onChain(const EjectionChain& chain) override { trace.add(chain); }
    void onTimetables(const Timetable& /*current*/, const Timetable& best) override { keeper.offer(best); }

    ResultKeeper& keeper;
    ProgressLine line;
    Trace trace;
};

void pinEvents(Project& project, const SolveArguments& arguments) {
    for (const std::string& name : arguments.pins) {
        const std::optional<EventId> event = project.instance->findEvent(name);
        if (!event)
            refuse(filled(Text::tr("--pin: %1 has no event named “%2”"), arguments.file, name));
        if (!project.timetable[*event].valid())
            refuse(filled(Text::tr("--pin: “%1” has no place to be pinned to; give a timetable with --start"),
                          name));
        project.pins[*event] = Pin::both();
    }
}

SolveRequest requestFor(const Project& project, const SolveArguments& arguments) {
    if (arguments.maxMoves && !anyPlaced(project.timetable))
        refuse(Text::tr("--max-moves needs a timetable to start from; give one with --start"));
    if (!useInstructionSet(arguments.instructionSet)) {
        QStringList names;
        for (const std::string& name : instructionSets())
            names << toText(name);
        refuse("--instruction-set: " + filled(Text::tr("expected %1"), names.join(", ")));
    }
    const SolverSettings& saved = project.settings;
    return {.instance = project.instance,
            .engine = arguments.engine.empty()
                          ? saved.engine
                          : static_cast<Engine>(engineNames().indexOf(toText(arguments.engine))),
            .seconds = arguments.seconds || arguments.iterations ? arguments.seconds : saved.seconds,
            .iterations = arguments.iterations,
            .seed = arguments.seed.value_or(saved.seed),
            .threads = arguments.threads.value_or(saved.threads),
            .tabu = saved.tabu,
            .start = project.timetable,
            .pins = project.pins,
            .repairOnly = arguments.repair,
            .maxMoves = arguments.maxMoves,
            .untilComplete = arguments.untilComplete};
}

void checkOutputs(const Project& project, const SolveArguments& arguments, KnownFiles& known) {
    const QString output = toText(arguments.output);
    const QString trace = toText(arguments.trace);
    if (extensionOf(output) == "tim")
        throw FileError(output, Text::tr("a .tim file cannot hold a timetable; use .sln or .slotwise"));
    if (!output.isEmpty())
        checkExport(project, output, defaultExportOptions(known));
    if (trace.isEmpty())
        return;
    for (const std::string& other : {arguments.file, arguments.start, arguments.output})
        if (isSameFile(toText(other), trace))
            throw FileError(trace, Text::tr("the trace needs a file of its own"));
    checkWritable(trace);
}

void writeTrace(const Trace& trace, const QString& path, KnownFiles& known) {
    if (path.isEmpty())
        return;
    const QByteArray contents = formatTrace(trace);
    try {
        writeFile(path, contents, &known);
    } catch (const FileError& error) {
        throw withResultKeptIn(error, Rescue(path).keep(contents, "csv"));
    }
}

/// Runs every step although an earlier one fails, and reports each failure. Returns whether all succeeded.
bool writeEach(std::initializer_list<std::function<void()>> steps) {
    bool written = true;
    for (const std::function<void()>& step : steps)
        try {
            step();
        } catch (const FileError& error) {
            printFailure(error);
            written = false;
        }
    return written;
}

} // namespace

ExitStatus runSolve(const SolveArguments& arguments) {
    QElapsedTimer clock;
    clock.start();
    const auto elapsed = [&] { return static_cast<double>(clock.elapsed()) / 1000; };
    stopOnSignals();
    KnownFiles known = outputsAtStart({arguments.output, arguments.trace});
    Project project = load(arguments.file, arguments.start, arguments.allowLoss, &known);
    const Instance& instance = *project.instance;
    pinEvents(project, arguments);
    SolveRequest request = requestFor(project, arguments);
    checkOutputs(project, arguments, known);
    const double loading = elapsed();

    const QStringList proofs = proofsAgainst(instance);
    for (const QString& proof : proofs.mid(0, 20))
        printNote(filled(Text::tr("No complete timetable exists. %1"), proof));
    for (const QString& conflict :
         describe(pinConflicts(instance, project.timetable, project.pins), instance).mid(0, 20))
        printNote(filled(Text::tr("The pins break a rule: %1"), conflict));
    // Scoring and writing take about as long as loading did, and starting the program took a little.
    if (request.seconds)
        request.seconds = std::max(*request.seconds / 4, *request.seconds - elapsed() - loading - 0.03);

    SolveResult result;
    Trace trace;
    ResultKeeper keeper(project, toText(arguments.output), arguments.maxMoves, known);
    {
        Watcher watcher(keeper);
        result = solve(request, signalledControl(), watcher);
        trace = std::move(watcher.trace);
    }
    project.timetable = result.timetable;
    if (!writeEach({[&] { keeper.finish(result.timetable); },
                    [&] { writeTrace(trace, toText(arguments.trace), known); }}))
        return BadInput;

    Summary summary(instance, arguments.json);
    summary.add(result.score);
    summary.add("engine", engineNames()[static_cast<int>(request.engine)]);
    summary.addSeed(request.seed);
    summary.add("path", result.path == PathKind::Bitplane ? "bitplane" : "general");
    summary.add("threads", result.threads);
    summary.add("seconds", elapsed());
    summary.add("iterations", qint64{result.iterations});
    summary.add("moved", result.moved);
    summary.add("ending", QStringList{"limit", "stopped", "unbeatable", "nothing_to_move", "repaired",
                                      "stuck", "completed"}[static_cast<int>(result.ending)]);
    summary.say(describeEnding(result.ending));
    summary.say(result.path == PathKind::Bitplane
                    ? Text::tr("It ran on the fast path, for competition-style projects.")
                    : Text::tr("It ran on the general path, for any rules."));
    if (!arguments.pins.empty() && extensionOf(toText(arguments.output)) == "slotwise")
        summary.say(Text::tr("The pins are saved with the project."));
    if (anyPlaced(request.start))
        summary.say(Text::tr("%n event(s) moved.", nullptr, result.moved));
    summary.list("impossible", Text::tr("No complete timetable exists:"), proofs);
    if (!result.score.feasible())
        summary.list("faults", Text::tr("Still to be fixed:"), faultsOf(project));
    if (!result.score.feasible())
        summary.say(
            Text::tr("“slotwise-cli why” looks for the smallest changes that allow a complete timetable."));
    if (arguments.output.empty())
        summary.say(Text::tr("The timetable was not saved; name a file with -o."));
    summary.print();
    return result.score.feasible() ? Done : NotFeasible;
}

} // namespace slotwise::cli
