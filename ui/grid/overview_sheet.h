#pragma once

#include "ui/grid/sheet.h"

namespace slotwise::ui {

/// Rooms, teachers or groups run down, and time runs across. A week that is too wide for few rows is folded
/// into bands of some days each.
class OverviewSheet final : public Sheet {
public:
    using Sheet::rect;
    using Sheet::Sheet;

    [[nodiscard]] QRect rect(Cell cell) const override;
    [[nodiscard]] Cell nearest(QPoint point) const override;
    [[nodiscard]] Cell step(Cell from, QPoint direction) const override;

private:
    /// One way to set the sheet, with the least sizes that its labels allow.
    struct Plan {
        const CardLabels* labels;
        int lines;
        int daysABand;
        int columnWidth = 0;
        int laneHeight = 0;
    };

    void measure(QSize room, double zoom) override;
    [[nodiscard]] QRect cardRect(int row, const LaneBlock& block) const override;
    [[nodiscard]] Plan plan(const CardLabels& labels, int lines) const;
    [[nodiscard]] Plan choosePlan(QSize room, int lanes) const;
    [[nodiscard]] int widthFor(int days, int room) const;
    [[nodiscard]] int bandCount(int daysABand) const { return (dayCount() + daysABand - 1) / daysABand; }
    [[nodiscard]] int lanesOf(int row) const;
    [[nodiscard]] int timeHeadingHeight() const { return 2 * headingMetrics_.height() + 4; }
    [[nodiscard]] int rowHeadingWidth() const;
    [[nodiscard]] std::pair<QStringList, int> periodHeadings() const;
    void addHeadings();

    int daysABand_ = 1;
    int columnWidth_ = 1;
    int bandHeight_ = 1;
    /// Within a band, with one more for the end.
    std::vector<int> tops_;
};

} // namespace slotwise::ui
