#pragma once

#include "ui/charts/curves.h"
#include "ui/charts/scale.h"

#include <QFontMetrics>
#include <QPalette>
#include <QPen>

class QPainter;

namespace slotwise::ui {

QPen penFor(const Curve& curve);

/// All of a chart but its lines and dots: where its parts go, and its heading, legend, axes and bands.
struct ChartPainter {
    /// The values' axes leave this share of their length free at each end.
    static constexpr double overhang = 0.04;

    /// After a change to any of the members above `area`.
    void layOut();
    void paint(QPainter& painter) const;
    /// A box of text, on the side of the chart that `x` is not on.
    void paintReadout(QPainter& painter, const QString& text, double x) const;
    [[nodiscard]] double xOf(double seconds) const;

    ChartContent content;
    Scale time;
    std::vector<PhaseSpan> phases;
    bool namesPhases = false;
    bool namesTimes = false;
    QSize size;
    QFont font;
    QPalette palette;

    QRectF area;
    Scale values;
    Scale rightValues;

private:
    [[nodiscard]] Scale valueScale(bool right) const;
    [[nodiscard]] double yOf(const Scale& scale, double value) const;
    [[nodiscard]] bool hasPoints(bool right) const;
    [[nodiscard]] QFont titleFont() const;
    /// Returns where it ends.
    int layOutLegend();
    void paintHeading(QPainter& painter) const;
    void paintBands(QPainter& painter) const;
    void paintValues(QPainter& painter, bool right) const;
    void paintTimes(QPainter& painter) const;
    void paintPhases(QPainter& painter) const;

    /// By curve, with room for its key at the left.
    std::vector<QRect> legend_;
    /// Empty where the chart is too low for it.
    QRect explanation_;
    QRect measures_;
};

} // namespace slotwise::ui
