#pragma once

#include "ui/charts/chart_painter.h"

#include <QChartView>

#include <functional>
#include <optional>

class QXYSeries;

namespace slotwise::ui {

/// One chart on the shared time axis. All have the same side margins, so that their times line up.
class TimeChart : public QChartView {
    Q_OBJECT

public:
    /// Only the first chart names the phases.
    explicit TimeChart(bool namesPhases);

    /// Only the last one on show names the times.
    void display(ChartContent content, const Scale& time, const std::vector<PhaseSpan>& phases,
                 bool namesTimes);
    /// The readout for the pointer at a time. It stays, and follows the run, for as long as the pointer does.
    std::function<QString(double seconds)> describe;
    /// The line that follows the pointer across all charts.
    void setMarker(std::optional<double> seconds);
    void forgetPointer();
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
    void layOut();
    void plot();
    void matchSeries();

    ChartPainter frame_;
    std::vector<QXYSeries*> series_;
    std::optional<double> marker_;
    /// Where the pointer is and where it was pressed, in pixels.
    std::optional<double> pointerAt_;
    std::optional<double> pressedAt_;
};

} // namespace slotwise::ui
