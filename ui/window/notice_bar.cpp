#include "ui/window/notice_bar.h"

#include "core/io/open.h"
#include "core/text/fault_wording.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QPainter>

namespace slotwise::ui {

NoticeBar::NoticeBar(Workbench& workbench) : workbench_(workbench), text_(plainLabel()) {
    text_->setObjectName("notice");
    text_->setWordWrap(true);
    // A copy is called, since acting replaces the notice.
    action_ = button({}, this, [this] { std::function<void()>{act_}(); });
    action_->setObjectName("noticeAction");
    setLayout(inRow({{text_, 1},
                     action_,
                     why_ = button(tr("Why not?"), this, [this] { Q_EMIT workbench_.remediesRequested(); }),
                     dismiss_ = button(tr("Dismiss"), this,
                                       [this] {
                                           proofsDismissed_ = proofsDismissed_ || latest_.text.isEmpty();
                                           latest_ = {};
                                           refresh();
                                       })},
                    4));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(&workbench, &Workbench::notice, this, [this](const Notice& notice) {
        latest_ = notice;
        refresh();
    });
    connect(&workbench, &Workbench::proofsChanged, this, [this] {
        proofsDismissed_ = false;
        // That the instance is impossible matters more than any advice on solving it.
        if (!workbench_.proofs().empty())
            latest_ = {};
        refresh();
    });
    connect(&workbench, &Workbench::stateChanged, this, &NoticeBar::refresh);
    // The proof is all that is said when that search ends.
    connect(&workbench, &Workbench::searchStarted, this, [this] { proofsDismissed_ = false; });
    refresh();
}

void NoticeBar::refresh() {
    Notice shown = latest_;
    const std::vector<Proof>& proofs = workbench_.proofs();
    if (shown.text.isEmpty() && !proofs.empty() && !proofsDismissed_)
        shown = {filled(Text::tr("No complete timetable exists. %1"),
                        describe(proofs.front(), workbench_.scene().instance())),
                 tr("Show %n reason(s)", nullptr, static_cast<int>(proofs.size())),
                 [this] { Q_EMIT workbench_.problemsRequested(); }, true};
    dismiss_->setVisible(!shown.text.isEmpty());
    if (const Project& project = workbench_.project(); shown.text.isEmpty() && !project.omissions.empty())
        shown = {filled(Text::tr("Left out of the FET file: %1."), listOmissions(project)),
                 tr("Forget this list"), [this] {
                     workbench_.edit(tr("Forget this list"),
                                     [](Project& edited) { edited.omissions.clear(); });
                 }};
    text_->setToolTip(plainToolTip(shown.text));
    constexpr int longestText = 400;
    text_->setText(shortened(shown.text.simplified(), longestText));
    action_->setText(plainMenuText(shortened(shown.action, 60)));
    action_->setVisible(!shown.action.isEmpty());
    why_->setVisible(shown.incomplete && workbench_.state() == Workbench::State::Idle);
    act_ = shown.act;
    setVisible(!shown.text.isEmpty());
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), colours().notice);
}

} // namespace slotwise::ui
