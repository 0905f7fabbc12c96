#include "ui/print/page_plan.h"

#include "core/text/wording.h"

#include <numeric>

namespace slotwise {
namespace {

/// Within the margins, in millimetres.
constexpr double widthOnA4 = 273;
constexpr double lowestRow = 16;
constexpr double narrowestColumn = 24;
/// A longer word is cut, rather than widening every column.
constexpr double widestColumn = 75;
constexpr double densityStep = 1.08;

double sumOf(const std::vector<double>& values, int first, int end) {
    return std::accumulate(values.begin() + first, values.begin() + end, 0.0);
}

std::vector<std::shared_ptr<const Grid>> sharedGrids(std::vector<Grid> grids) {
    std::vector<std::shared_ptr<const Grid>> shared(grids.size());
    for (std::size_t index = 0; index < grids.size(); ++index)
        shared[index] = std::make_shared<const Grid>(std::move(grids[index]));
    return shared;
}

/// Raises the lowest rows first, so that they end as even as their text allows.
void stretchRows(PrintedPage& page, double spare) {
    constexpr int tallest = 130;
    for (int level = 1; level <= tallest; ++level)
        for (const bool apply : {false, true}) {
            double added = 0;
            for (GridPart& part : page.parts)
                for (int row = part.firstRow; row < part.endRow(); ++row) {
                    double& height = part.heights[row - part.firstRow];
                    const double raised = std::max(height, level * part.grid->rows.tracks[row].weight);
                    added += raised - height;
                    height = apply ? raised : height;
                }
            if (added > spare)
                return;
            spare -= apply ? added : 0;
        }
}

/// How far the rows from `first` reach into this room. A band is split only if no page could hold it.
int endOfRowsIn(const GridPart& whole, int first, double room, double emptyPage) {
    int end = first;
    for (const GridAxis::Band& band : whole.grid->rows.bands) {
        if (band.end() <= end)
            continue;
        const double rest = sumOf(whole.heights, end, band.end());
        if (rest > room && rest <= emptyPage)
            break;
        for (; end < band.end() && whole.heights[end] <= room; ++end)
            room -= whole.heights[end];
        if (end < band.end())
            break;
    }
    return end;
}

} // namespace

PagePlanner::PagePlanner(const Publication& publication, QSizeF area, Typesetter& typesetter)
    : publication_(publication), typesetter_(typesetter), page_(area.scaled(1000, 1000, Qt::KeepAspectRatio)),
      highestDensity_(std::max(1.0, std::max(area.width(), area.height()) / widthOnA4)),
      listed_(publication.weeks().unplaced()) {
    // One week stays on one page unless the line at its foot cannot name them all.
    constexpr int fitAtTheFoot = 4;
    if (publication.weeks().single() && listed_.size() <= fitAtTheFoot)
        listed_.clear();
}

int PagePlanner::sheetCount() const {
    return std::max(1, (publication_.isOverview() ? 1 : publication_.sheetCount()) +
                           (listed_.isEmpty() ? 0 : 1));
}

std::vector<PrintedPage> PagePlanner::pagesOf(int sheet) const {
    std::vector<PrintedPage> pages = sheet >= (publication_.isOverview() ? 1 : publication_.sheetCount())
                                         ? listPages()
                                     : publication_.isOverview() ? overviewPages()
                                                                 : weekPages(sheet);
    if (pages.empty())
        pages.push_back({Text::tr("Timetable")});
    return pages;
}

double PagePlanner::headingHeight(const Grid& grid) {
    return grid.orientation == Grid::Orientation::Overview ? 32 : 28;
}

double PagePlanner::rowHeadingSize(const Grid& grid) {
    return grid.orientation == Grid::Orientation::Overview ? Typesetter::plannedSize : 11.5;
}

TextBlock PagePlanner::textOf(const Grid& grid, const PublishedCard& card) {
    const bool brief = grid.orientation == Grid::Orientation::Overview;
    return {{card.name, true},
            {card.title, false, 0.85, brief},
            {card.room, true, 0.95, false, 0x0a2f66},
            {card.details, false, 0.8, brief, 0x2d3642}};
}

TextBlock PagePlanner::textOf(const Grid& grid, const GridAxis::Band& row) {
    return {{row.name, grid.orientation != Grid::Orientation::DaysAcross}};
}

std::vector<PrintedPage> PagePlanner::weekPages(int sheet) const {
    Publication::Sheet week = publication_.sheet(sheet);
    std::vector<PrintedPage> pages;
    for (const auto& grid : sharedGrids(std::move(week.grids)))
        for (PrintedPage& page : fit({grid}, {.title = week.title, .unplaced = week.unplaced}))
            pages.push_back(std::move(page));
    return pages;
}

/// The days are folded into strips below each other, in whichever way takes the fewest pages and then gives
/// the largest type.
std::vector<PrintedPage> PagePlanner::overviewPages() const {
    const std::vector<ResourceWeek> rows = publication_.overviewRows();
    const int days = publication_.weeks().instance().week().dayCount();
    std::vector<PrintedPage> best;
    for (int inEach = 1; inEach <= days; ++inEach) {
        const int strips = (days + inEach - 1) / inEach;
        if (inEach > 1 && (inEach - 1) * strips >= days)
            continue;
        const Grids grids = sharedGrids(overviewGrids(publication_.weeks().project(), rows, inEach));
        if (inEach > 1 && std::any_of(grids.begin(), grids.end(), [&](const auto& grid) {
                return leastWidth(*grid) > page_.width() * highestDensity_;
            }))
            break;
        std::vector<PrintedPage> pages = fit(grids, {publication_.overviewTitle()});
        if (best.empty() || pages.size() < best.size() ||
            (pages.size() == best.size() && pages.front().density <= best.front().density))
            best = std::move(pages);
    }
    return best;
}

std::vector<PrintedPage> PagePlanner::listPages() const {
    const int onEach =
        listColumns *
        std::max(1, static_cast<int>((page_.height() - headHeight - footHeight) / listLineHeight));
    std::vector<PrintedPage> pages;
    for (qsizetype first = 0; first < listed_.size(); first += onEach)
        pages.push_back({.title = Text::tr("Unplaced events"), .unplaced = listed_.mid(first, onEach)});
    return pages;
}

double PagePlanner::rowHeadingWidth(const Grid& grid) const {
    double widest = 0;
    for (const GridAxis::Band& band : grid.rows.bands)
        widest = std::max(widest, typesetter_.lineWidth(textOf(grid, band).front()));
    return std::clamp(rowHeadingSize(grid) * widest + 5 * padding, 44.0, 140.0);
}

double PagePlanner::leastWidth(const Grid& grid) const {
    double column = narrowestColumn;
    for (const std::vector<Grid::Cell>& row : grid.cells)
        for (const Grid::Cell& cell : row)
            if (cell.card >= 0) {
                const double word = typesetter_.widestWord(textOf(grid, grid.cards[cell.card]));
                column = std::max(column, (word * Typesetter::smallest + 2 * padding) / cell.columns);
            }
    return rowHeadingWidth(grid) + std::min(column, widestColumn) * grid.columns.weight();
}

GridPart PagePlanner::measure(const std::shared_ptr<const Grid>& grid, double trackWidth) const {
    GridPart part{grid, 0, std::vector(grid->rows.size(), lowestRow), {rowHeadingWidth(*grid)}};
    for (const GridAxis::Track& track : grid->columns.tracks)
        part.edges.push_back(part.edges.back() + trackWidth * track.weight);
    const auto makeRoom = [&](const TextBlock& text, double width, int first, int rows) {
        const double lacking = typesetter_.plannedHeight(text, width - 2 * padding) + 2 * padding -
                               sumOf(part.heights, first, first + rows);
        for (int row = first; row < first + rows && lacking > 0; ++row)
            part.heights[row] += lacking / rows;
    };
    // Tall cells come last, since the rows of the others may already be enough for them.
    for (const bool tall : {false, true})
        for (const std::vector<Grid::Cell>& row : grid->cells)
            for (const Grid::Cell& cell : row)
                if (cell.card >= 0 && (cell.rows > 1) == tall)
                    makeRoom(textOf(*grid, grid->cards[cell.card]),
                             part.edges[cell.column + cell.columns] - part.edges[cell.column], cell.row,
                             cell.rows);
    for (const GridAxis::Band& band : grid->rows.bands)
        makeRoom(textOf(*grid, band), part.edges.front(), band.first, band.count);
    return part;
}

std::vector<PrintedPage> PagePlanner::flow(const Grids& grids, const PrintedPage& blank) const {
    const QSizeF body =
        blank.density * (page_ - QSizeF(0, headHeight + footHeight * (blank.unplaced.isEmpty() ? 1 : 2)));
    // The first grid has the most days, and the others keep to its columns.
    const double trackWidth =
        (body.width() - rowHeadingWidth(*grids.front())) / grids.front()->columns.weight();
    std::vector<PrintedPage> pages{blank};
    double room = body.height();
    for (const auto& grid : grids) {
        GridPart whole = measure(grid, trackWidth);
        const double heading = headingHeight(*grid);
        const double emptyPage = body.height() - heading;
        const int rows = grid->rows.size();
        // A week of periods reads badly over two pages, so its type shrinks instead.
        const double needed = sumOf(whole.heights, 0, rows);
        const bool squeezed = grid->orientation == Grid::Orientation::DaysAcross && needed > emptyPage &&
                              needed < 1.4 * emptyPage && blank.density >= highestDensity_;
        for (double& height : whole.heights)
            height = std::min(squeezed ? height * 0.999 * emptyPage / needed : height, emptyPage);
        for (int first = 0; first < rows;) {
            const bool fresh = pages.back().parts.empty();
            int end = endOfRowsIn(whole, first, room - heading, emptyPage);
            if (!fresh && (end == first || (end < rows && needed <= emptyPage))) {
                stretchRows(pages.back(), room + gapBetweenGrids);
                pages.push_back(blank);
                room = body.height();
                continue;
            }
            end = std::max(end, first + 1);
            pages.back().parts.push_back(
                {grid, first, {whole.heights.begin() + first, whole.heights.begin() + end}, whole.edges});
            room -= heading + sumOf(whole.heights, first, end) + gapBetweenGrids;
            first = end;
        }
    }
    stretchRows(pages.back(), room + gapBetweenGrids);
    return pages;
}

std::vector<PrintedPage> PagePlanner::fit(const Grids& grids, PrintedPage blank) const {
    double width = 0;
    for (const auto& grid : grids)
        width = std::max(width, leastWidth(*grid));
    const double lowest = std::max(1.0, width / page_.width());
    blank.density = highestDensity_;
    std::vector<PrintedPage> densest = flow(grids, blank);
    for (blank.density = lowest; blank.density < highestDensity_; blank.density *= densityStep)
        if (std::vector<PrintedPage> pages = flow(grids, blank); pages.size() <= densest.size())
            return pages;
    return densest;
}

} // namespace slotwise
