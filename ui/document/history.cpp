#include "ui/document/history.h"

#include "core/text/parameter_wording.h"
#include "core/text/text.h"

#include <QLocale>

namespace slotwise::ui {
namespace {

QString secondsText(double seconds) {
    return filled(Text::tr("%1 s"), QLocale().toString(seconds));
}

QString threadsText(int threads) {
    return threads > 0 ? Text::tr("%n thread(s)", nullptr, threads) : Text::tr("Every core");
}

/// The title and both values of each that differs.
std::vector<std::array<QString, 3>> differingParameters(TabuParameters first, TabuParameters second) {
    const std::vector<PaperParameter> ofFirst = paperParameters(first);
    const std::vector<PaperParameter> ofSecond = paperParameters(second);
    std::vector<std::array<QString, 3>> differing;
    for (std::size_t index = 0; index < ofFirst.size(); ++index)
        if (ofFirst[index].valueText() != ofSecond[index].valueText())
            differing.push_back(
                {ofFirst[index].title, ofFirst[index].valueText(), ofSecond[index].valueText()});
    return differing;
}

} // namespace

QString engineTitle(Engine engine) {
    return QStringList{Text::tr("Automatic"), Text::tr("Tabu search (the paper)"),
                       Text::tr("Annealing")}[static_cast<int>(engine)];
}

QString describeSettings(const SolverSettings& settings) {
    QStringList parts{engineTitle(settings.engine), secondsText(settings.seconds),
                      filled(Text::tr("seed %1"), settings.seed)};
    if (settings.threads > 0)
        parts << threadsText(settings.threads);
    for (const auto& [title, paper, value] : differingParameters({}, settings.tabu))
        parts << title + " = " + value;
    return parts.join(", ");
}

QString describeDifferences(const RunRecord& first, const RunRecord& second) {
    const SolverSettings& a = first.settings;
    const SolverSettings& b = second.settings;
    std::vector<std::array<QString, 3>> all{{Text::tr("Command"), first.command, second.command}};
    if (first.usesEngine && second.usesEngine) {
        all.insert(all.end(), {{Text::tr("Method"), engineTitle(a.engine), engineTitle(b.engine)},
                               {Text::tr("Threads"), threadsText(a.threads), threadsText(b.threads)}});
        for (const std::array<QString, 3>& parameter : differingParameters(a.tabu, b.tabu))
            all.push_back(parameter);
    }
    all.insert(all.end(), {{Text::tr("Time limit"), secondsText(a.seconds), secondsText(b.seconds)},
                           {Text::tr("Seed"), toText(a.seed), toText(b.seed)}});
    QStringList parts;
    for (const auto& [title, before, after] : all)
        if (before != after)
            parts << filled(QStringLiteral("%1 %2 → %3"), title, before, after);
    QString told =
        parts.isEmpty()
            ? filled(Text::tr("Runs %1 and %2 have the same settings."), first.number, second.number)
            : filled(Text::tr("From run %1 to run %2: %3."), first.number, second.number, parts.join("; "));
    if (first.instance != second.instance)
        told += ' ' + Text::tr("The project's data was edited in between.");
    return told;
}

QString RunRecord::title() const {
    return usesEngine ? command + ": " + describeSettings(settings) : command;
}

void History::setCharted(int index) {
    index = index + 1 < std::ssize(runs_) ? index : -1;
    if (std::exchange(charted_, index) != index)
        Q_EMIT changed();
}

void History::add(RunRecord run) {
    charted_ = -1;
    run.number = runs_.empty() ? 1 : runs_.back().number + 1;
    // Only the latest search is charted, so only its chains can be played back.
    if (!run.repair)
        for (RunRecord& earlier : runs_)
            earlier.trace.forgetRecordings();
    runs_.push_back(std::move(run));
    if (runs_.size() > mostRuns)
        runs_.pop_front();
    Q_EMIT changed();
}

} // namespace slotwise::ui
