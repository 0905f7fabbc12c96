#include "ui/dialogs/export_preview.h"

#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QStackedLayout>
#include <QTableWidget>

namespace slotwise::ui {

ExportPreview::ExportPreview()
    : views_(new QStackedLayout(this)), pages_(new QWidget), page_(plainLabel()), where_(plainLabel()),
      previous_(button(tr("Previous"), this, [this] { turn(-1); })),
      next_(button(tr("Next"), this, [this] { turn(1); })), list_(new QTableWidget), message_(plainLabel()) {
    setMinimumSize(420, 320);
    page_->setObjectName("previewPage");
    page_->setAccessibleName(tr("Preview"));
    page_->setAlignment(Qt::AlignCenter);
    page_->setBackgroundRole(QPalette::Mid);
    page_->setAutoFillBackground(true);
    // The picture follows the label's size, and must not drive it.
    page_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    where_->setObjectName("previewPosition");
    pages_->setLayout(inColumn({{page_, 1}, inRow({previous_, Stretch(), where_, Stretch(), next_})}));
    list_->setAccessibleName(tr("Preview"));
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list_->setTabKeyNavigation(false);
    list_->verticalHeader()->hide();
    message_->setAlignment(Qt::AlignCenter);
    message_->setWordWrap(true);
    message_->setMargin(40);
    views_->addWidget(message_);
    views_->addWidget(pages_);
    views_->addWidget(list_);
    drawing_.failed = [this](const QString& cause) { showMessage(cause); };
}

void ExportPreview::showPages(const Project& project, const ExportOptions& options) {
    if (options.by != options_.by || options.only != options_.only || options.overview != options_.overview)
        position_ = {};
    project_ = project;
    options_ = options;
    views_->setCurrentWidget(pages_);
    requestPage();
}

void ExportPreview::showList(const ExportedWeeks& weeks) {
    constexpr int mostRows = 100;
    list_->setRowCount(0);
    list_->setColumnCount(0);
    weeks.forEachListRow(
        [this](const QStringList& cells) {
            if (list_->columnCount() == 0) {
                list_->setColumnCount(static_cast<int>(cells.size()));
                return list_->setHorizontalHeaderLabels(cells);
            }
            const int row = list_->rowCount();
            list_->insertRow(row);
            for (int column = 0; column < cells.size(); ++column)
                list_->setItem(row, column, new QTableWidgetItem(excerpt(cells[column])));
        },
        mostRows);
    list_->resizeColumnsToContents();
    views_->setCurrentWidget(list_);
}

void ExportPreview::showMessage(const QString& text) {
    message_->setText(text);
    views_->setCurrentWidget(message_);
}

void ExportPreview::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    if (views_->currentWidget() == pages_)
        requestPage();
}

void ExportPreview::turn(int step) {
    if (position_.page + step >= 0 && position_.page < pageCount_ - step)
        position_.page += step;
    else
        position_ = {position_.sheet + step, step > 0 ? 0 : limits::events};
    requestPage();
}

void ExportPreview::requestPage() {
    const QSize room = size() - QSize(16, 24 + next_->sizeHint().height());
    drawing_.start(
        [project = project_, options = options_, position = position_, pixels = room * devicePixelRatioF()] {
            return pictureOfPage(Publication(ExportedWeeks(project, options.by, options.only),
                                             options.overview, options.paper),
                                 position, pixels);
        },
        [this](const PagePicture& picture) { takePage(picture); });
}

void ExportPreview::takePage(const PagePicture& picture) {
    position_ = picture.position;
    pageCount_ = picture.pageCount;
    QPixmap pixmap = QPixmap::fromImage(picture.image);
    pixmap.setDevicePixelRatio(devicePixelRatioF());
    page_->setPixmap(pixmap);
    QStringList parts;
    if (picture.sheetCount > 1)
        parts << filled(tr("%1 of %2"), position_.sheet + 1, picture.sheetCount);
    if (pageCount_ > 1 || parts.isEmpty())
        parts << filled(Text::tr("Page %1 of %2"), position_.page + 1, pageCount_);
    where_->setText(parts.join(QStringLiteral(" · ")));
    previous_->setEnabled(position_.sheet > 0 || position_.page > 0);
    next_->setEnabled(position_.sheet + 1 < picture.sheetCount || position_.page + 1 < pageCount_);
}

} // namespace slotwise::ui
