#include "ui/grid/overview_sheet.h"

#include "core/model/lists.h"
#include "core/text/wording.h"

namespace slotwise::ui {
namespace {

constexpr int headingPadding = 5;

} // namespace

int OverviewSheet::lanesOf(int row) const {
    int lanes = 1;
    for (int day = firstDay_; day < endDay_; ++day)
        lanes = std::max(lanes, lanesKeptOn(row, day));
    return lanes;
}

int OverviewSheet::rowHeadingWidth() const {
    qsizetype longest = 0;
    for (int index = 0; index < rowCount(); ++index)
        longest = std::max(longest, row(index).title.size() + row(index).note.size());
    int width = 0;
    for (int index = 0; index < rowCount(); ++index)
        if (3 * (row(index).title.size() + row(index).note.size()) >= 2 * longest)
            width =
                std::max(width, headingMetrics_.horizontalAdvance(row(index).title + "  " + row(index).note));
    return std::min(width, 11 * headingMetrics_.height()) + 2 * headingPadding;
}

OverviewSheet::Plan OverviewSheet::plan(const CardLabels& labels, int lines) const {
    Plan plan{&labels, lines, dayCount(), labels.lineHeight(), lines * labels.lineHeight() + cardPadding + 1};
    for (const EventId event : instance_.eventIds()) {
        const int periods = std::min(instance_.event(event).length, week().periodCount());
        plan.columnWidth = std::max(plan.columnWidth,
                                    (labels.leastWidth(event, lines) + cardPadding + periods - 1) / periods);
    }
    return plan;
}

int OverviewSheet::widthFor(int days, int room) const {
    return (room - frozen_.width() - (days - 1) * dayGap - 1) / (days * week().periodCount());
}

/// The first that shows everything at once, or else one that scrolls.
OverviewSheet::Plan OverviewSheet::choosePlan(QSize room, int lanes) const {
    std::vector<Plan> plans;
    for (const CardLabels* labels : {&sizes_.usual, &sizes_.small})
        for (int lines = 1; lines <= (labels->wraps() ? CardLabels::mostLines : 1); ++lines)
            plans.push_back(plan(*labels, lines));
    for (int days = dayCount(); days >= 1; --days)
        for (Plan candidate : plans)
            if (candidate.columnWidth <= widthFor(days, room.width()) &&
                (days == dayCount() ||
                 bandCount(days) * (lanes * candidate.laneHeight + timeHeadingHeight()) < room.height())) {
                candidate.daysABand = days;
                return candidate;
            }
    const auto area = [](const Plan& plan) {
        return plan.columnWidth * (plan.laneHeight + plan.labels->lineHeight());
    };
    return *std::min_element(plans.begin(), plans.begin() + std::ssize(plans) / 2,
                             [&](const Plan& a, const Plan& b) { return area(a) < area(b); });
}

void OverviewSheet::measure(QSize room, double zoom) {
    int lanes = 0;
    for (int index = 0; index < rowCount(); ++index)
        lanes += lanesOf(index);
    frozen_.setWidth(rowHeadingWidth());
    const Plan chosen = choosePlan(room, lanes);
    labels_ = zoom > 1.2 ? &sizes_.usual : chosen.labels;
    const int bands = bandCount(chosen.daysABand);
    daysABand_ = (dayCount() + bands - 1) / bands;
    frozen_.setHeight(bands == 1 ? timeHeadingHeight() : 0);
    const int line = labels_->lineHeight();
    columnWidth_ = std::max(
        4, static_cast<int>(zoom * std::max(chosen.columnWidth, widthFor(daysABand_, room.width()))));
    const int sharedHeight = ((room.height() - 1) / bands - timeHeadingHeight()) / std::max(1, lanes);
    int laneHeight = std::clamp(
        sharedHeight, std::max(chosen.laneHeight, bands == 1 ? headingMetrics_.height() + 4 : 0), 5 * line);
    laneHeight =
        zoom > 1
            ? std::max(laneHeight, std::min(static_cast<int>(laneHeight * zoom), 4 * line + cardPadding + 1))
            : std::max(4, static_cast<int>(laneHeight * zoom));
    tops_.assign(1, timeHeadingHeight());
    for (int index = 0; index < rowCount(); ++index)
        tops_.push_back(tops_.back() + lanesOf(index) * laneHeight);
    bandHeight_ = tops_.back();
    content_ = {frozen_.width() + daysABand_ * (week().periodCount() * columnWidth_ + dayGap) - dayGap + 1,
                bands * bandHeight_ + 1};
    if (rowCount() > 0)
        addHeadings();
}

QRect OverviewSheet::rect(Cell cell) const {
    const int day = week().dayOf(cell.slot) - firstDay_;
    return {frozen_.width() + day % daysABand_ * (week().periodCount() * columnWidth_ + dayGap) +
                week().periodOf(cell.slot) * columnWidth_,
            day / daysABand_ * bandHeight_ + tops_[cell.row], columnWidth_,
            tops_[cell.row + 1] - tops_[cell.row]};
}

QRect OverviewSheet::cardRect(int row, const LaneBlock& block) const {
    QRect card = rect({row, week().slot(block.day, block.first)}, block.end - block.first);
    const int lanes = lanesOn(row, block.day);
    return {QPoint(card.left(), card.top() + card.height() * block.lane / lanes),
            QPoint(card.right(), card.top() + card.height() * block.endLane / lanes - 1)};
}

Cell OverviewSheet::nearest(QPoint point) const {
    const int dayWidth = week().periodCount() * columnWidth_ + dayGap;
    const int band = std::clamp(point.y() / bandHeight_, 0, bandCount(daysABand_) - 1);
    const int x = std::max(0, point.x() - frozen_.width());
    const int day = std::min({band * daysABand_ + x / dayWidth, (band + 1) * daysABand_ - 1, dayCount() - 1});
    const int period = std::min((x - day % daysABand_ * dayWidth) / columnWidth_, week().periodCount() - 1);
    const auto below = std::upper_bound(tops_.begin() + 1, tops_.end() - 1, point.y() - band * bandHeight_);
    return {static_cast<int>(below - tops_.begin()) - 1, week().slot(firstDay_ + day, period)};
}

Cell OverviewSheet::step(Cell from, QPoint direction) const {
    return {std::clamp(from.row + direction.y(), 0, rowCount() - 1),
            SlotId(std::clamp<int>(from.slot + direction.x(), firstSlot(), lastSlot()))};
}

/// The texts, and how many columns each takes. Bare hours stand only for periods that start on the hour.
std::pair<QStringList, int> OverviewSheet::periodHeadings() const {
    const QFontMetrics metrics(sizes_.small.font());
    const auto columnsFor = [&](const QStringList& texts) {
        int widest = 0;
        for (const QString& text : texts)
            widest = std::max(widest, metrics.horizontalAdvance(text));
        return (widest + 3) / columnWidth_ + 1;
    };
    QStringList starts;
    QStringList brief;
    const bool onTheHour =
        allOf(week().periods, [](const Period& period) { return period.timed() && period.start % 60 == 0; });
    for (int period = 0; period < week().periodCount(); ++period) {
        starts << startName(week(), period);
        brief << (onTheHour ? toText(week().periods[period].start / 60) : starts.last());
    }
    constexpr int mostColumns = 3;
    return columnsFor(starts) == 1 ? std::pair(starts, 1)
                                   : std::pair(brief, std::min(mostColumns, columnsFor(brief)));
}

void OverviewSheet::addHeadings() {
    const auto [periods, every] = periodHeadings();
    const int half = timeHeadingHeight() / 2;
    const int lastRow = rowCount() - 1;
    for (int day = firstDay_; day < endDay_; ++day) {
        const SlotId first = week().slot(day, 0);
        const SlotId last = week().slot(day, week().periodCount() - 1);
        const QRect span = rect({0, first}, week().periodCount());
        headings_.push_back({Heading::Role::Day,
                             {span.left(), span.top() - 2 * half + 2, span.width(), half},
                             dayHeading(day, span.width()),
                             {},
                             {0, first},
                             {lastRow, last}});
        for (int period = 0; period < week().periodCount(); ++period) {
            const SlotId slot = week().slot(day, period);
            const bool named = period % every == 0 && period + every <= week().periodCount();
            headings_.push_back({Heading::Role::Period,
                                 {rect({0, slot}).left(), span.top() - half,
                                  named ? every * columnWidth_ : columnWidth_, half},
                                 named ? periods[period] : QString(),
                                 {},
                                 {0, slot},
                                 {lastRow, slot}});
        }
        for (int index = 0; index <= lastRow && (day - firstDay_) % daysABand_ == 0; ++index) {
            const QRect cell = rect({index, first});
            headings_.push_back(
                {Heading::Role::Row,
                 {headingPadding, cell.top(), frozen_.width() - 2 * headingPadding, cell.height()},
                 row(index).title,
                 row(index).note,
                 {index, firstSlot()},
                 {index, lastSlot()}});
        }
    }
}

} // namespace slotwise::ui
