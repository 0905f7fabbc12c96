#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/rescue.h"
#include "app/cli/shared_steps.h"
#include "core/io/files.h"
#include "core/text/fault_wording.h"
#include "core/why/remedy_wording.h"

#include <QElapsedTimer>
#include <QJsonArray>

namespace slotwise::cli {
namespace {

QJsonObject jsonChange(const why::Change& change, const Instance& instance) {
    QJsonObject object{{"of", QStringList{"rule", "teacher", "group", "room", "event",
                                          "pin"}[static_cast<int>(change.of.kind)]},
                       {"index", change.of.index}};
    if (change.of.closesTimes()) {
        QJsonArray opened;
        for (const int slot : change.parts)
            opened << slot;
        object["opened"] = opened;
    } else if (change.number && !why::drops(change)) {
        object["parameter"] =
            instance.rule(RuleId(change.of.index)).kind->parameters[change.number->parameter].key;
        object["value"] = change.number->value;
    }
    return object;
}

void addRemedies(Summary& summary, const why::Findings& findings, const Project& project) {
    QJsonArray remedies;
    QJsonArray details;
    for (const why::Remedy& remedy : findings.remedies) {
        if (remedy.changes.empty())
            continue;
        QJsonArray rules;
        QJsonArray changes;
        for (const why::Change& change : remedy.changes) {
            rules << why::describe(change.of, project);
            changes << jsonChange(change, *project.instance);
        }
        const QString sentence = why::describe(remedy, project);
        remedies << rules;
        details << QJsonObject{{"sentence", sentence}, {"changes", changes}};
        summary.say(filled("%1. %2", remedies.size(), sentence));
    }
    summary.add("remedies", remedies);
    summary.add("details", details);
}

why::Findings inquire(const why::Request& request) {
    ProgressLine line;
    return why::findRemedies(request, signalledControl(), [&](const why::Findings& findings) {
        line.show(findings.seconds, findings.fraction, why::describeProgress(findings));
    });
}

/// A remedy takes a search to find, so it is kept whatever stops the writing.
void writeRemedy(const Project& remedied, const std::string& output, KnownFiles& known) try {
    write(remedied, output, defaultExportOptions(known));
} catch (const FileError& error) {
    throw withResultKeptIn(error, Rescue(toText(output)).keep(remedied));
}

} // namespace

ExitStatus runWhy(const WhyArguments& arguments) {
    QElapsedTimer clock;
    clock.start();
    const auto elapsed = [&] { return static_cast<double>(clock.elapsed()) / 1000; };
    stopOnSignals();
    KnownFiles known = outputsAtStart({arguments.output});
    const Project project = load(arguments.file, {}, arguments.allowLoss, &known);
    const Instance& instance = *project.instance;
    const QString output = toText(arguments.output);
    if (!output.isEmpty()) {
        if (extensionOf(output) != "slotwise")
            throw FileError(output, Text::tr("only a .slotwise project can hold a remedy"));
        known.checkOutput(output, FileContent::Project);
        checkWritable(output);
    }
    why::Request request{
        project, arguments.seconds || arguments.iterations ? arguments.seconds : project.settings.seconds,
        arguments.iterations, arguments.seed.value_or(project.settings.seed)};
    // The last trial's recount and the writing take about as long as loading did.
    if (request.seconds)
        request.seconds = std::max(*request.seconds / 4, *request.seconds - 2 * elapsed() - 0.03);
    const why::Findings findings = inquire(request);
    if (!output.isEmpty() && !findings.remedies.empty())
        writeRemedy(why::remedied(project, findings.remedies.front()), arguments.output, known);

    Summary summary(instance, arguments.json);
    summary.add("feasible", findings.completeAsItIs());
    summary.add("stopped", findings.stopped);
    summary.add("seconds", elapsed());
    summary.add("iterations", qint64{findings.iterations});
    summary.addSeed(request.seed);
    summary.say(why::verdictOf(findings));
    addRemedies(summary, findings, project);
    QStringList proofs;
    for (const Proof& proof : findings.proofs)
        proofs << describe(proof, instance);
    summary.list("impossible", Text::tr("The proof:"), proofs);
    summary.list("pin_conflicts", Text::tr("What the pins break:"),
                 describe(findings.pinConflicts, instance));
    if (!output.isEmpty() && !findings.completeAsItIs())
        summary.say(findings.remedies.empty()
                        ? filled(Text::tr("%1 was not written."), output)
                        : filled(Text::tr("%1 has the first remedy and its timetable."), output));
    summary.print();
    return findings.completeAsItIs() ? Done : NotFeasible;
}

} // namespace slotwise::cli
