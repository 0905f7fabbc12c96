#include "ui/charts/charts_panel.h"

#include "core/io/files.h"
#include "core/io/known_files.h"
#include "core/io/trace_csv.h"
#include "core/model/lists.h"
#include "core/text/wording.h"
#include "ui/charts/chart_contents.h"
#include "ui/common/blocking_job.h"
#include "ui/common/plain_text.h"
#include "ui/dialogs/file_choosers.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QVBoxLayout>

namespace slotwise::ui {
namespace {

// Among ChartsPanel::contents().
constexpr std::size_t sharesChartIndex = 1;
constexpr std::size_t chainChartIndex = 4;

} // namespace

ChartsPanel::ChartsPanel(Workbench& workbench)
    : workbench_(workbench), pace_(new ElidedLabel), menu_(new QMenu(tr("&Charts"), this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    const std::array names{"penaltyChart", "sharesChart", "unplacedChart",
                           "tenureChart",  "chainChart",  "annealingChart"};
    const std::array shares{14, 10, 8, 8, 9, 10};
    pace_->setObjectName("pace");
    pace_->setIndent(6);
    layout->addWidget(pace_);
    for (std::size_t index = 0; index < charts_.size(); ++index) {
        auto* chart = charts_[index] = new TimeChart(index == 0);
        chart->setObjectName(names[index]);
        layout->addWidget(chart, shares[index]);
        chart->describe = [this](double seconds) { return describeMoment(trace(), seconds); };
        connect(chart, &TimeChart::zoomed, this, &ChartsPanel::zoom);
        connect(chart, &TimeChart::hovered, this, [this](std::optional<double> seconds) {
            for (TimeChart* each : charts_)
                each->setMarker(seconds);
        });
    }
    charts_[sharesChartIndex]->describe = [this](double seconds) { return describeShares(trace(), seconds); };
    TimeChart* chains = charts_[chainChartIndex];
    chains->describe = [this](double seconds) {
        const EjectionChain* chain = nearestChain(trace(), seconds);
        return chain != nullptr ? describeChain(*chain) : QString();
    };
    connect(chains, &TimeChart::clicked, this,
            [this](double seconds) { selectChain(nearestChain(trace(), seconds)); });
    connect(&workbench.solver(), &Solver::progressed, this, [this] {
        if (trace().samples().empty())
            zoom_.reset();
        refresh();
    });
    connect(&workbench, &Workbench::stateChanged, this, &ChartsPanel::refresh);
    connect(&workbench.history(), &History::changed, this, &ChartsPanel::refresh);
    connect(&workbench.playback(), &Playback::chainChanged, this, &ChartsPanel::refresh);
    buildMenu();
}

void ChartsPanel::buildMenu() {
    QAction* whole = menu_->addAction(tr("Show the &whole run"), this, [this] { zoom(0, 0); });
    QAction* construction =
        menu_->addAction(tr("Zoom to the c&onstruction"), this, [this] { zoomToPhase(Phase::Construction); });
    QAction* tabu =
        menu_->addAction(tr("Zoom to the &tabu search"), this, [this] { zoomToPhase(Phase::Tabu); });
    QAction* annealing =
        menu_->addAction(tr("Zoom to the &annealing"), this, [this] { zoomToPhase(Phase::Anneal); });
    menu_->addSeparator();
    QAction* next = menu_->addAction(tr("&Next ejection chain"), QKeySequence(Qt::Key_F3), this,
                                     [this] { stepChain(1); });
    QAction* previous = menu_->addAction(tr("&Previous ejection chain"), QKeySequence(Qt::SHIFT | Qt::Key_F3),
                                         this, [this] { stepChain(-1); });
    menu_->addSeparator();
    QAction* asFigure =
        menu_->addAction(tr("Export as a &figure…"), this, [this] { exportFigure(std::nullopt); });
    QAction* asNumbers = menu_->addAction(tr("Export the n&umbers…"), this, [this] { exportNumbers(); });
    next->setObjectName("nextChain");
    asFigure->setObjectName("exportChartFigure");
    asNumbers->setObjectName("exportChartNumbers");
    const auto enable = [=, this] {
        const Trace& trace = this->trace();
        const auto ran = [&](Phase phase) {
            return std::any_of(trace.samples().begin(), trace.samples().end(),
                               [&](const Progress& sample) { return sample.phase == phase; });
        };
        construction->setEnabled(ran(Phase::Construction));
        tabu->setEnabled(ran(Phase::Tabu));
        annealing->setEnabled(ran(Phase::Anneal));
        for (QAction* action : {next, previous})
            action->setEnabled(!trace.chains().empty());
        for (QAction* action : {whole, asFigure, asNumbers})
            action->setEnabled(!trace.samples().empty());
    };
    connect(&workbench_.solver(), &Solver::progressed, this, enable);
    connect(&workbench_.history(), &History::changed, this, enable);
    enable();
}

const RunRecord* ChartsPanel::earlierRun() const {
    if (workbench_.solver().active())
        return nullptr;
    if (const RunRecord* chosen = workbench_.history().charted();
        chosen != nullptr || !workbench_.solver().request().repairOnly)
        return chosen;
    const auto& runs = workbench_.history().runs();
    const auto run =
        std::find_if(runs.rbegin(), runs.rend(), [](const RunRecord& record) { return !record.repair; });
    return run == runs.rend() ? nullptr : &*run;
}

const RunRecord* ChartsPanel::finishedRun() const {
    const auto& runs = workbench_.history().runs();
    return earlierRun() != nullptr                        ? earlierRun()
           : workbench_.solver().active() || runs.empty() ? nullptr
                                                          : &runs.back();
}

bool ChartsPanel::comparing() const {
    const auto& runs = workbench_.history().runs();
    return finishedRun() != nullptr &&
           std::count_if(runs.begin(), runs.end(), std::mem_fn(&RunRecord::overlaid)) > 1;
}

std::vector<const RunRecord*> ChartsPanel::overlaidRuns() const {
    std::vector<const RunRecord*> overlaid;
    for (const RunRecord& run : workbench_.history().runs())
        if (run.overlaid && (comparing() || &run != finishedRun()))
            overlaid.push_back(&run);
    return overlaid;
}

const Trace& ChartsPanel::trace() const {
    return earlierRun() != nullptr ? earlierRun()->trace : workbench_.solver().trace();
}

double ChartsPanel::wholeRun() const {
    const Solver& solver = workbench_.solver();
    const auto length = [](const Trace& trace) {
        return trace.samples().empty() ? 0 : trace.samples().back().seconds;
    };
    double seconds = length(trace());
    // While a run is on, the axis grows in steps, so that the charts that are done need no repainting.
    if (workbench_.searching())
        seconds = std::min(std::exp2(std::ceil(std::log2(seconds + 1))),
                           std::max(seconds, solver.request().seconds.value_or(0)));
    for (const RunRecord& run : workbench_.history().runs())
        if (run.overlaid)
            seconds = std::max(seconds, length(run.trace));
    // With room for a dot at the very end.
    return seconds > 0 ? 1.03 * seconds : workbench_.project().settings.seconds;
}

Scale ChartsPanel::timeOnShow() const {
    // Stretched, or the first steep drop and the short tabu phase would be slivers.
    return zoom_.value_or(Scale{0, wholeRun(), true});
}

std::vector<ChartContent> ChartsPanel::contents(const Colours& colours, const EjectionChain* selected) const {
    const Trace& trace = this->trace();
    return {penaltyChart(trace, overlaidRuns(), comparing(), colours),
            sharesChart(trace, colours),
            unplacedChart(trace, timeOnShow(), colours),
            tenureChart(trace, colours),
            chainChart(trace, selected, colours),
            annealingChart(trace, colours)};
}

void ChartsPanel::refresh() {
    if (!isVisible())
        return;
    const QString pace = describePace(trace(), workbench_.solver().active());
    if (finishedRun() == nullptr || workbench_.history().runs().size() < 2)
        pace_->setText(pace);
    else
        pace_->setText(pace.isEmpty() ? filled(tr("Run %1"), finishedRun()->number)
                                      : filled(tr("Run %1 · %2"), finishedRun()->number, pace));
    const std::vector<PhaseSpan> phases = phasesOf(trace());
    std::vector<ChartContent> all = contents(colours(), selectedChain());
    // An empty chart takes no room. If all are empty, the first stays to say how to fill it.
    bool last = true;
    for (std::size_t index = charts_.size(); index-- > 0;) {
        const bool shown = hasSomethingToDraw(all[index]) || (index == 0 && last);
        charts_[index]->setVisible(shown);
        if (shown)
            charts_[index]->display(std::move(all[index]), timeOnShow(), phases, std::exchange(last, false));
    }
}

void ChartsPanel::zoom(double from, double to) {
    constexpr double shortest = 0.002;
    if (to <= from || to - from >= wholeRun())
        zoom_.reset();
    else
        zoom_ = Scale{from, std::max(to, from + shortest)};
    refresh();
}

void ChartsPanel::zoomToPhase(Phase phase) {
    double from = std::numeric_limits<double>::max();
    double to = 0;
    for (const Progress& sample : trace().samples())
        if (sample.phase == phase) {
            from = std::min(from, sample.seconds);
            to = sample.seconds;
        }
    zoom(from, to);
}

const EjectionChain* ChartsPanel::selectedChain() const {
    return workbench_.playback().isOpen() ? &workbench_.playback().chain() : nullptr;
}

void ChartsPanel::selectChain(const EjectionChain* chain) {
    if (chain == nullptr)
        return;
    if (!chain->recording)
        Q_EMIT workbench_.status(tr("Only the latest chains of a long run are kept for playing back."));
    else if ((earlierRun() != nullptr ? earlierRun()->instance : workbench_.solver().request().instance) ==
             workbench_.project().instance)
        workbench_.playBack(*chain);
    else
        Q_EMIT workbench_.status(
            tr("The project's data was edited after this run, so its chains cannot be played back."));
}

void ChartsPanel::stepChain(int direction) {
    std::vector<const EjectionChain*> chains;
    for (const EjectionChain& chain : trace().chains())
        if (chain.recording)
            chains.push_back(&chain);
    if (direction < 0)
        std::reverse(chains.begin(), chains.end());
    const EjectionChain* selected = selectedChain();
    const auto next = std::find_if(chains.begin(), chains.end(), [&](const EjectionChain* chain) {
        return selected == nullptr || (chain->seconds - selected->seconds) * direction > 0;
    });
    if (!chains.empty())
        selectChain(next == chains.end() ? chains.front() : *next);
}

QStringList ChartsPanel::figureNotes() const {
    const Solver& solver = workbench_.solver();
    const RunRecord* run = finishedRun();
    QStringList notes{describeSize(*(run != nullptr ? run->instance : solver.request().instance))};
    if (!comparing())
        notes << (run != nullptr ? run->title() : describeSettings(solver.settings()))
              << describeProgress(trace().samples().back()) + QStringLiteral(" · ") +
                     describePace(trace(), false);
    const std::vector<const RunRecord*> overlaid = overlaidRuns();
    for (const RunRecord* other : overlaid)
        if (!other->trace.samples().empty())
            notes << filled(tr("Run %1 · %2"), other->number, other->title()) + QStringLiteral(" · ") +
                         describeProgress(other->trace.samples().back());
    if (overlaid.size() == 2)
        notes << describeDifferences(*overlaid.front(), *overlaid.back());
    return notes;
}

Figure ChartsPanel::figure(std::optional<std::size_t> only) const {
    // The other charts are of one run, and would not say which.
    if (comparing() && !only)
        only = 0;
    Figure figure{.title = filled(tr("The search on %1"), workbench_.document().title()),
                  .notes = figureNotes(),
                  .charts = contents(coloursFor(lightPalette()), nullptr),
                  .time = timeOnShow(),
                  .phases = phasesOf(trace())};
    // On paper there is nothing to click.
    figure.charts[chainChartIndex].explanation = tr("They shake a stuck search.");
    if (only)
        figure.charts = {figure.charts[*only]};
    std::erase_if(figure.charts, std::not_fn(hasSomethingToDraw));
    return figure;
}

void ChartsPanel::exportFigure(std::optional<std::size_t> only) {
    const QString path = chooseFileToSave(
        this, tr("Export the charts"), "charts.png",
        QStringList{tr("PNG picture (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF document (*.pdf)")}.join(
            ";;"));
    if (path.isEmpty() || trace().samples().empty())
        return;
    writeExport(path, formatFigure(figure(only), extensionOf(path)));
}

void ChartsPanel::exportNumbers() {
    const QString path =
        chooseFileToSave(this, tr("Export the charts"), "charts.csv", tr("CSV table (*.csv)"));
    if (path.isEmpty())
        return;
    writeExport(path, formatTrace(trace()));
}

void ChartsPanel::writeExport(const QString& path, const QByteArray& bytes) {
    runWithProgress(this, tr("Writing the file…"), [&, known = workbench_.document().files()](TaskControl&) {
        known.checkOutput(path, FileContent::Other);
        writeFile(path, bytes);
    });
}

void ChartsPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ChartsPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

void ChartsPanel::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(menu_->actions());
    for (std::size_t index = 0; index < charts_.size(); ++index) {
        // The menu takes the pointer, so the chart would never learn that it has left.
        charts_[index]->forgetPointer();
        if (charts_[index]->isVisible() && charts_[index]->geometry().contains(event->pos()) &&
            !trace().samples().empty())
            menu->addAction(tr("Export this chart a&lone…"), this, [this, index] { exportFigure(index); });
    }
    menu->popup(event->globalPos());
}

} // namespace slotwise::ui
