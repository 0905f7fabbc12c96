#pragma once

#include "ui/charts/scale.h"

#include <QChartView>

#include <functional>
#include <optional>

class QXYSeries;

namespace slotwise::ui {

struct Curve {
    enum class Style { Line, Thin, Dashed, Dots, Rings };

    QString name;
    QColor colour;
    Style style = Style::Line;
    /// Seconds and values, in order of time.
    QList<QPointF> points;
    /// On an axis of its own, at the right.
    bool right = false;
};

struct PhaseSpan {
    QString name;
    double start = 0;
};

/// What one chart shows.
struct ChartContent {
    QString title;
    /// One sentence on what it means.
    QString explanation;
    /// Shown instead while there are no points.
    QString placeholder;
    std::vector<Curve> curves;
    bool stretched = false;
    bool fromZero = true;
    bool wholeNumbers = true;
    /// The right axis runs from 0 to at least this.
    double rightHigh = 0;
    QString rightUnit;
};

/// One chart on the shared time axis. All have the same side margins, so that their times line up.
class TimeChart : public QChartView {
    Q_OBJECT

public:
    /// Only the first chart names the phases.
    explicit TimeChart(bool namesPhases);

    /// Only the last one on show names the times.
    void display(ChartContent content, const Scale& time, const std::vector<PhaseSpan>& phases,
                 bool namesTimes);
    /// The text for the pointer at a time.
    std::function<QString(double seconds)> describe;
    /// The line that follows the pointer across all charts.
    void setMarker(std::optional<double> seconds);
    [[nodiscard]] QRectF plotArea() const { return chart()->plotArea(); }

Q_SIGNALS:
    void hovered(std::optional<double> seconds);
    void clicked(double seconds);
    /// An empty range asks for the whole run.
    void zoomed(double from, double to);

protected:
    // None of the mouse handlers calls QChartView's, which can dereference a null item in Qt 6.4.
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    [[nodiscard]] double secondsAt(double x) const;
    [[nodiscard]] double xOf(double seconds) const;
    [[nodiscard]] Scale valueScale(bool right) const;
    [[nodiscard]] QRect explanationRect() const;
    void layOut();
    void plot();
    void matchSeries();
    void paintHeading(QPainter& painter) const;
    void paintAxes(QPainter& painter) const;

    bool namesPhases_;
    bool namesTimes_ = false;
    ChartContent content_;
    Scale time_;
    Scale values_;
    Scale rightValues_;
    std::vector<PhaseSpan> phases_;
    std::vector<QXYSeries*> series_;
    std::optional<double> marker_;
    std::optional<double> pressedAt_;
};

} // namespace slotwise::ui
