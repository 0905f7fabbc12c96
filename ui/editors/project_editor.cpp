#include "ui/editors/project_editor.h"

#include "core/model/lists.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editors/item_pages.h"
#include "ui/editors/rules_page.h"
#include "ui/editors/term_page.h"
#include "ui/editors/week_page.h"

#include <QAction>
#include <QScreen>
#include <QTabWidget>
#include <QToolButton>

namespace slotwise::ui {

ProjectEditor::ProjectEditor(Workbench& workbench, const QList<QAction*>& undoActions, QWidget* parent)
    : QDialog(parent), workbench_(workbench), tabs_(new QTabWidget), courses_(pages::courses(workbench)),
      events_(pages::events(workbench)), rules_(new RulesPage(workbench)) {
    setWindowTitle(tr("Project data"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(80 * fontMetrics().height(), 42 * fontMetrics().height())
               .boundedTo(screen()->availableSize() - QSize(20, 60)));
    ItemPage* teachers = pages::teachers(workbench);
    auto* week = new WeekPage(workbench);
    connect(rules_, &RulesPage::closedTimesRequested, this,
            [this, teachers] { tabs_->setCurrentWidget(teachers); });
    connect(rules_, &RulesPage::breaksRequested, this, [this, week] { tabs_->setCurrentWidget(week); });
    QLabel* refusal = plainLabel();
    refusal->setObjectName("refusal");
    refusal->setWordWrap(true);
    refusal->setFont(scaledFont(font(), 1, true));
    tabs_->setObjectName("editorPages");
    for (const auto& [title, page] : std::initializer_list<std::pair<QString, EditorPage*>>{
             {items::courses().title, courses_},
             {items::groups().title, pages::groups(workbench)},
             {items::rooms().title, pages::rooms(workbench)},
             {items::teachers().title, teachers},
             {tr("Week"), week},
             {tr("Rules"), rules_},
             {tr("Term"), new TermPage(workbench)},
             {items::events().title, events_},
             {items::students().title, pages::students(workbench)},
             {items::buildings().title, pages::buildings(workbench)},
             {items::features().title, pages::features(workbench)},
             {items::kinds().title, pages::kinds(workbench)}}) {
        tabs_->addTab(page, title);
        page->reload();
        connect(page, &EditorPage::refused, refusal, &QLabel::setText);
    }
    if (const InstanceData& data = workbench.project().instance->data();
        data.courses.empty() && !data.events.empty())
        tabs_->setCurrentWidget(events_);
    // So that one can type at once.
    connect(tabs_, &QTabWidget::currentChanged, this, [this, refusal] {
        refusal->clear();
        tabs_->currentWidget()->setFocus();
    });
    QBoxLayout* foot = inRow({});
    for (QAction* action : undoActions) {
        auto* tool = new QToolButton;
        tool->setDefaultAction(action);
        tool->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        foot->addWidget(tool);
    }
    foot->addWidget(refusal, 1);
    foot->addWidget(button(tr("Close and &solve"), this, [this] {
        close();
        Q_EMIT workbench_.solveRequested();
    }));
    foot->addWidget(button(tr("&Close"), this, [this] { close(); }));
    setLayout(inColumn({{tabs_, 1}, foot}, 8));
    tabs_->currentWidget()->setFocus();
    connect(&workbench, &Workbench::opened, this, &QWidget::close);
}

void ProjectEditor::revealEvent(EventId event) {
    if (const std::vector<EventId>& selection = workbench_.scene().selection();
        selection.size() > 1 && contains(selection, event)) {
        tabs_->setCurrentWidget(events_);
        events_->select({selection.begin(), selection.end()});
        return;
    }
    const CourseId course = workbench_.project().instance->event(event).course;
    ItemPage* page = course.valid() ? courses_ : events_;
    tabs_->setCurrentWidget(page);
    page->select({course.valid() ? int{course} : int{event}}, event);
}

void ProjectEditor::revealRule(RuleId rule) {
    tabs_->setCurrentWidget(rules_);
    rules_->select(rule);
}

} // namespace slotwise::ui
