#include "ui/grid/tray.h"

#include "core/text/wording.h"
#include "ui/common/theme.h"
#include "ui/grid/cell_marks.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace slotwise::ui {
namespace {

class ChipDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QColor colour = option.state.testFlag(QStyle::State_Selected)
                                  ? option.palette.highlight().color()
                                  : colours().penalty[0];
        painter->fillRect(option.rect, colour);
        painter->setPen(inkOn(colour));
        painter->drawText(option.rect, Qt::AlignCenter,
                          option.fontMetrics.elidedText(index.data().toString().simplified(), Qt::ElideMiddle,
                                                        option.rect.width() - 6));
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override {
        return {8 * option.fontMetrics.height(), option.fontMetrics.height() + 4};
    }
};

} // namespace

Tray::Tray(Scene& scene)
    : scene_(scene),
      rows_(new RowsModel({{.value = [this](int row) { return nameOf(scene_.instance(), events_[row]); }}},
                          this)) {
    setObjectName("tray");
    setAccessibleName(tr("Unplaced events"));
    setModel(rows_);
    setItemDelegate(new ChipDelegate(this));
    setFlow(LeftToRight);
    setUniformItemSizes(true);
    setSpacing(2);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    horizontalScrollBar()->setStyleSheet("QScrollBar { height: 9px }");
    setFixedHeight(fontMetrics().height() + 19);
    connect(&scene, &Scene::instanceChanged, this, &Tray::listEvents);
    connect(&scene, &Scene::frameChanged, this, &Tray::listEvents);
    connect(&scene, &Scene::selectionChanged, this, &Tray::showSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!syncing_ && !selected.isEmpty())
                    scene_.select({eventAt(selected.indexes().first())});
            });
    listEvents();
}

void Tray::listEvents() {
    const QScopedValueRollback guard(syncing_, true);
    events_.clear();
    for (const EventId event : scene_.instance().eventIds())
        if (!scene_.frame().timetable[event].valid())
            events_.push_back(event);
    rows_->setRowCount(count());
    showSelection();
}

void Tray::showSelection() {
    const QScopedValueRollback guard(syncing_, true);
    const auto found = std::find(events_.begin(), events_.end(), scene_.current());
    if (found == events_.end())
        clearSelection();
    else
        selectionModel()->setCurrentIndex(rows_->index(static_cast<int>(found - events_.begin()), 0),
                                          QItemSelectionModel::ClearAndSelect);
}

void Tray::setInviting(bool inviting) {
    if (std::exchange(inviting_, inviting) != inviting)
        viewport()->update();
}

void Tray::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    if (events_.empty())
        painter.drawText(viewport()->rect().adjusted(8, 0, 0, 0), Qt::AlignVCenter,
                         tr("None. Drag an event here to take it out of the timetable."));
    if (inviting_)
        paintFrame(painter, viewport()->rect(), palette().highlight().color(), 3);
}

} // namespace slotwise::ui
