#include "ui/dialogs/why_dialog.h"

#include "core/text/fault_wording.h"
#include "core/text/text.h"
#include "core/why/remedy_wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QProgressBar>
#include <QScrollArea>
#include <QTimer>

namespace slotwise::ui {
namespace {

QLabel* wrappedSentence(const char* name, const QString& text = {}) {
    QLabel* label = plainLabel(text);
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

} // namespace

WhyDialog::WhyDialog(Workbench& workbench, QWidget* parent)
    : QDialog(parent), workbench_(workbench), project_(workbench.project()),
      verdict_(wrappedSentence("verdict")), proof_(wrappedSentence("proof")), list_(new QScrollArea),
      progress_(new QProgressBar), stop_(button(tr("&Stop"), this, [this] { control_.stop(); })),
      poll_(new QTimer(this)) {
    setWindowTitle(tr("Why not?"));
    verdict_->setFont(scaledFont(font(), 1, true));
    list_->setWidgetResizable(true);
    list_->setBackgroundRole(QPalette::Base);
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Time used"));
    QPushButton* close = button(tr("Close"), this, [this] { reject(); });
    setLayout(inColumn(
        {verdict_,
         proof_,
         {list_, 1},
         hintLabel(tr("Each remedy comes with a complete timetable, and Apply takes both as one "
                      "undo step. Re-optimise afterwards to meet the wishes.") +
                   ' ' + tr("A must that gives way for some people is split, and lists the others by name.")),
         inRow({{progress_, 4}, Stretch(), stop_, close})},
        10));
    resize(720, 400);
    showFindings({});
    start();
}

WhyDialog::~WhyDialog() {
    control_.stop();
}

void WhyDialog::start() {
    const std::optional<std::int64_t> iterations = workbench_.iterationLimit;
    why::Request request{project_, iterations ? std::nullopt : std::optional(project_.settings.seconds),
                         iterations, project_.settings.seed};
    job_.failed = [this](const QString& cause) {
        showEnd();
        verdict_->setText(filled(Text::tr("This could not be done: %1"), cause));
    };
    job_.start(
        [this, request = std::move(request)] {
            return why::findRemedies(request, control_, [this](const why::Findings& findings) {
                const std::scoped_lock lock(mutex_);
                latest_ = findings;
            });
        },
        [this](const why::Findings& findings) {
            showEnd();
            showFindings(findings);
        });
    connect(poll_, &QTimer::timeout, this, &WhyDialog::showLatest);
    poll_->start(100);
}

void WhyDialog::showLatest() {
    std::unique_lock lock(mutex_);
    const std::optional<why::Findings> findings = std::exchange(latest_, {});
    lock.unlock();
    if (findings)
        showFindings(*findings);
}

void WhyDialog::showFindings(const why::Findings& findings) {
    constexpr int longestProof = 600;
    const Instance& instance = *project_.instance;
    verdict_->setText(why::verdictOf(findings));
    const QString proof = findings.proofs.empty() ? describe(findings.pinConflicts, instance).value(0)
                                                  : describe(findings.proofs.front(), instance);
    proof_->setText(!proof.isEmpty() || findings.remedies.size() < 2
                        ? shortened(proof, longestProof)
                        : tr("Any one of these remedies is enough."));
    proof_->setVisible(!proof_->text().isEmpty());
    progress_->setValue(static_cast<int>(findings.fraction * progress_->maximum()));
    if (findings.remedies != listed_) {
        listed_ = findings.remedies;
        listRemedies();
    }
}

void WhyDialog::showEnd() {
    poll_->stop();
    progress_->hide();
    stop_->hide();
}

void WhyDialog::listRemedies() {
    QBoxLayout* rows = inColumn({}, 10);
    for (const why::Remedy& remedy : listed_) {
        const QString sentence = why::describe(remedy, project_);
        QPushButton* apply = button(tr("Apply"), this, [this, remedy] { this->apply(remedy); });
        apply->setAccessibleDescription(sentence);
        rows->addLayout(inRow({{wrappedSentence("remedy", sentence), 1}, apply}));
        if (const auto moves = static_cast<int>(differences(project_.timetable, remedy.timetable).size());
            moves > 0 && anyPlaced(project_.timetable))
            rows->addWidget(hintLabel(tr("%n event(s) would move.", nullptr, moves)));
        auto* line = new QFrame;
        line->setFrameShape(QFrame::HLine);
        line->setForegroundRole(QPalette::Mid);
        rows->addWidget(line);
    }
    rows->addStretch();
    list_->setWidget(widgetWith(rows));
}

void WhyDialog::apply(const why::Remedy& remedy) {
    control_.stop();
    workbench_.edit(tr("Apply a remedy"),
                    [&](Project& project) { project = why::remedied(project, remedy); });
    std::vector<Move> moves = differences(project_.timetable, remedy.timetable);
    if (anyPlaced(project_.timetable) && !moves.empty()) {
        const QString moved = Text::tr("%n event(s) moved.", nullptr, static_cast<int>(moves.size()));
        workbench_.scene().setChanges({tr("Apply a remedy") + ": " + moved, std::move(moves)});
    }
    Q_EMIT workbench_.status(filled(tr("Applied: %1"), why::describe(remedy, project_)));
    accept();
}

} // namespace slotwise::ui
