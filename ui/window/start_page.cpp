#include "ui/window/start_page.h"

#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QCommandLinkButton>
#include <QFileInfo>
#include <QListWidget>

namespace slotwise::ui {

StartPage::StartPage(FileCommands& files) : recent_(new QListWidget) {
    QLabel* logo = plainLabel();
    logo->setPixmap(QApplication::windowIcon().pixmap(64));
    QLabel* title = plainLabel(QApplication::applicationDisplayName());
    title->setFont(scaledFont(font(), 2.4, true));
    QBoxLayout* column = inColumn(
        {Stretch(),
         inRow({logo,
                {inColumn(
                     {title, hintLabel(tr("Course timetables that students and teachers can live with."))}),
                 1}})});
    column->addSpacing(fontMetrics().height());
    const auto offer = [&](const char* icon, const QString& text, const QString& description,
                           const std::function<void()>& run) {
        auto* link = new QCommandLinkButton(text, description);
        link->setObjectName(icon);
        link->setIcon(themedIcon(icon));
        link->setFixedHeight(15 * fontMetrics().height() / 4);
        connect(link, &QPushButton::clicked, &files, run);
        column->addWidget(link);
    };
    offer("solve", tr("Try the sample"),
          tr("Watch an invented faculty with labs, groups and rules being solved."),
          [&files] { files.openSample(); });
    offer("reoptimise", tr("Try the competition sample"),
          tr("400 events in the style of the timetabling competitions."),
          [&files] { files.openSample(true); });
    offer("import", tr("Import spreadsheets"),
          tr("Start from your tables of courses and rooms, or of enrolments."),
          [&files] { files.importTables(); });
    offer("open", tr("Open a file"), tr("A Slotwise project, a FET file, or a competition instance."),
          [&files] { files.chooseAndOpen(); });
    offer("data", tr("Start from nothing"), tr("Type in courses, groups and rooms."),
          [&files] { files.createProject(); });

    recent_->setAccessibleName(tr("Recent files"));
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    recent_->setSpacing(2);
    recent_->setMaximumHeight(10 * fontMetrics().height());
    const auto openRecent = [&files](const QListWidgetItem* item) {
        files.open({item->data(Qt::UserRole).toString()});
    };
    connect(recent_, &QListWidget::itemClicked, &files, openRecent);
    connect(recent_, &QListWidget::itemActivated, &files, [this, openRecent](const QListWidgetItem* item) {
        // A double click has opened it already.
        if (isVisible() && QApplication::mouseButtons() == Qt::NoButton)
            openRecent(item);
    });
    recentArea_ = widgetWith(inColumn({hintLabel(tr("Recent files")), recent_}));
    column->addWidget(recentArea_);
    column->addStretch(1);
    QWidget* middle = widgetWith(column);
    middle->setFixedWidth(46 * fontMetrics().height());
    setLayout(inRow({Stretch(), middle, Stretch()}));
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    recent_->clear();
    for (const QString& path : preferences::recentFiles()) {
        auto* item = new QListWidgetItem(
            filled(QStringLiteral("%1  —  %2"), QFileInfo(path).fileName(), QFileInfo(path).path()), recent_);
        item->setData(Qt::UserRole, path);
    }
    recentArea_->setVisible(recent_->count() > 0);
}

} // namespace slotwise::ui
