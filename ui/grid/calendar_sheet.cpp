#include "ui/grid/calendar_sheet.h"

#include "core/text/wording.h"

#include <numeric>

namespace slotwise::ui {
namespace {

constexpr int weekGap = 14;
constexpr int timePadding = 5;

} // namespace

std::vector<int> CalendarSheet::leastWidths(const CardLabels& labels) const {
    std::vector<int> widths;
    for (int index = 0; index < rowCount(); ++index) {
        int lane = 2 * labels.lineHeight();
        for (const EventId event : row(index).events) {
            const int lines =
                (instance_.event(event).length * periodHeight_ - cardPadding - 1) / labels.lineHeight();
            lane = std::max(lane, labels.leastWidth(event, lines) + cardPadding);
        }
        for (int day = 0; day < dayCount(); ++day)
            widths.push_back(lane * lanesKeptOn(index, day));
    }
    return widths;
}

void CalendarSheet::measure(QSize room, double zoom) {
    int times = 0;
    for (int period = 0; period < week().periodCount(); ++period)
        times = std::max(times, headingMetrics_.horizontalAdvance(startName(week(), period)));
    frozen_ = {std::min(times, 7 * headingMetrics_.height()) + 2 * timePadding,
               2 * headingMetrics_.height() + 8};
    const int leastHeight = (sizes_.usual.wraps() ? 2 : 1) * sizes_.usual.lineHeight() + cardPadding + 3;
    periodHeight_ =
        static_cast<int>(std::max(1.0, zoom) * std::max(leastHeight, (room.height() - frozen_.height() - 1) /
                                                                         week().periodCount()));

    const int available = room.width() - frozen_.width() - (rowCount() - 1) * weekGap - 2;
    const auto sum = [](const std::vector<int>& widths) {
        return std::accumulate(widths.begin(), widths.end(), 0);
    };
    labels_ =
        zoom <= 1 && sum(leastWidths(sizes_.usual)) > available && sum(leastWidths(sizes_.small)) <= available
            ? &sizes_.small
            : &sizes_.usual;
    widths_ = leastWidths(*labels_);
    // Spare room is shared equally, which keeps the days alike.
    const int spare = std::max(0, available - sum(widths_)) / std::max(1, static_cast<int>(widths_.size()));
    lefts_.clear();
    int left = frozen_.width() - weekGap;
    for (std::size_t column = 0; column < widths_.size(); ++column) {
        left += column % dayCount() == 0 ? weekGap : 0;
        lefts_.push_back(left);
        left += widths_[column] = std::max(8, static_cast<int>(zoom * (widths_[column] + spare)));
    }
    content_ = {left + 1, frozen_.height() + week().periodCount() * periodHeight_ + 1};
    if (rowCount() > 0)
        addHeadings();
}

QRect CalendarSheet::rect(Cell cell) const {
    const int column = cell.row * dayCount() + week().dayOf(cell.slot);
    return {lefts_[column], frozen_.height() + week().periodOf(cell.slot) * periodHeight_, widths_[column],
            periodHeight_};
}

QRect CalendarSheet::cardRect(int row, const LaneBlock& block) const {
    const QRect card = rect({row, week().slot(block.day, block.first)}, block.end - block.first);
    const int lanes = lanesOn(row, block.day);
    return {QPoint(card.left() + card.width() * block.lane / lanes, card.top()),
            QPoint(card.left() + card.width() * block.endLane / lanes - 1, card.bottom())};
}

Cell CalendarSheet::nearest(QPoint point) const {
    const int column =
        static_cast<int>(std::upper_bound(lefts_.begin() + 1, lefts_.end(), point.x()) - lefts_.begin()) - 1;
    return {column / dayCount(),
            week().slot(column % dayCount(), std::clamp((point.y() - frozen_.height()) / periodHeight_, 0,
                                                        week().periodCount() - 1))};
}

Cell CalendarSheet::step(Cell from, QPoint direction) const {
    const int column = std::clamp(from.row * dayCount() + week().dayOf(from.slot) + direction.x(), 0,
                                  rowCount() * dayCount() - 1);
    return {column / dayCount(),
            week().slot(column % dayCount(),
                        std::clamp(week().periodOf(from.slot) + direction.y(), 0, week().periodCount() - 1))};
}

void CalendarSheet::addHeadings() {
    const int half = frozen_.height() / 2;
    const int lastPeriod = week().periodCount() - 1;
    for (int index = 0; index < rowCount(); ++index) {
        const QRect bounds = boundsOf(index);
        headings_.push_back({Heading::Role::Title,
                             {bounds.left(), 1, bounds.width(), half},
                             row(index).title,
                             {},
                             {index, firstSlot()},
                             {index, lastSlot()}});
        for (int day = 0; day < dayCount(); ++day) {
            const Cell first{index, week().slot(day, 0)};
            headings_.push_back({Heading::Role::Day,
                                 {rect(first).left(), half, rect(first).width(), half},
                                 dayName(week(), day, QLocale::ShortFormat),
                                 {},
                                 first,
                                 {index, week().slot(day, lastPeriod)}});
        }
    }
    for (int period = 0; period <= lastPeriod; ++period) {
        const Cell first{0, week().slot(0, period)};
        headings_.push_back(
            {Heading::Role::Row,
             {timePadding, rect(first).top(), frozen_.width() - 2 * timePadding + 1, periodHeight_},
             startName(week(), period),
             {},
             first,
             {rowCount() - 1, week().slot(dayCount() - 1, period)}});
    }
}

} // namespace slotwise::ui
