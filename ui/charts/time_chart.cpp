#include "ui/charts/time_chart.h"

#include "ui/common/plain_text.h"
#include "ui/common/theme.h"

#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>
#include <QToolTip>
#include <QValueAxis>

namespace slotwise::ui {
namespace {

constexpr int chartPadding = 6;
constexpr int clickTolerance = 4;

bool isScatter(const Curve& curve) {
    return curve.style == Curve::Style::Dots || curve.style == Curve::Style::Rings;
}

QPen penFor(const Curve& curve) {
    using enum Curve::Style;
    return {curve.colour,
            curve.style == Line     ? 2.0
            : curve.style == Dashed ? 1.5
                                    : 1.0,
            curve.style == Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin};
}

QString tickText(double value) {
    return QLocale().toString(value, 'g', 7).remove(QLocale().groupSeparator());
}

} // namespace

TimeChart::TimeChart(bool namesPhases) : namesPhases_(namesPhases) {
    setFont(scaledFont(font(), 0.88));
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(NoFrame);
    setBackgroundRole(QPalette::Base);
    setFocusPolicy(Qt::NoFocus);
    setMouseTracking(true);
    setViewportUpdateMode(FullViewportUpdate);
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    setMinimumSize(260, 6 * fontMetrics().height());
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    // The series are in positions from 0 to 1, as Qt Charts has no axis that is stretched and includes 0.
    for (const Qt::Alignment side : {Qt::AlignBottom, Qt::AlignLeft}) {
        auto* axis = new QValueAxis;
        axis->setRange(side == Qt::AlignLeft ? -0.04 : 0, side == Qt::AlignLeft ? 1.04 : 1);
        axis->hide();
        chart()->addAxis(axis, side);
    }
}

void TimeChart::display(ChartContent content, const Scale& time, const std::vector<PhaseSpan>& phases,
                        bool namesTimes) {
    const auto same = [](const Curve& a, const Curve& b) {
        return a.name == b.name && a.colour == b.colour && a.points == b.points;
    };
    const bool unchanged = time == time_ && namesTimes == namesTimes_ && phases.size() == phases_.size() &&
                           content.placeholder == content_.placeholder && content.title == content_.title &&
                           std::equal(content.curves.begin(), content.curves.end(), content_.curves.begin(),
                                      content_.curves.end(), same);
    if (unchanged)
        return;
    content_ = std::move(content);
    time_ = time;
    namesTimes_ = namesTimes;
    phases_ = phases;
    setAccessibleName(content_.title);
    setAccessibleDescription(content_.explanation);
    layOut();
}

QRect TimeChart::explanationRect() const {
    const QRect room(chartPadding, fontMetrics().height() + 5, width() - 2 * chartPadding, height());
    return {room.topLeft(),
            QSize(room.width(),
                  fontMetrics().boundingRect(room, Qt::TextWordWrap, content_.explanation).height())};
}

void TimeChart::layOut() {
    const int line = fontMetrics().height();
    const int left = fontMetrics().horizontalAdvance("000000") + chartPadding;
    const int rightMargin = fontMetrics().horizontalAdvance("100 %") + chartPadding;
    const int top = explanationRect().bottom() + 4 + (namesPhases_ ? line : 0);
    const QRectF area(left, top, width() - left - rightMargin,
                      std::max(10, height() - top - (namesTimes_ ? line + 5 : 5)));
    if (area != chart()->plotArea())
        chart()->setPlotArea(area);
    plot();
}

Scale TimeChart::valueScale(bool right) const {
    double low = std::numeric_limits<double>::max();
    double high = 0;
    for (const Curve& curve : content_.curves)
        for (const QPointF point : curve.points)
            if (curve.right == right && point.x() >= time_.low && point.x() <= time_.high) {
                low = std::min(low, point.y());
                high = std::max(high, point.y());
            }
    if (right)
        return {0, std::max({high, content_.rightHigh, 1.0})};
    low = content_.fromZero || low < high / 8 || low > high ? 0 : low;
    return {low, std::max(high, low + 1), content_.stretched};
}

void TimeChart::matchSeries() {
    const auto matches = [](const Curve& curve, const QXYSeries* series) {
        return isScatter(curve) == (series->type() == QAbstractSeries::SeriesTypeScatter);
    };
    if (std::equal(content_.curves.begin(), content_.curves.end(), series_.begin(), series_.end(), matches))
        return;
    chart()->removeAllSeries();
    series_.clear();
    for (const Curve& curve : content_.curves) {
        series_.push_back(isScatter(curve) ? static_cast<QXYSeries*>(new QScatterSeries) : new QLineSeries);
        chart()->addSeries(series_.back());
        for (QAbstractAxis* axis : chart()->axes())
            series_.back()->attachAxis(axis);
    }
}

void TimeChart::plot() {
    values_ = valueScale(false);
    rightValues_ = valueScale(true);
    matchSeries();
    for (std::size_t index = 0; index < series_.size(); ++index) {
        const Curve& curve = content_.curves[index];
        QList<QPointF> points;
        for (const QPointF point : curve.points)
            if (point.x() >= time_.low && point.x() <= time_.high)
                points << QPointF(time_.position(point.x()),
                                  (curve.right ? rightValues_ : values_).position(point.y()));
        QXYSeries* series = series_[index];
        series->setName(curve.name);
        series->setPen(penFor(curve));
        if (auto* scatter = qobject_cast<QScatterSeries*>(series)) {
            scatter->setMarkerSize(curve.style == Curve::Style::Rings ? 12 : curve.right ? 3 : 6);
            scatter->setBrush(curve.style == Curve::Style::Rings ? QColor(Qt::transparent) : curve.colour);
        }
        // One replace() costs one update, where append() would signal for every point.
        if (points =
                thinnedForDisplay(points, static_cast<int>(plotArea().width() / (isScatter(curve) ? 6 : 3)));
            points != series->points())
            series->replace(points);
    }
    viewport()->update();
}

double TimeChart::secondsAt(double x) const {
    return time_.value((x - plotArea().left()) / plotArea().width());
}

double TimeChart::xOf(double seconds) const {
    return plotArea().left() + std::clamp(time_.position(seconds), 0.0, 1.0) * plotArea().width();
}

void TimeChart::paintHeading(QPainter& painter) const {
    const int line = fontMetrics().height();
    const QRect row(chartPadding, 3, width() - 2 * chartPadding, line);
    painter.setFont(scaledFont(font(), 1.08, true));
    painter.setPen(palette().text().color());
    painter.drawText(row, Qt::AlignVCenter | Qt::TextDontClip, content_.title);
    const int titleEnd = row.left() + painter.fontMetrics().horizontalAdvance(content_.title) + line / 2;
    painter.setFont(font());
    int x = row.right();
    for (auto curve = content_.curves.rbegin(); curve != content_.curves.rend(); ++curve) {
        const int start = x - fontMetrics().horizontalAdvance(curve->name);
        if (curve->name.isEmpty() || start - line < titleEnd)
            continue;
        painter.setPen(palette().text().color());
        painter.drawText(QRect(start, row.top(), width(), line), Qt::AlignVCenter, curve->name);
        painter.setPen(penFor(*curve));
        painter.setBrush(curve->colour);
        if (isScatter(*curve))
            painter.drawEllipse(QPointF(start - 7, row.center().y() + 1), 3, 3);
        else
            painter.drawLine(start - line, row.center().y() + 1, start - 3, row.center().y() + 1);
        x = start - line - 7;
    }
    painter.setPen(palette().placeholderText().color());
    painter.drawText(explanationRect(), Qt::TextWordWrap, content_.explanation);
}

void TimeChart::paintAxes(QPainter& painter) const {
    const QRectF area = plotArea();
    const double line = fontMetrics().height();
    const QColor dim = palette().placeholderText().color();
    QColor faint = dim;
    faint.setAlpha(45);
    const auto paintValues = [&](const Scale& scale, bool right) {
        for (const double tick : scale.ticks(
                 std::clamp(static_cast<int>(area.height() / ((scale.stretched ? 1.9 : 1.2) * line)) + 1, 2,
                            7),
                 content_.wholeNumbers || right)) {
            const double y = area.bottom() - (scale.position(tick) + 0.04) / 1.08 * area.height();
            painter.setPen(faint);
            if (!right)
                painter.drawLine(QLineF(area.left(), y, area.right(), y));
            painter.setPen(dim);
            if (right)
                painter.drawText(QRectF(area.right() + 4, y - line / 2, 200, line), Qt::AlignVCenter,
                                 tickText(tick) + content_.rightUnit);
            else
                painter.drawText(QRectF(area.left() - 204, y - line / 2, 200, line),
                                 Qt::AlignVCenter | Qt::AlignRight, tickText(tick));
        }
    };
    const auto hasPoints = [&](bool right) {
        return std::any_of(content_.curves.begin(), content_.curves.end(),
                           [&](const Curve& c) { return c.right == right && !c.points.isEmpty(); });
    };
    painter.setBrush(Qt::NoBrush);
    painter.setPen(colours().rule);
    painter.drawRect(area);
    painter.setPen(dim);
    if (hasPoints(false))
        paintValues(values_, false);
    else
        painter.drawText(area.adjusted(4, 0, -4, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         content_.placeholder);
    if (hasPoints(true))
        paintValues(rightValues_, true);
    if (namesTimes_)
        for (const double tick :
             time_.ticks(std::clamp(static_cast<int>(area.width() / (5 * line)) + 1, 2, 9), false))
            painter.drawText(QRectF(xOf(tick) - 100, area.bottom() + 2, 200, line), Qt::AlignHCenter,
                             tr("%1 s").arg(tickText(tick)));
    for (std::size_t index = 0; index < phases_.size() && hasPoints(false); ++index) {
        const double from = xOf(phases_[index].start);
        const double to = index + 1 < phases_.size() ? xOf(phases_[index + 1].start) : area.right();
        painter.setPen(QPen(dim, 1, Qt::DotLine));
        if (from > area.left() + 1 && from < area.right())
            painter.drawLine(QLineF(from, area.top(), from, area.bottom()));
        if (namesPhases_ && fontMetrics().horizontalAdvance(phases_[index].name) < to - from + line)
            painter.drawText(QRectF(from, area.top() - line, to - from, line),
                             Qt::AlignCenter | Qt::TextDontClip, phases_[index].name);
    }
}

void TimeChart::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    paintHeading(*painter);
    painter->setRenderHint(QPainter::Antialiasing, false);
    paintAxes(*painter);
    if (!marker_)
        return;
    QColor band = palette().highlight().color();
    band.setAlpha(pressedAt_ ? 60 : 200);
    const double x = xOf(*marker_);
    painter->fillRect(
        QRectF(QPointF(pressedAt_.value_or(x + 1), plotArea().top()), QPointF(x, plotArea().bottom()))
            .normalized(),
        band);
}

void TimeChart::setMarker(std::optional<double> seconds) {
    if (std::exchange(marker_, seconds) != seconds)
        viewport()->update();
}

void TimeChart::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton &&
        plotArea().adjusted(-clickTolerance, 0, clickTolerance, 0).contains(event->position()))
        pressedAt_ = event->position().x();
}

void TimeChart::mouseMoveEvent(QMouseEvent* event) {
    const bool inside = pressedAt_ || plotArea().contains(event->position());
    const double seconds = secondsAt(event->position().x());
    Q_EMIT hovered(inside ? std::optional(seconds) : std::nullopt);
    QToolTip::showText(event->globalPosition().toPoint(),
                       inside && describe ? plainToolTip(describe(seconds)) : QString(), this);
}

void TimeChart::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<double> from = std::exchange(pressedAt_, std::nullopt);
    const double to = event->position().x();
    if (from && std::abs(to - *from) <= clickTolerance)
        Q_EMIT clicked(secondsAt(to));
    else if (from)
        Q_EMIT zoomed(secondsAt(std::min(*from, to)), secondsAt(std::max(*from, to)));
}

void TimeChart::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    Q_EMIT zoomed(0, 0);
}

void TimeChart::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(0.998, event->angleDelta().y());
    const double anchor = secondsAt(event->position().x());
    Q_EMIT zoomed(std::max(0.0, anchor - (anchor - time_.low) * factor),
                  anchor + (time_.high - anchor) * factor);
}

void TimeChart::leaveEvent(QEvent* /*event*/) {
    Q_EMIT hovered(std::nullopt);
}

void TimeChart::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    layOut();
}

} // namespace slotwise::ui
