#include "ui/editors/project_editor.h"

#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editors/item_pages.h"
#include "ui/editors/rules_page.h"
#include "ui/editors/week_page.h"

#include <QAction>
#include <QTabWidget>
#include <QToolButton>

namespace slotwise::ui {

ProjectEditor::ProjectEditor(Workbench& workbench, const QList<QAction*>& undoActions, QWidget* parent)
    : QDialog(parent) {
    setWindowTitle(tr("Project data"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(62 * fontMetrics().height(), 37 * fontMetrics().height());
    QLabel* refusal = plainLabel();
    refusal->setObjectName("refusal");
    refusal->setWordWrap(true);
    refusal->setFont(scaledFont(font(), 1, true));
    auto pages = createItemPages(workbench);
    pages.emplace_back(tr("Week and term"), new WeekPage(workbench));
    pages.emplace_back(tr("Weights and orderings"), new RulesPage(workbench));
    auto* tabs = new QTabWidget;
    tabs->setObjectName("editorPages");
    for (const auto& [title, page] : pages) {
        tabs->addTab(page, title);
        page->reload();
        connect(&workbench.document(), &Document::changed, page, &EditorPage::reload);
        connect(page, &EditorPage::refused, refusal, &QLabel::setText);
    }
    QBoxLayout* foot = inRow({});
    for (QAction* action : undoActions) {
        auto* tool = new QToolButton;
        tool->setDefaultAction(action);
        tool->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        foot->addWidget(tool);
    }
    foot->addWidget(refusal, 1);
    foot->addWidget(button(tr("&Close"), this, [this] { close(); }));
    setLayout(inColumn({{tabs, 1}, foot}, 8));
    connect(&workbench, &Workbench::opened, this, &QWidget::close);
}

} // namespace slotwise::ui
