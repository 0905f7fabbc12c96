#include "ui/editors/slot_picker.h"

#include "core/text/wording.h"
#include "ui/common/theme.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace slotwise::ui {

SlotPicker::SlotPicker(const QString& title, QString mark) : mark_(std::move(mark)) {
    setObjectName("slots");
    setAccessibleName(title);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    horizontalHeader()->setMinimumSectionSize(3 * fontMetrics().height());
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()})
        connect(header, &QHeaderView::sectionClicked, this, &SlotPicker::toggleSelected);
}

void SlotPicker::display(const Week& week, const SlotSet& marked) {
    marked_ = marked;
    setColumnCount(week.dayCount());
    setRowCount(week.periodCount());
    for (int day = 0; day < week.dayCount(); ++day)
        setHorizontalHeaderItem(day, new QTableWidgetItem(dayName(week, day, QLocale::ShortFormat)));
    for (int period = 0; period < week.periodCount(); ++period)
        setVerticalHeaderItem(period, new QTableWidgetItem(startName(week, period)));
    for (const SlotId slot : week.slotIds()) {
        auto* cell = new QTableWidgetItem(marked[slot] ? mark_ : QString());
        cell->setTextAlignment(Qt::AlignCenter);
        if (week.breaks[slot])
            cell->setBackground(colours().breakTime);
        if (marked[slot]) {
            cell->setBackground(colours().worse);
            cell->setForeground(inkOn(colours().worse));
        }
        setItem(week.periodOf(slot), week.dayOf(slot), cell);
    }
}

void SlotPicker::toggleSelected() {
    SlotSet selected;
    for (const QModelIndex& index : selectedIndexes())
        selected[index.column() * rowCount() + index.row()] = true;
    clearSelection();
    if (selected.any())
        Q_EMIT picked(selected, (selected & ~marked_).any());
}

void SlotPicker::mouseReleaseEvent(QMouseEvent* event) {
    QTableWidget::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton)
        toggleSelected();
}

void SlotPicker::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Space) {
        QTableWidget::keyPressEvent(event);
        return;
    }
    selectionModel()->select(currentIndex(), QItemSelectionModel::Select);
    toggleSelected();
}

} // namespace slotwise::ui
