#include "ui/charts/charts_panel.h"

#include "core/io/files.h"
#include "core/io/trace_csv.h"
#include "core/model/lists.h"
#include "ui/charts/chart_contents.h"
#include "ui/common/blocking_job.h"
#include "ui/dialogs/file_choosers.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QVBoxLayout>

namespace slotwise::ui {

ChartsPanel::ChartsPanel(Workbench& workbench)
    : workbench_(workbench), menu_(new QMenu(tr("&Charts"), this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    const std::array names{"penaltyChart", "tenureChart", "chainChart", "annealingChart"};
    const std::array shares{14, 8, 8, 10};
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
    TimeChart* chains = charts_[2];
    chains->describe = [this](double seconds) {
        const EjectionChain* chain = nearestChain(trace(), seconds);
        return chain != nullptr ? describeChain(*chain) : QString();
    };
    connect(chains, &TimeChart::clicked, this, [this](double seconds) {
        const EjectionChain* chain = nearestChain(trace(), seconds);
        selectChain(chain == selectedChain() ? nullptr : chain);
    });
    connect(&workbench.solver(), &Solver::progressed, this, [this] {
        if (trace().samples().empty())
            zoom_.reset();
        refresh();
    });
    connect(&workbench, &Workbench::stateChanged, this, &ChartsPanel::refresh);
    connect(&workbench.history(), &History::changed, this, &ChartsPanel::refresh);
    connect(&workbench.scene(), &Scene::pathChanged, this, [this] {
        if (std::exchange(selectedAt_, std::nullopt))
            refresh();
    });
    buildMenu();
}

void ChartsPanel::buildMenu() {
    QAction* whole = menu_->addAction(tr("Show the &whole run"), this, [this] { zoom(0, 0); });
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
    QAction* picture = menu_->addAction(tr("Export as a pi&cture…"), this,
                                        [this] { exportAs("png", tr("PNG picture (*.png)")); });
    QAction* figures = menu_->addAction(tr("Export the &figures…"), this,
                                        [this] { exportAs("csv", tr("CSV table (*.csv)")); });
    picture->setObjectName("exportChartPicture");
    figures->setObjectName("exportChartFigures");
    const auto enable = [=, this] {
        const Trace& trace = this->trace();
        const auto ran = [&](Phase phase) {
            return std::any_of(trace.samples().begin(), trace.samples().end(),
                               [&](const Progress& sample) { return sample.phase == phase; });
        };
        tabu->setEnabled(ran(Phase::Tabu));
        annealing->setEnabled(ran(Phase::Anneal));
        for (QAction* action : {next, previous})
            action->setEnabled(!trace.chains().empty());
        for (QAction* action : {whole, picture, figures})
            action->setEnabled(!trace.samples().empty());
    };
    connect(&workbench_.solver(), &Solver::progressed, this, enable);
    connect(&workbench_.history(), &History::changed, this, enable);
    enable();
}

const RunRecord* ChartsPanel::earlierRun() const {
    if (workbench_.solver().active() || !workbench_.solver().request().repairOnly)
        return nullptr;
    const auto& runs = workbench_.history().runs();
    const auto run =
        std::find_if(runs.rbegin(), runs.rend(), [](const RunRecord& record) { return !record.repair; });
    return run == runs.rend() ? nullptr : &*run;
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
    if (solver.active())
        seconds = std::min(std::exp2(std::ceil(std::log2(seconds + 1))),
                           std::max(seconds, solver.request().seconds.value_or(0)));
    for (const RunRecord& run : workbench_.history().runs())
        if (run.overlaid)
            seconds = std::max(seconds, length(run.trace));
    return seconds > 0 ? seconds : workbench_.project().settings.seconds;
}

void ChartsPanel::refresh() {
    if (!isVisible())
        return;
    const Trace& trace = this->trace();
    // Stretched, or the first steep drop and the short tabu phase would be slivers.
    const Scale time = zoom_.value_or(Scale{0, wholeRun(), true});
    const std::vector<PhaseSpan> phases = phasesOf(trace);
    std::array contents{penaltyChart(trace, workbench_.history()), tenureChart(trace),
                        chainChart(trace, selectedChain()), annealingChart(trace)};
    // An empty chart takes no room. The first stays, to say how to fill it.
    bool namesTimes = true;
    for (std::size_t index = charts_.size(); index-- > 0;) {
        const bool shown = index == 0 || anyOf(contents[index].curves, [](const Curve& curve) {
                               return curve.points.size() >= (curve.style == Curve::Style::Dots ? 1 : 2);
                           });
        charts_[index]->setVisible(shown);
        if (shown)
            charts_[index]->display(std::move(contents[index]), time, phases,
                                    std::exchange(namesTimes, false));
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
    const EjectionChain* chain = selectedAt_ ? nearestChain(trace(), *selectedAt_) : nullptr;
    return chain != nullptr && chain->seconds == selectedAt_ ? chain : nullptr;
}

void ChartsPanel::selectChain(const EjectionChain* chain) {
    // The chain's places mean nothing on an instance that was edited since.
    const bool drawable =
        chain != nullptr &&
        (earlierRun() != nullptr ? earlierRun()->instance : workbench_.solver().request().instance) ==
            workbench_.project().instance;
    workbench_.scene().setPath(drawable ? chain->moves : std::vector<Move>());
    selectedAt_ = chain != nullptr ? std::optional(chain->seconds) : std::nullopt;
    if (drawable)
        Q_EMIT workbench_.status(describeChain(*chain) + ' ' +
                                 tr("The grid shows where it put its events, with arrows for the last steps. "
                                    "Click the chain again to hide them."));
    refresh();
}

void ChartsPanel::stepChain(int direction) {
    const std::vector<EjectionChain>& chains = trace().chains();
    if (chains.empty())
        return;
    const EjectionChain* selected = selectedChain();
    const std::ptrdiff_t index =
        selected != nullptr ? selected - chains.data() + direction : std::min(direction, 0);
    selectChain(&chains[(index + std::ssize(chains)) % std::ssize(chains)]);
}

void ChartsPanel::exportAs(const QString& extension, const QString& filter) {
    const QString path = chooseFileToSave(this, tr("Export the charts"), "charts." + extension, filter);
    if (path.isEmpty())
        return;
    const QImage picture = grab().toImage();
    const Trace trace = this->trace();
    runWithProgress(this, tr("Writing the file…"), [&](Task&) {
        if (extension == "csv")
            writeFile(path, formatTrace(trace));
        else
            writeFile(path, [&](QIODevice& out) { picture.save(&out, "PNG"); });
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
    menu_->popup(event->globalPos());
}

} // namespace slotwise::ui
