#include "ui/window/main_window.h"

#include "core/text/wording.h"
#include "ui/common/blocking_job.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/window/edit_commands.h"
#include "ui/window/finder.h"
#include "ui/window/help_commands.h"
#include "ui/window/search_commands.h"
#include "ui/window/search_controls.h"
#include "ui/window/start_page.h"
#include "ui/window/view_commands.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace slotwise::ui {
namespace {

QStringList localFiles(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace

MainWindow::MainWindow(Workbench& workbench)
    : workbench_(workbench), files_(new FileCommands(workbench, *menuBar()->addMenu(tr("&File")), this)),
      pages_(new QStackedWidget), finder_(new Finder(workbench.scene())) {
    auto* edit = new EditCommands(workbench, *menuBar()->addMenu(tr("&Edit")), this);
    auto* search = new SearchCommands(workbench, *menuBar()->addMenu(tr("&Search")), this);
    workspace_ = new Workspace(workbench);
    view_ = new ViewCommands(workbench, *workspace_, *menuBar()->addMenu(tr("&View")), this);
    menuBar()->addMenu(workspace_->charts().menu());
    addHelpCommands(*menuBar()->addMenu(tr("&Help")), this);
    buildToolBar(*search);
    pages_->addWidget(new StartPage(*files_));
    pages_->addWidget(workspace_);
    setCentralWidget(pages_);
    setAcceptDrops(true);
    buildStatusBar();
    workbench.runLong = [](const QString& label, const std::function<void(TaskControl&)>& work) {
        runWithProgress(nullptr, label, work);
    };

    GridView* grid = &workspace_->grid();
    grid->setContextMenuPolicy(Qt::ActionsContextMenu);
    grid->addActions(edit->selectionActions());
    connect(files_, &FileCommands::editorRequested, edit, [edit] { edit->showEditor(); });
    connect(edit, &EditCommands::snapshotRequested, workspace_, &Workspace::takeSnapshot);
    connect(edit, &EditCommands::findRequested, finder_, qOverload<>(&QWidget::setFocus));
    connect(finder_, &Finder::found, this, [this, grid] {
        grid->setFocus();
        workspace_->showEventPanel();
    });
    connect(view_, &ViewCommands::languageChanged, this, &MainWindow::languageChanged);
    connect(&workbench.document(), &Document::stateChanged, this, &MainWindow::showDocument);
    connect(&workbench, &Workbench::opened, grid, qOverload<>(&QWidget::setFocus));
    showDocument();
}

/// A held event is let go while all the views that hear of it still exist.
MainWindow::~MainWindow() {
    workspace_->cancelDrag();
}

QAction* MainWindow::command(const char* name) const {
    return findChild<QAction*>(name);
}

void MainWindow::buildToolBar(const SearchCommands& search) {
    toolBar_ = addToolBar(tr("Commands"));
    toolBar_->setMovable(false);
    toolBar_->toggleViewAction()->setVisible(false);
    toolBar_->setIconSize(QSize(18, 18));
    const auto addGroup = [&](std::initializer_list<const char*> names, Qt::ToolButtonStyle style) {
        for (const char* name : names) {
            toolBar_->addAction(command(name));
            static_cast<QToolButton*>(toolBar_->widgetForAction(command(name)))->setToolButtonStyle(style);
        }
        toolBar_->addSeparator();
    };
    addGroup({"open", "save", "undo", "redo"}, Qt::ToolButtonIconOnly);
    toolBar_->addWidget(engineBox(workbench_.document()));
    toolBar_->addWidget(timeLimitBox(workbench_.document()));
    addGroup({"solve", "pause", "step", "stop"}, Qt::ToolButtonTextBesideIcon);
    addGroup({"repair", "reoptimise"}, Qt::ToolButtonTextBesideIcon);
    addGroup({"data"}, Qt::ToolButtonTextBesideIcon);
    addGroup({"export", "zoomOut", "zoomIn"}, Qt::ToolButtonIconOnly);
    auto* reoptimise = static_cast<QToolButton*>(toolBar_->widgetForAction(command("reoptimise")));
    reoptimise->setMenu(search.waysMenu());
    reoptimise->setPopupMode(QToolButton::MenuButtonPopup);
    toolBar_->addWidget(finder_);
}

void MainWindow::buildStatusBar() {
    constexpr int messageMilliseconds = 20'000;
    auto* message = new ElidedLabel;
    auto* expiry = new QTimer(this);
    message->setObjectName("status");
    expiry->setSingleShot(true);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(message, 1);
    // The size is what the bar says while there is nothing else to say.
    const auto show = [this, message](const QString& text) {
        message->setText(text.isEmpty() && workbench_.isOpen() ? describeSize(workbench_.scene().instance())
                                                               : text.simplified());
    };
    connect(&workbench_, &Workbench::status, this, [show, expiry](const QString& text) {
        show(text);
        expiry->start(messageMilliseconds);
    });
    connect(expiry, &QTimer::timeout, this, [show] { show({}); });
    connect(&workbench_.scene(), &Scene::instanceChanged, this, [show] { show({}); });
    show({});
}

/// Words give way to icons where the window is narrow, so that no command hides.
void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
    for (const bool shown : {true, false})
        for (const char* name : {"step", "stop", "pause", "reoptimise", "data", "repair"})
            if (shown || toolBar_->sizeHint().width() > width()) {
                static_cast<QToolButton*>(toolBar_->widgetForAction(command(name)))
                    ->setToolButtonStyle(shown ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
                toolBar_->layout()->invalidate();
            }
}

void MainWindow::showDocument() {
    pages_->setCurrentIndex(workbench_.isOpen() ? 1 : 0);
    toolBar_->setVisible(workbench_.isOpen());
    setWindowTitle(workbench_.isOpen() ? workbench_.document().title().replace("[*]", "[*][*]") + "[*]"
                                       : QString());
    setWindowModified(workbench_.isOpen() && workbench_.document().modified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayDiscard());
    if (!event->isAccepted())
        return;
    view_->saveLayout();
    workbench_.close();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!localFiles(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, since the program that the file came from waits for this to return.
    QTimer::singleShot(0, this, [this, paths = localFiles(*event->mimeData())] { files_->open(paths); });
}

} // namespace slotwise::ui
