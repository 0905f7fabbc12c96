#include "ui/window/score_bar.h"

#include "core/rules/catalogue.h"
#include "core/text/rule_wording.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QEvent>
#include <QProgressBar>

namespace slotwise::ui {

ScoreBar::ScoreBar(Workbench& workbench)
    : workbench_(workbench), penalty_(plainLabel()), state_(new ElidedLabel), progress_(new QProgressBar) {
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
        return Figure{label, figure};
    };
    addFigure(penalty_, tr("Total penalty"), "penalty");
    for (Figure& part : parts_)
        part = addFigure(plainLabel(), {}, "penaltyPart");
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
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    connect(&workbench.scene(), &Scene::frameChanged, this, &ScoreBar::showScore);
    connect(&workbench.solver(), &Solver::progressed, this, &ScoreBar::showProgress);
    connect(&workbench, &Workbench::stateChanged, this, &ScoreBar::showProgress);
    showScore();
    showProgress();
}

void ScoreBar::showScore() {
    const Frame& frame = workbench_.scene().frame();
    const Score& score = frame.evaluation.score;
    penalty_->setText(toText(score.penalty));
    showParts();
    const bool begun = anyPlaced(frame.timetable);
    state_->setText(!begun ? tr("No timetable yet")
                           : (score.feasible() ? QStringLiteral("✓ ") : QStringLiteral("✗ ")) +
                                 describeState(score));
    QPalette ink;
    if (begun)
        ink.setColor(QPalette::WindowText, score.feasible() ? colours().series[0] : colours().broken);
    state_->setPalette(ink);
}

/// As many as leave the state its room, and then the rest as one.
void ScoreBar::showParts() {
    const Frame& frame = workbench_.scene().frame();
    std::vector<std::pair<QString, Penalty>> parts;
    for (const RuleKind* kind : catalogue()) {
        Penalty cost = 0;
        for (const RuleScore& rule : frame.evaluation.score.rules)
            cost += kind == frame.instance->rule(rule.rule).kind ? rule.cost : 0;
        if (cost > 0)
            parts.emplace_back(titleOf(*kind), cost);
    }
    std::stable_sort(parts.begin(), parts.end(),
                     [](const auto& a, const auto& b) { return a.second > b.second; });
    const auto fit = [&] {
        int room = width() - 26 * fontMetrics().height();
        for (const auto& [title, cost] : parts)
            room -= parts_.front().caption->fontMetrics().horizontalAdvance(title) + fontMetrics().height();
        return parts.size() <= parts_.size() && room >= 0;
    };
    while (parts.size() > 2 && !fit()) {
        parts[parts.size() - 2] = {tr("Others"), parts[parts.size() - 2].second + parts.back().second};
        parts.pop_back();
    }
    if (!fit())
        parts.clear();
    // By title, so that they do not trade places from step to step.
    const bool summed = !parts.empty() && parts.back().first == tr("Others");
    std::sort(parts.begin(), parts.end() - (summed ? 1 : 0));
    for (std::size_t index = 0; index < parts_.size(); ++index) {
        for (QLabel* label : {parts_[index].caption, parts_[index].value})
            label->setVisible(index < parts.size());
        if (index < parts.size()) {
            parts_[index].caption->setText(parts[index].first);
            parts_[index].value->setText(toText(parts[index].second));
        }
    }
}

void ScoreBar::showProgress() {
    const std::vector<Progress>& samples = workbench_.solver().trace().samples();
    const bool running = workbench_.searching() || workbench_.resumable();
    const Progress latest = samples.empty() ? Progress() : samples.back();
    QString text = running ? describeProgress(latest) : tr("No search is running");
    if (workbench_.resumable())
        text = filled(tr("Paused: %1"), text);
    else if (workbench_.state() == Workbench::State::Stopping)
        text = tr("Stopping…");
    progress_->setValue(running ? static_cast<int>(progress_->maximum() * latest.fraction) : 0);
    progress_->setFormat(progress_->fontMetrics().elidedText(text, Qt::ElideRight, progress_->width() - 8));
    progress_->update();
}

void ScoreBar::resizeEvent(QResizeEvent* /*event*/) {
    showParts();
    showProgress();
}

void ScoreBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        showScore();
}

} // namespace slotwise::ui
