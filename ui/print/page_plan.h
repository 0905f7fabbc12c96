#pragma once

#include "core/io/export/publication.h"
#include "ui/print/typesetter.h"

#include <memory>

namespace slotwise {

/// Some rows of a grid, measured for a page.
struct GridPart {
    std::shared_ptr<const Grid> grid;
    int firstRow = 0;
    /// One for each row that it has.
    std::vector<double> heights;
    /// Where each column begins, and last where they end. The rows' headings stand before the first.
    std::vector<double> edges;

    [[nodiscard]] int endRow() const { return firstRow + static_cast<int>(heights.size()); }
};

struct PrintedPage {
    QString title;
    /// How many units of the grids make one of the page. Above 1, larger paper holds more instead of
    /// enlarging the same.
    double density = 1;
    /// From the top.
    std::vector<GridPart> parts;
    /// Named at the foot of a grid, or listed on a page that has none.
    QStringList unplaced;
};

/// Shares a wall's sheets out over pages. A page's unit is a thousandth of its longer side.
class PagePlanner {
public:
    static constexpr double headHeight = 50;
    static constexpr double footHeight = 18;
    static constexpr double gapBetweenGrids = 10;
    /// Within a cell, on each side.
    static constexpr double padding = 2;
    static constexpr int listColumns = 3;
    static constexpr double listLineHeight = 20;

    /// `area` is the part of the paper that may be drawn on, in millimetres.
    PagePlanner(const Publication& publication, QSizeF area, Typesetter& typesetter);

    [[nodiscard]] QSizeF pageSize() const { return page_; }
    /// The weeks or the overview, and then the list of unplaced events if one is needed.
    [[nodiscard]] int sheetCount() const;
    /// At least one.
    [[nodiscard]] std::vector<PrintedPage> pagesOf(int sheet) const;

    [[nodiscard]] static double headingHeight(const Grid& grid);
    [[nodiscard]] static double rowHeadingSize(const Grid& grid);
    [[nodiscard]] static TextBlock textOf(const Grid& grid, const PublishedCard& card);
    [[nodiscard]] static TextBlock textOf(const Grid& grid, const GridAxis::Band& row);

private:
    using Grids = std::vector<std::shared_ptr<const Grid>>;

    [[nodiscard]] std::vector<PrintedPage> weekPages(int sheet) const;
    [[nodiscard]] std::vector<PrintedPage> overviewPages() const;
    [[nodiscard]] std::vector<PrintedPage> listPages() const;
    [[nodiscard]] double rowHeadingWidth(const Grid& grid) const;
    [[nodiscard]] double leastWidth(const Grid& grid) const;
    [[nodiscard]] GridPart measure(const std::shared_ptr<const Grid>& grid, double trackWidth) const;
    [[nodiscard]] std::vector<PrintedPage> flow(const Grids& grids, const PrintedPage& blank) const;
    /// In the largest type that takes no more pages than the smallest.
    [[nodiscard]] std::vector<PrintedPage> fit(const Grids& grids, PrintedPage blank) const;

    const Publication& publication_;
    Typesetter& typesetter_;
    QSizeF page_;
    /// At which type is as small as on A4.
    double highestDensity_;
    QStringList listed_;
};

} // namespace slotwise
