#include "ui/window/score_bar.h"

#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QEvent>
#include <QProgressBar>

namespace slotwise::ui {

ScoreBar::ScoreBar(Workbench& workbench)
    : workbench_(workbench), penalty_(plainLabel()), state_(plainLabel()), progress_(new QProgressBar) {
    QBoxLayout* row = inRow({});
    row->setSpacing(fontMetrics().height());
    const auto addFigure = [&](QLabel* figure, const QString& caption, const char* name) {
        figure->setObjectName(name);
        figure->setAccessibleDescription(caption);
        figure->setFont(scaledFont(font(), 1.25, figure == penalty_));
        QLabel* label = hintLabel(caption);
        label->setWordWrap(false);
        label->setFont(scaledFont(font(), 0.88));
        QBoxLayout* column = inColumn({label, figure});
        column->setSpacing(0);
        row->addLayout(column);
    };
    addFigure(penalty_, tr("Total penalty"), "penalty");
    const std::array kinds{Problem::Kind::LastSlot, Problem::Kind::Serial, Problem::Kind::SingleDay};
    for (std::size_t index = 0; index < parts_.size(); ++index)
        addFigure(parts_[index] = plainLabel(), ruleName(kinds[index]), "penaltyPart");
    state_->setObjectName("state");
    state_->setFont(scaledFont(font(), 1, true));
    state_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->setAccessibleName(tr("Progress of the search"));
    progress_->setRange(0, 200);
    progress_->setFont(scaledFont(font(), 0.88));
    progress_->setFixedHeight(fontMetrics().height() + 4);
    QBoxLayout* right = inColumn({state_, progress_});
    right->setSpacing(1);
    row->addLayout(right, 1);
    setLayout(row);

    connect(&workbench.scene(), &Scene::frameChanged, this, &ScoreBar::showScore);
    connect(&workbench.solver(), &Solver::progressed, this, &ScoreBar::showProgress);
    connect(&workbench, &Workbench::runStateChanged, this, &ScoreBar::showProgress);
    showScore();
    showProgress();
}

void ScoreBar::showScore() {
    const Frame& frame = workbench_.scene().frame();
    const Score& score = frame.evaluation.score;
    const Weights& weights = frame.instance->weights();
    penalty_->setText(toText(score.penalty));
    parts_[0]->setText(toText(score.soft.lastSlot * weights.lastSlot));
    parts_[1]->setText(toText(score.soft.serial * weights.serial));
    parts_[2]->setText(toText(score.soft.singleDay * weights.singleDay));
    const bool begun = anyPlaced(frame.timetable);
    state_->setText(!begun ? tr("No timetable yet")
                           : (score.feasible() ? QStringLiteral("✓ ") : QStringLiteral("✗ ")) +
                                 describeState(score));
    QPalette ink;
    if (begun)
        ink.setColor(QPalette::WindowText, score.feasible() ? colours().series[0] : colours().broken);
    state_->setPalette(ink);
}

void ScoreBar::showProgress() {
    const std::vector<Progress>& samples = workbench_.solver().trace().samples();
    const Solver::State state = workbench_.runState();
    const bool running = state != Solver::State::Idle;
    const Progress latest = samples.empty() ? Progress() : samples.back();
    QString text = running ? describeProgress(latest) : tr("No search is running");
    if (state == Solver::State::Paused)
        text = filled(tr("Paused: %1"), text);
    else if (state == Solver::State::Stopping)
        text = tr("Stopping…");
    progress_->setValue(running ? static_cast<int>(progress_->maximum() * latest.fraction) : 0);
    progress_->setFormat(text);
    progress_->update();
}

void ScoreBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        showScore();
}

} // namespace slotwise::ui
