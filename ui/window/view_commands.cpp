#include "ui/window/view_commands.h"

#include "core/text/language.h"
#include "ui/window/actions.h"
#include "ui/window/preferences.h"

#include <QActionGroup>
#include <QScreen>
#include <QSettings>

namespace slotwise::ui {
namespace {

constexpr double zoomStep = 1.5;

void addChoices(QMenu& menu, const QStringList& texts, qsizetype chosen,
                const std::function<void(int)>& choose) {
    auto* group = new QActionGroup(&menu);
    for (int index = 0; index < texts.size(); ++index) {
        QAction* action =
            group->addAction(menu.addAction(texts[index], &menu, [choose, index] { choose(index); }));
        action->setCheckable(true);
        action->setChecked(index == chosen);
    }
}

} // namespace

ViewCommands::ViewCommands(Workbench& workbench, Workspace& workspace, QMenu& menu, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window) {
    const auto addMode = [&](const char* name, const QString& text, const QKeySequence& keys, bool weeks) {
        addCommand(menu, name, text, keys, this, [&workbench, weeks] {
            workbench.scene().changeView([=](ViewChoice& view) { view.showsWeeks = weeks; });
        });
    };
    addMode("overview", tr("O&verview"), Qt::CTRL | Qt::Key_1, false);
    addMode("weeks", tr("&Weeks"), Qt::CTRL | Qt::Key_2, true);
    menu.addSeparator();
    addCommand(menu, "zoomIn", tr("Zoom &in"), {}, this, [this] {
        workspace_.grid().zoomBy(zoomStep);
    })->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    addCommand(menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut, this,
               [this] { workspace_.grid().zoomBy(1 / zoomStep); });
    addCommand(menu, "zoomFit", tr("&Usual size"), Qt::CTRL | Qt::Key_0, this,
               [this] { workspace_.grid().resetZoom(); });
    menu.addSeparator();
    const QSettings settings;
    const auto addPart = [&](const char* name, const QString& text, void (Workspace::*show)(bool)) {
        QAction* action = addCommand(menu, name, text, {}, this, [] {});
        action->setCheckable(true);
        action->setChecked(true);
        connect(action, &QAction::toggled, &workspace, show);
        return action;
    };
    workspace.restoreLayout(settings.value("layout/splitters").toList());
    charts_ = addPart("charts", tr("&Charts"), &Workspace::showCharts);
    panels_ = addPart("panels", tr("&Panels"), &Workspace::showPanels);
    panels_->setChecked(settings.value("layout/panels", true).toBool());
    // The charts take room only once there is a search to watch. A repair has nothing to chart.
    charts_->setChecked(!workbench.solver().trace().samples().empty());
    connect(&workbench, &Workbench::opened, this, [this] { charts_->setChecked(false); });
    connect(&workbench, &Workbench::searchStarted, this, [this, &workbench] {
        charts_->setChecked(charts_->isChecked() || !workbench.solver().request().repairOnly);
    });
    connect(&workspace, &Workspace::panelsNeeded, this, [this] { panels_->setChecked(true); });
    addCommand(menu, "resetLayout", tr("&Reset the layout"), {}, this, [this] {
        charts_->setChecked(true);
        panels_->setChecked(true);
        workspace_.resetLayout();
        workspace_.grid().resetZoom();
    });
    menu.addSeparator();
    addThemes(*menu.addMenu(tr("&Theme")));
    addLanguages(*menu.addMenu(tr("&Language")));

    if (window->restoreGeometry(settings.value("layout/window").toByteArray()))
        return;
    const QSize comfortable(1600, 900);
    const QSize screen = window->screen()->availableSize();
    window->resize(comfortable.boundedTo(screen));
    if (window->size() != comfortable)
        window->setWindowState(Qt::WindowMaximized);
}

void ViewCommands::addThemes(QMenu& menu) {
    addChoices(menu, {tr("As the system"), tr("Light"), tr("Dark")}, static_cast<int>(preferences::theme()),
               [](int index) {
                   preferences::setTheme(static_cast<Theme>(index));
                   applyTheme(static_cast<Theme>(index));
               });
}

void ViewCommands::addLanguages(QMenu& menu) {
    const QStringList codes = QStringList(QString()) + languageCodes();
    // Each in its own language, so that it can be found from any other.
    const QStringList names{tr("As the system"), QStringLiteral("English"),
                            QStringLiteral("Norsk bokmål (maskinoversatt)"),
                            QStringLiteral("Deutsch (maschinell übersetzt)")};
    addChoices(menu, names, codes.indexOf(preferences::language()), [this, codes](int index) {
        preferences::setLanguage(codes[index]);
        saveLayout();
        Q_EMIT languageChanged();
    });
}

void ViewCommands::saveLayout() const {
    QSettings settings;
    settings.setValue("layout/window", window_->saveGeometry());
    settings.setValue("layout/splitters", workspace_.layoutState());
    settings.setValue("layout/panels", panels_->isChecked());
}

} // namespace slotwise::ui
