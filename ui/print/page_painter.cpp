#include "ui/print/page_painter.h"

#include "core/text/wording.h"

#include <QPainter>

namespace slotwise {
namespace {

constexpr QRgb greyInk = 0x556070;
constexpr QRgb fineLine = 0xc3cbd5;
constexpr QRgb headingFill = 0xeef1f5;
constexpr QRgb breakFill = 0xdfe3e8;

class GridPartPainter {
public:
    GridPartPainter(QPainter& painter, Typesetter& typesetter, const GridPart& part, double top,
                    double pageWidth)
        : painter_(painter), typesetter_(typesetter), part_(part), grid_(*part.grid), top_(top),
          pageWidth_(pageWidth), rowEdges_{top + PagePlanner::headingHeight(grid_)} {
        for (const double height : part.heights)
            rowEdges_.push_back(rowEdges_.back() + height);
    }

    /// Returns where it ends.
    double paint() {
        paintColumnHeadings();
        for (const GridAxis::Band& band : grid_.rows.bands)
            if (shows(band.first, band.end()))
                paintBox(box(0, part_.edges.front(), rowEdge(band.first), rowEdge(band.end())), headingFill,
                         PagePlanner::textOf(grid_, band), PagePlanner::rowHeadingSize(grid_));
        // Cards come after the fine lines, so that their own outlines stay whole.
        for (const bool cards : {false, true})
            for (int row = 0; row < part_.endRow(); ++row)
                for (const Grid::Cell& cell : grid_.cells[row])
                    if ((cell.card >= 0) == cards && shows(cell.row, cell.row + cell.rows))
                        paintCell(cell);
        paintEdgesOfDays();
        return rowEdges_.back();
    }

private:
    [[nodiscard]] bool shows(int first, int end) const {
        return first < part_.endRow() && end > part_.firstRow;
    }
    [[nodiscard]] double rowEdge(int row) const {
        return rowEdges_[std::clamp(row, part_.firstRow, part_.endRow()) - part_.firstRow];
    }
    [[nodiscard]] QRectF box(double start, double end, double top, double bottom) const {
        return {grid_.rightToLeft ? pageWidth_ - end : start, top, end - start, bottom - top};
    }

    void paintBox(const QRectF& box, QRgb fill, const TextBlock& text, double largest, QRgb line = fineLine) {
        painter_.setPen(QPen(QColor(line), 0.6));
        painter_.setBrush(QColor(fill));
        painter_.drawRect(box);
        constexpr double inset = PagePlanner::padding;
        typesetter_.draw(painter_, box.adjusted(inset, inset, -inset, -inset), text, largest);
    }

    void paintColumnHeadings() {
        const bool twoRows = grid_.orientation == Grid::Orientation::Overview;
        const double middle = rowEdges_.front() - (twoRows ? 14 : 0);
        const bool days = grid_.orientation != Grid::Orientation::DaysDown;
        paintBox(box(0, part_.edges.front(), top_, rowEdges_.front()), headingFill, {}, 0);
        for (const GridAxis::Band& band : grid_.columns.bands)
            paintBox(box(part_.edges[band.first], part_.edges[band.end()], top_, middle), headingFill,
                     {{band.name, days}}, days ? 14 : 10);
        for (int column = 0; twoRows && column < grid_.columns.size(); ++column) {
            const GridAxis::Track& track = grid_.columns.tracks[column];
            const QRectF place = box(part_.edges[column], part_.edges[column + 1], middle, rowEdges_.front());
            paintBox(place, headingFill, ifItFits({{track.name}}, place, track.weight < 1), 8);
        }
    }

    /// A break's narrow column is better empty than with a stump of a word.
    TextBlock ifItFits(TextBlock text, const QRectF& place, bool narrow) {
        if (narrow &&
            typesetter_.widestWord(text) * Typesetter::smallest > place.width() - 2 * PagePlanner::padding)
            text.clear();
        return text;
    }

    void paintCell(const Grid::Cell& cell) {
        const QRectF place = box(part_.edges[cell.column], part_.edges[cell.column + cell.columns],
                                 rowEdge(cell.row), rowEdge(cell.row + cell.rows));
        if (cell.card >= 0)
            paintBox(place, grid_.cards[cell.card].colour, PagePlanner::textOf(grid_, grid_.cards[cell.card]),
                     grid_.orientation == Grid::Orientation::DaysAcross ? 13 : 11, greyInk);
        else if (cell.isBreak && grid_.orientation != Grid::Orientation::Overview)
            paintBox(place, breakFill,
                     ifItFits({{.text = Text::tr("Break"), .colour = greyInk}}, place, true), 11);
        else
            paintBox(place, cell.isBreak ? breakFill : 0xffffff, {}, 0);
    }

    void paintEdgesOfDays() {
        const double end = part_.edges.back();
        painter_.setPen(QPen(QColor(greyInk), 1.1));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRect(box(0, end, top_, rowEdges_.back()));
        if (grid_.orientation == Grid::Orientation::DaysDown) {
            for (const GridAxis::Band& day : grid_.rows.bands)
                if (shows(day.first, day.end()))
                    painter_.drawRect(box(0, end, rowEdge(day.first), rowEdge(day.end())));
            return;
        }
        for (const GridAxis::Band& day : grid_.columns.bands) {
            const QRectF edge = box(part_.edges[day.first], part_.edges[day.first], top_, rowEdges_.back());
            paintEdgeAroundBreaks(edge.left(), day.first);
        }
    }

    /// A break that spans several days is not crossed out.
    void paintEdgeAroundBreaks(double x, int column) {
        double from = top_;
        for (int row = part_.firstRow; row < part_.endRow(); ++row)
            for (const Grid::Cell& cell : grid_.cells[row])
                if (cell.column < column && cell.column + cell.columns > column) {
                    painter_.drawLine(QLineF(x, from, x, rowEdge(row)));
                    from = rowEdge(row + 1);
                }
        painter_.drawLine(QLineF(x, from, x, rowEdges_.back()));
    }

    QPainter& painter_;
    Typesetter& typesetter_;
    const GridPart& part_;
    const Grid& grid_;
    double top_;
    double pageWidth_;
    std::vector<double> rowEdges_;
};

void paintList(QPainter& painter, Typesetter& typesetter, const QRectF& body, const QStringList& names) {
    const int rows = std::max(1, static_cast<int>(body.height() / PagePlanner::listLineHeight));
    const double width = body.width() / PagePlanner::listColumns;
    for (int index = 0; index < names.size(); ++index) {
        const int column = index / rows;
        typesetter.drawLine(painter,
                            {column * width, body.top() + (index % rows) * PagePlanner::listLineHeight,
                             0.95 * width, PagePlanner::listLineHeight},
                            {printableLine(names[index])}, 13, Qt::AlignLeft);
    }
}

} // namespace

void paintPage(QPainter& painter, Typesetter& typesetter, QSizeF size, const Publication& publication,
               const PrintedPage& page, int number, int count) {
    const double width = size.width();
    const double foot = size.height() - PagePlanner::footHeight;
    const auto note = [&](const QRectF& box, const QString& text, double textSize, Qt::Alignment side) {
        typesetter.drawLine(painter, box, {.text = text, .colour = greyInk}, textSize, side);
    };
    typesetter.drawLine(painter, {0, 0, 0.63 * width, 44}, {page.title, true},
                        page.title.size() > 34 ? 19 : 28, Qt::AlignLeft);
    note({0.64 * width, 4, 0.36 * width, 20}, publication.title(), 13, Qt::AlignRight);
    note({0.64 * width, 24, 0.36 * width, 18}, publication.term(), 11, Qt::AlignRight);
    note({0, foot + 3, width / 2, 15}, publication.printedOn(), 10, Qt::AlignLeft);
    if (count > 1)
        note({width / 2, foot + 3, width / 2, 15}, filled(Text::tr("Page %1 of %2"), number + 1, count), 10,
             Qt::AlignRight);
    if (page.parts.empty())
        return paintList(painter, typesetter,
                         {0, PagePlanner::headHeight, width, foot - PagePlanner::headHeight}, page.unplaced);
    if (!page.unplaced.isEmpty())
        note({0, foot - 15, width, 15}, filled(Text::tr("Unplaced events: %1"), page.unplaced.join("; ")), 11,
             Qt::AlignLeft);
    painter.save();
    painter.scale(1 / page.density, 1 / page.density);
    double top = PagePlanner::headHeight * page.density;
    for (const GridPart& part : page.parts)
        top = GridPartPainter(painter, typesetter, part, top, width * page.density).paint() +
              PagePlanner::gapBetweenGrids;
    painter.restore();
}

} // namespace slotwise
