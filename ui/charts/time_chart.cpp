#include "ui/charts/time_chart.h"

#include "ui/common/plain_text.h"
#include "ui/common/theme.h"

#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

namespace slotwise::ui {
namespace {

constexpr int clickTolerance = 4;

} // namespace

TimeChart::TimeChart(bool namesPhases) {
    frame_.namesPhases = namesPhases;
    setFont(scaledFont(font(), 0.88));
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(NoFrame);
    setBackgroundRole(QPalette::Base);
    setFocusPolicy(Qt::NoFocus);
    setMouseTracking(true);
    setViewportUpdateMode(FullViewportUpdate);
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    setMinimumSize(260, 5 * fontMetrics().height());
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    // The series are in positions from 0 to 1, as Qt Charts has no axis that is stretched and includes 0.
    for (const Qt::Alignment side : {Qt::AlignBottom, Qt::AlignLeft}) {
        auto* axis = new QValueAxis;
        const double overhang = side == Qt::AlignLeft ? ChartPainter::overhang : 0;
        axis->setRange(-overhang, 1 + overhang);
        axis->hide();
        chart()->addAxis(axis, side);
    }
}

void TimeChart::display(ChartContent content, const Scale& time, const std::vector<PhaseSpan>& phases,
                        bool namesTimes) {
    if (time == frame_.time && namesTimes == frame_.namesTimes && phases == frame_.phases &&
        content == frame_.content)
        return;
    frame_.content = std::move(content);
    frame_.time = time;
    frame_.namesTimes = namesTimes;
    frame_.phases = phases;
    setAccessibleName(frame_.content.title);
    setAccessibleDescription(frame_.content.explanation);
    layOut();
}

void TimeChart::layOut() {
    frame_.size = size();
    frame_.font = font();
    frame_.palette = palette();
    frame_.layOut();
    if (frame_.area != chart()->plotArea())
        chart()->setPlotArea(frame_.area);
    plot();
}

void TimeChart::matchSeries() {
    const auto matches = [](const Curve& curve, const QXYSeries* series) {
        return curve.isScatter() == (series->type() == QAbstractSeries::SeriesTypeScatter);
    };
    if (std::equal(frame_.content.curves.begin(), frame_.content.curves.end(), series_.begin(), series_.end(),
                   matches))
        return;
    chart()->removeAllSeries();
    series_.clear();
    for (const Curve& curve : frame_.content.curves) {
        series_.push_back(curve.isScatter() ? static_cast<QXYSeries*>(new QScatterSeries) : new QLineSeries);
        chart()->addSeries(series_.back());
        for (QAbstractAxis* axis : chart()->axes())
            series_.back()->attachAxis(axis);
    }
}

void TimeChart::plot() {
    matchSeries();
    for (std::size_t index = 0; index < series_.size(); ++index) {
        const Curve& curve = frame_.content.curves[index];
        QList<QPointF> points;
        for (const QPointF point : curve.points)
            if (curve.style != Curve::Style::Band && point.x() >= frame_.time.low &&
                point.x() <= frame_.time.high)
                points << QPointF(frame_.time.position(point.x()),
                                  (curve.right ? frame_.rightValues : frame_.values).position(point.y()));
        QXYSeries* series = series_[index];
        series->setName(curve.name);
        series->setPen(penFor(curve));
        if (auto* scatter = qobject_cast<QScatterSeries*>(series)) {
            scatter->setMarkerSize(curve.style == Curve::Style::Rings ? 12 : curve.right ? 3 : 6);
            scatter->setBrush(curve.style == Curve::Style::Rings ? QColor(Qt::transparent) : curve.colour);
        }
        // One replace() costs one update, where append() would signal for every point.
        if (points =
                thinnedForDisplay(points, static_cast<int>(plotArea().width() / (curve.isScatter() ? 6 : 3)));
            points != series->points())
            series->replace(points);
    }
    viewport()->update();
}

double TimeChart::secondsAt(double x) const {
    return frame_.time.value((x - plotArea().left()) / plotArea().width());
}

void TimeChart::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    frame_.palette = palette();
    frame_.paint(*painter);
    if (pointerAt_)
        marker_ = secondsAt(*pointerAt_);
    if (!marker_)
        return;
    QColor band = palette().highlight().color();
    band.setAlpha(pressedAt_ ? 60 : 200);
    const double x = frame_.xOf(*marker_);
    painter->fillRect(
        QRectF(QPointF(pressedAt_.value_or(x + 1), plotArea().top()), QPointF(x, plotArea().bottom()))
            .normalized(),
        band);
    if (const QString text = pointerAt_ && describe ? describe(*marker_) : QString(); !text.isEmpty())
        frame_.paintReadout(*painter, text, x);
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
    pointerAt_ = inside ? std::optional(event->position().x()) : std::nullopt;
    // A low chart has no room for its explanation.
    setToolTip(inside ? QString() : plainToolTip(frame_.content.explanation));
    Q_EMIT hovered(inside ? std::optional(secondsAt(event->position().x())) : std::nullopt);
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
    Q_EMIT zoomed(std::max(0.0, anchor - (anchor - frame_.time.low) * factor),
                  anchor + (frame_.time.high - anchor) * factor);
}

void TimeChart::leaveEvent(QEvent* /*event*/) {
    forgetPointer();
}

void TimeChart::forgetPointer() {
    pointerAt_.reset();
    Q_EMIT hovered(std::nullopt);
}

void TimeChart::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    layOut();
}

} // namespace slotwise::ui
