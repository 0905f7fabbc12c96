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

ViewCommands::ViewCommands(Workspace& workspace, QMenu& menu, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window) {
    addCommand(menu, "zoomIn", tr("Zoom &in"), {}, this, [this] {
        workspace_.grid().zoomBy(zoomStep);
    })->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    addCommand(menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut, this,
               [this] { workspace_.grid().zoomBy(1 / zoomStep); });
    addCommand(menu, "zoomFit", tr("&Fit the week"), Qt::CTRL | Qt::Key_0, this,
               [this] { workspace_.grid().zoomToFit(); });
    menu.addSeparator();
    const QSettings settings;
    const auto addPart = [&](const char* name, const QString& text, void (Workspace::*show)(bool)) {
        QAction* action = addCommand(menu, name, text, {}, this, [] {});
        action->setCheckable(true);
        action->setChecked(true);
        connect(action, &QAction::toggled, &workspace, show);
        action->setChecked(settings.value(QStringLiteral("layout/") + name, true).toBool());
        return action;
    };
    workspace.restoreLayout(settings.value("layout/splitters").toList());
    charts_ = addPart("charts", tr("&Charts"), &Workspace::showCharts);
    panels_ = addPart("panels", tr("&Panels"), &Workspace::showPanels);
    connect(&workspace, &Workspace::panelsNeeded, this, [this] { panels_->setChecked(true); });
    addCommand(menu, "resetLayout", tr("&Reset the layout"), {}, this, [this] {
        charts_->setChecked(true);
        panels_->setChecked(true);
        workspace_.resetLayout();
        workspace_.grid().zoomToFit();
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
    for (const QAction* part : {charts_, panels_})
        settings.setValue("layout/" + part->objectName(), part->isChecked());
}

} // namespace slotwise::ui
