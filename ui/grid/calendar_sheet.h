#pragma once

#include "ui/grid/sheet.h"

namespace slotwise::ui {

/// Weeks side by side, with the days as columns and time running down.
class CalendarSheet final : public Sheet {
public:
    using Sheet::rect;
    using Sheet::Sheet;

    [[nodiscard]] QRect rect(Cell cell) const override;
    [[nodiscard]] Cell nearest(QPoint point) const override;
    [[nodiscard]] Cell step(Cell from, QPoint direction) const override;

private:
    void measure(QSize room, double zoom) override;
    [[nodiscard]] QRect cardRect(int row, const LaneBlock& block) const override;
    /// By column: the least that its lanes need for their labels.
    [[nodiscard]] std::vector<int> leastWidths(const CardLabels& labels) const;
    void addHeadings();

    int periodHeight_ = 1;
    /// By column, which is a day of one of the weeks.
    std::vector<int> lefts_;
    std::vector<int> widths_;
};

} // namespace slotwise::ui
