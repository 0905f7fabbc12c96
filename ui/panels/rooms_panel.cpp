#include "ui/panels/rooms_panel.h"

#include "core/text/wording.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QPainter>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

#include <numeric>

namespace slotwise::ui {
namespace {

constexpr int firstDayColumn = 2;

/// Draws a bar behind the text, as long as the share that the cell sorts by.
class ShareDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        if (index.column() >= firstDayColumn) {
            QRect bar = option.rect.adjusted(2, 2, -2, -2);
            bar.setWidth(qRound(bar.width() * std::min(1.0, index.data(RowsModel::SortRole).toDouble())));
            painter->fillRect(bar, colours().neutral);
        }
        QStyledItemDelegate::paint(painter, option, index);
    }
};

RowsModel::Column shareColumn(const QString& heading, bool inPercent,
                              const std::function<std::pair<qint64, qint64>(int)>& partAndWhole) {
    const auto share = [=](int row) {
        const auto [part, whole] = partAndWhole(row);
        return whole > 0 ? static_cast<double>(part) / static_cast<double>(whole) : 0.0;
    };
    return {.heading = heading,
            .value =
                [=](int row) {
                    return inPercent ? filled("%1 %", qRound(100 * share(row)))
                                     : filled("%1 / %2", partAndWhole(row).first, partAndWhole(row).second);
                },
            .sortKey = share};
}

} // namespace

RoomsPanel::RoomsPanel(Workbench& workbench) : Panel(workbench) {
    std::vector<RowsModel::Column> columns{
        {tr("Room"),
         [this](int row) {
             return resourceTitle(instance(), {ResourceKind::Room, row});
         }},
        {.heading = tr("Seats"),
         .value = [this](int row) { return instance().room(RoomId(row)).capacity; },
         .numeric = true}};
    for (int day = 0; day < limits::days; ++day)
        columns.push_back(shareColumn({}, false, [this, day](int row) {
            return std::pair(use_[row].booked[day], use_[row].open[day]);
        }));
    const auto sum = [](const auto& days) { return std::accumulate(days.begin(), days.end(), 0); };
    columns.push_back(shareColumn(tr("Periods used"), true, [this, sum](int row) {
        return std::pair(sum(use_[row].booked), sum(use_[row].open));
    }));
    columns.push_back(shareColumn(tr("Seats filled"), true, [this](int row) {
        return std::pair(use_[row].students,
                         qint64{use_[row].events} * instance().room(RoomId(row)).capacity);
    }));
    rows_ = new RowsModel(std::move(columns), this);
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(rows_);
    sorted->setSortRole(RowsModel::SortRole);
    list_ = new RowsView(sorted, tr("Room use"), 0);
    list_->setItemDelegate(new ShareDelegate(this));
    list_->setPlaceholder(tr("There are no rooms."));
    list_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    list_->horizontalHeader()->setMinimumSectionSize(4 * fontMetrics().height());
    list_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    list_->setSortingEnabled(true);
    connect(list_, &QTableView::activated, this, [this, sorted](const QModelIndex& index) {
        scene().showWeeks({{ResourceKind::Room, sorted->mapToSource(index).row()}});
    });
    setLayout(inRow({list_}));
}

void RoomsPanel::forget() {
    rows_->setRowCount(0);
}

void RoomsPanel::refresh() {
    const Week& week = instance().week();
    use_.assign(instance().roomCount(), {});
    std::vector<SlotSet> booked(instance().roomCount());
    for (const EventId event : instance().eventIds())
        if (const Booking booking = instance().booking(event, frame().timetable[event]);
            booking.room.valid()) {
            for (int period = booking.first; period < booking.end; ++period)
                booked[booking.room][week.slot(booking.day, period)] = true;
            use_[booking.room].students += instance().seatsFor(event);
            ++use_[booking.room].events;
        }
    for (const RoomId room : instance().roomIds())
        for (const SlotId slot : week.slotIds()) {
            use_[room].booked[week.dayOf(slot)] += booked[room][slot] ? 1 : 0;
            use_[room].open[week.dayOf(slot)] +=
                instance().room(room).closed[slot] || week.breaks[slot] ? 0 : 1;
        }
    for (int day = 0; day < limits::days; ++day) {
        list_->setColumnHidden(firstDayColumn + day, day >= week.dayCount());
        if (day < week.dayCount())
            rows_->setHeading(firstDayColumn + day, dayName(week, day, QLocale::ShortFormat));
    }
    rows_->setRowCount(instance().roomCount());
}

} // namespace slotwise::ui
