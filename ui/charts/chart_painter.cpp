#include "ui/charts/chart_painter.h"

#include "core/model/lists.h"
#include "core/text/text.h"

#include <QLocale>
#include <QPainter>

namespace slotwise::ui {
namespace {

constexpr int chartPadding = 6;

QString tickText(double value) {
    QString text = QLocale().toString(value, 'f', 6).remove(QLocale().groupSeparator());
    while (text.endsWith(QLocale().zeroDigit()))
        text.chop(1);
    return text.endsWith(QLocale().decimalPoint()) ? text.chopped(1) : text;
}

} // namespace

QPen penFor(const Curve& curve) {
    using enum Curve::Style;
    return {curve.colour,
            curve.style == Line     ? 2.0
            : curve.style == Dashed ? 1.5
                                    : 1.0,
            curve.style == Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin};
}

QFont ChartPainter::titleFont() const {
    QFont bold = font;
    bold.setBold(true);
    return bold;
}

/// Beside the title if it fits there, and else in rows of its own.
int ChartPainter::layOutLegend() {
    const QFontMetrics metrics(font);
    const int line = metrics.height();
    const int end = size.width() - chartPadding;
    const auto widthOf = [&](const Curve& curve) {
        return curve.name.isEmpty() ? 0 : metrics.horizontalAdvance(curve.name) + line + chartPadding;
    };
    QPoint at(end + chartPadding, 3);
    for (const Curve& curve : content.curves)
        at.rx() -= widthOf(curve);
    if (at.x() < 2 * chartPadding + QFontMetrics(titleFont()).horizontalAdvance(content.title))
        at = {chartPadding, at.y() + line};
    legend_.clear();
    for (const Curve& curve : content.curves) {
        if (at.x() > chartPadding && at.x() + widthOf(curve) > end + chartPadding)
            at = {chartPadding, at.y() + line};
        legend_.emplace_back(at, QSize(widthOf(curve), line));
        at.rx() += widthOf(curve);
    }
    return at.y() + line;
}

void ChartPainter::layOut() {
    const QFontMetrics metrics(font);
    const int line = metrics.height();
    const int bottom = size.height() - (namesTimes ? 2 * line + 4 : 5);
    const int aboveArea = (namesPhases ? 2 : 1) * line + 4;
    explanation_ = QRect(chartPadding, layOutLegend(), size.width() - 2 * chartPadding, size.height());
    explanation_.setHeight(
        metrics.boundingRect(explanation_, Qt::TextWordWrap, content.explanation).height());
    if (bottom - explanation_.bottom() - aboveArea < 4 * line)
        explanation_.setHeight(0);
    measures_ = QRect(chartPadding, explanation_.bottom() + 1, explanation_.width(), line);
    const int left = metrics.horizontalAdvance("000000") + chartPadding;
    const int right = metrics.horizontalAdvance("0000") + chartPadding;
    const int top = measures_.top() + aboveArea;
    area = QRectF(left, top, size.width() - left - right, std::max(10, bottom - top));
    values = valueScale(false);
    rightValues = valueScale(true);
}

Scale ChartPainter::valueScale(bool right) const {
    double low = std::numeric_limits<double>::max();
    double high = 0;
    for (const Curve& curve : content.curves)
        for (const QPointF point : curve.points)
            if (curve.right == right &&
                (curve.style == Curve::Style::Band || (point.x() >= time.low && point.x() <= time.high))) {
                low = std::min(low, point.y());
                high = std::max(high, point.y());
            }
    if (right)
        return {0, std::max({high, content.rightHigh, 1.0})};
    low = content.fromZero || low < high / 8 || low > high ? 0 : low;
    return {low, std::max(high, low + 1), content.stretched};
}

double ChartPainter::xOf(double seconds) const {
    return area.left() + std::clamp(time.position(seconds), 0.0, 1.0) * area.width();
}

double ChartPainter::yOf(const Scale& scale, double value) const {
    return area.bottom() - (scale.position(value) + overhang) / (1 + 2 * overhang) * area.height();
}

bool ChartPainter::hasPoints(bool right) const {
    return anyOf(content.curves,
                 [&](const Curve& curve) { return curve.right == right && !curve.points.isEmpty(); });
}

void ChartPainter::paint(QPainter& painter) const {
    paintHeading(painter);
    paintBands(painter);
    painter.setRenderHint(QPainter::Antialiasing, false);
    QColor edge = palette.placeholderText().color();
    edge.setAlpha(60);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(edge);
    painter.drawRect(area);
    painter.setPen(palette.placeholderText().color());
    if (!hasPoints(false)) {
        painter.drawText(area.adjusted(4, 0, -4, 0), Qt::AlignCenter | Qt::TextWordWrap, content.placeholder);
        return;
    }
    paintValues(painter, false);
    if (hasPoints(true))
        paintValues(painter, true);
    if (namesTimes)
        paintTimes(painter);
    paintPhases(painter);
}

void ChartPainter::paintHeading(QPainter& painter) const {
    const int line = measures_.height();
    painter.setFont(titleFont());
    painter.setPen(palette.text().color());
    painter.drawText(QRect(chartPadding, 3, size.width(), line), Qt::AlignVCenter, content.title);
    painter.setFont(font);
    for (std::size_t index = 0; index < legend_.size(); ++index) {
        const Curve& curve = content.curves[index];
        const QRect& entry = legend_[index];
        if (entry.isEmpty())
            continue;
        painter.setPen(palette.text().color());
        painter.drawText(entry.adjusted(line, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, curve.name);
        painter.setPen(penFor(curve));
        painter.setBrush(curve.colour);
        const QPointF middle(entry.left() + line / 2.0 - 1, entry.center().y() + 1);
        if (curve.isScatter())
            painter.drawEllipse(middle, 3, 3);
        else if (curve.style == Curve::Style::Band)
            painter.drawRect(QRectF(middle - QPointF(4, 4), QSizeF(8, 8)));
        else
            painter.drawLine(middle - QPointF(line / 2.0 - 1, 0), middle + QPointF(line / 2.0 - 2, 0));
    }
    painter.setPen(palette.placeholderText().color());
    if (!explanation_.isEmpty())
        painter.drawText(explanation_, Qt::TextWordWrap | Qt::TextDontClip, content.explanation);
}

void ChartPainter::paintBands(QPainter& painter) const {
    painter.setPen(Qt::NoPen);
    for (const Curve& curve : content.curves) {
        if (curve.style != Curve::Style::Band || curve.points.isEmpty())
            continue;
        // A share holds until the next sample.
        QPolygonF band{{xOf(curve.points.first().x()), yOf(values, 0)}};
        for (const QPointF point : curve.points)
            band << QPointF(xOf(point.x()), band.last().y())
                 << QPointF(xOf(point.x()), yOf(values, point.y()));
        band << QPointF(band.last().x(), yOf(values, 0));
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setBrush(curve.colour);
        painter.drawPolygon(band);
    }
}

void ChartPainter::paintValues(QPainter& painter, bool right) const {
    const Scale& scale = right ? rightValues : values;
    const double line = measures_.height();
    const QColor dim = palette.placeholderText().color();
    QColor faint = dim;
    faint.setAlpha(45);
    const int most = static_cast<int>(area.height() / ((scale.stretched ? 1.6 : 1.1) * line)) + 1;
    double lastY = std::numeric_limits<double>::max();
    for (const double tick : scale.ticks(std::clamp(most, 2, 7), content.wholeNumbers || right)) {
        const double y = yOf(scale, tick);
        if (lastY - y < 0.8 * line)
            continue;
        lastY = y;
        painter.setPen(faint);
        if (!right)
            painter.drawLine(QLineF(area.left(), y, area.right(), y));
        painter.setPen(dim);
        painter.drawText(QRectF(right ? area.right() + 4 : area.left() - 204, y - line / 2, 200, line),
                         Qt::AlignVCenter | (right ? Qt::AlignLeft : Qt::AlignRight), tickText(tick));
    }
    painter.setPen(dim);
    const QString measure = right             ? content.rightMeasure + QStringLiteral(" ↑")
                            : scale.stretched ? filled(Text::tr("↑ %1, stretched (√)"), content.measure)
                                              : QStringLiteral("↑ ") + content.measure;
    painter.drawText(measures_.adjusted(static_cast<int>(line), 0, -chartPadding, 0),
                     Qt::AlignVCenter | (right ? Qt::AlignRight : Qt::AlignLeft), measure);
}

void ChartPainter::paintTimes(QPainter& painter) const {
    const QFontMetrics metrics(font);
    const double line = metrics.height();
    const bool brief = time.high < 0.1;
    double free = 0;
    painter.setPen(palette.placeholderText().color());
    for (const double tick :
         time.ticks(std::clamp(static_cast<int>(area.width() / (4 * line)) + 1, 2, 9), false)) {
        const QString text = tickText(brief ? 1000 * tick : tick);
        const double half = metrics.horizontalAdvance(text) / 2.0;
        if (xOf(tick) - half < free)
            continue;
        free = xOf(tick) + half + chartPadding;
        painter.drawText(QRectF(xOf(tick) - 100, area.bottom() + 2, 200, line), Qt::AlignHCenter, text);
    }
    const QString measure = brief ? Text::tr("milliseconds of search") : Text::tr("seconds of search");
    painter.drawText(QRectF(0, area.bottom() + 2 + line, size.width(), line), Qt::AlignHCenter,
                     time.stretched ? filled(Text::tr("%1, stretched at the start (√)"), measure) : measure);
}

void ChartPainter::paintPhases(QPainter& painter) const {
    const QFontMetrics metrics(font);
    const int line = metrics.height();
    painter.setPen(QPen(palette.placeholderText().color(), 1, Qt::DotLine));
    for (std::size_t index = 0; index < phases.size(); ++index) {
        const double from = xOf(phases[index].start);
        const double to = index + 1 < phases.size() ? xOf(phases[index + 1].start) : area.right();
        if (from > area.left() + 1 && from < area.right())
            painter.drawLine(QLineF(from, area.top(), from, area.bottom()));
        if (namesPhases && metrics.horizontalAdvance(phases[index].name) < to - from + chartPadding)
            painter.drawText(QRectF(from, area.top() - line, to - from, line),
                             Qt::AlignCenter | Qt::TextDontClip, phases[index].name);
    }
}

void ChartPainter::paintReadout(QPainter& painter, const QString& text, double x) const {
    const QRect room(2 * chartPadding, chartPadding, size.width() - 4 * chartPadding, size.height());
    QRect box = QFontMetrics(font).boundingRect(room, Qt::TextWordWrap, text);
    if (x < area.center().x())
        box.moveRight(room.right());
    painter.setPen(palette.placeholderText().color());
    painter.setBrush(palette.window());
    painter.drawRect(box.adjusted(-4, -3, 4, 2));
    painter.setPen(palette.text().color());
    painter.drawText(box, Qt::TextWordWrap | Qt::TextDontClip, text);
}

} // namespace slotwise::ui
