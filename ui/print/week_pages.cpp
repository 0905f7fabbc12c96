#include "ui/print/week_pages.h"

#include "core/text/wording.h"

#include <QPainter>
#include <QPdfWriter>

namespace slotwise {
namespace {

constexpr QRgb pageInk = 0x1c2430;
constexpr QRgb pageGrey = 0x556070;
constexpr QRgb pageRule = 0x9aa5b2;
constexpr QRgb pageHeading = 0xeef1f5;
constexpr QRgb pageBooked = 0xe0edfa;

/// Draws in units of a thousandth of the page's width, whatever the device's resolution.
class PagePainter {
public:
    explicit PagePainter(QPagedPaintDevice& device)
        : device_(device), painter_(&device), unit_(device.width() / 1000.0),
          page_(0, 0, device.width(), device.height()) {}

    [[nodiscard]] bool active() const { return painter_.isActive(); }

    void paintWeek(const Week& week, const Weeks::Page& page, const QString& project) {
        QRectF body = beginPage(page.title, project);
        if (!page.unplaced.isEmpty()) {
            body.setBottom(body.bottom() - 24 * unit_);
            setFont(11, false, pageGrey);
            painter_.drawText(QRectF(body.bottomLeft(), page_.bottomRight()), Qt::AlignVCenter,
                              painter_.fontMetrics().elidedText(filled(Text::tr("Unplaced events: %1"),
                                                                       page.unplaced.join("; ").simplified()),
                                                                Qt::ElideRight,
                                                                static_cast<int>(body.width())));
        }
        const QSizeF corner(92 * unit_, 28 * unit_);
        const WeekCells cells(week, page.lanes);
        const QSizeF size((body.width() - corner.width()) / cells.firstColumnOf(week.dayCount()),
                          (body.height() - corner.height()) / week.periodCount());
        const QPointF origin = body.topLeft() + QPointF(corner.width(), corner.height());
        for (int day = 0; day < week.dayCount(); ++day)
            paintHeading({origin.x() + cells.firstColumnOf(day) * size.width(), body.top(),
                          page.lanes.counts[day] * size.width(), corner.height()},
                         dayName(week, day), true);
        for (int period = 0; period < week.periodCount(); ++period) {
            const double top = origin.y() + period * size.height();
            paintHeading({body.left(), top, corner.width(), size.height()}, periodName(week, period), false);
            for (const WeekCells::Cell& cell : cells.startingIn(period)) {
                const QRectF box(origin.x() + cell.column * size.width(), top, cell.columns * size.width(),
                                 cell.periods * size.height());
                if (cell.block >= 0)
                    paintCell(box, {page.entries[cell.block]});
                else
                    paintBox(box, cell.isBreak ? QColor(pageHeading) : QBrush());
            }
        }
    }

    void paintUnplaced(const QStringList& names, const QString& project) {
        constexpr int columns = 3;
        for (qsizetype next = 0; next < names.size();) {
            const QRectF body = beginPage(Text::tr("Unplaced events"), project);
            const QSizeF line(body.width() / columns, 20 * unit_);
            const int rows = std::max(1, static_cast<int>(body.height() / line.height()));
            setFont(13, false, pageInk);
            for (int index = 0; index < rows * columns && next < names.size(); ++index) {
                const int column = index / rows;
                const QPointF corner =
                    body.topLeft() + QPointF(column * line.width(), (index % rows) * line.height());
                painter_.drawText(QRectF(corner, line), Qt::AlignVCenter,
                                  painter_.fontMetrics().elidedText(names[next++].simplified(),
                                                                    Qt::ElideRight,
                                                                    static_cast<int>(0.95 * line.width())));
            }
        }
    }

private:
    void setFont(double size, bool bold, QRgb colour) {
        QFont font;
        font.setPixelSize(std::max(1, qRound(size * unit_)));
        font.setBold(bold);
        painter_.setFont(font);
        painter_.setPen(QColor(colour));
    }

    /// Returns what is left below the title.
    QRectF beginPage(const QString& title, const QString& project) {
        if (std::exchange(begun_, true))
            device_.newPage();
        const QRectF top(0, 0, page_.width(), 44 * unit_);
        setFont(13, false, pageGrey);
        painter_.drawText(top, Qt::AlignRight | Qt::AlignVCenter,
                          painter_.fontMetrics().elidedText(project.simplified(), Qt::ElideRight,
                                                            static_cast<int>(280 * unit_)));
        setFont(28, true, pageInk);
        painter_.drawText(top, Qt::AlignVCenter,
                          painter_.fontMetrics().elidedText(title.simplified(), Qt::ElideRight,
                                                            static_cast<int>(700 * unit_)));
        return page_.adjusted(unit_, 50 * unit_, -unit_, -unit_);
    }

    void paintBox(const QRectF& box, const QBrush& brush) {
        painter_.setPen(QPen(QColor(pageRule), 0.7 * unit_));
        painter_.setBrush(brush);
        painter_.drawRect(box);
    }

    void paintHeading(const QRectF& box, const QString& text, bool bold) {
        paintBox(box, QColor(pageHeading));
        setFont(bold ? 14 : 12, bold, pageInk);
        painter_.drawText(box, Qt::AlignCenter, text);
    }

    /// In the largest type in which all of it fits.
    void paintCell(const QRectF& box, const std::vector<Weeks::Entry>& entries) {
        paintBox(box, entries.empty() ? QBrush() : QColor(pageBooked));
        const QRectF inner = box.adjusted(5 * unit_, 2 * unit_, -5 * unit_, -2 * unit_);
        constexpr int smallest = 5;
        for (int size = 14; size >= smallest && !entries.empty(); --size) {
            const QSizeF needed = paintEntries(inner, entries, size, false);
            if ((needed.height() <= inner.height() && needed.width() <= inner.width()) || size == smallest) {
                paintEntries(inner.adjusted(0, std::max(0.0, inner.height() - needed.height()) / 2, 0, 0),
                             entries, size, true);
                return;
            }
        }
    }

    QSizeF paintEntries(const QRectF& box, const std::vector<Weeks::Entry>& entries, int size, bool draw) {
        QSizeF used(0, 0);
        for (const Weeks::Entry& entry : entries)
            for (const bool name : {true, false}) {
                setFont(name ? size : 0.8 * size, name, name ? pageInk : pageGrey);
                const QRectF rest = box.adjusted(0, used.height(), 0, 0);
                const QString& text = name ? entry.event : entry.details;
                QRectF bounds;
                painter_.drawText(rest, Qt::TextWordWrap | (draw ? 0 : Qt::TextDontPrint | Qt::TextDontClip),
                                  text, &bounds);
                used = {std::max(used.width(), bounds.width()), used.height() + bounds.height()};
            }
        return used;
    }

    QPagedPaintDevice& device_;
    QPainter painter_;
    double unit_;
    QRectF page_;
    bool begun_ = false;
};

} // namespace

bool paintWeeks(const Weeks& weeks, QPagedPaintDevice& device, Task* task) {
    PagePainter painter(device);
    if (!painter.active())
        return false;
    const QString project = toText(weeks.project().name);
    for (int index = 0; index < weeks.count(); ++index) {
        painter.paintWeek(weeks.instance().week(), weeks.page(index), project);
        report(task, static_cast<double>(index) / weeks.count());
    }
    // One week stays on one page unless the line at its foot cannot name them all.
    constexpr int fitAtTheFoot = 4;
    if (const QStringList unplaced = weeks.unplaced(); !weeks.single() || unplaced.size() > fitAtTheFoot)
        painter.paintUnplaced(unplaced, project);
    return true;
}

void writePdf(const Weeks& weeks, QIODevice& out, Task* task) {
    QPdfWriter writer(&out);
    writer.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Landscape, {12, 10, 12, 12}, QPageLayout::Millimeter});
    writer.setTitle(toText(weeks.project().name));
    writer.setCreator("Slotwise");
    paintWeeks(weeks, writer, task);
}

} // namespace slotwise
