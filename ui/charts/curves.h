#pragma once

#include <QColor>
#include <QList>
#include <QPointF>

#include <vector>

namespace slotwise::ui {

struct Curve {
    /// A band fills down to 0, and covers those before it.
    enum class Style { Line, Thin, Dashed, Dots, Rings, Band };

    QString name;
    QColor colour;
    Style style = Style::Line;
    /// Seconds and values, in order of time.
    QList<QPointF> points;
    /// On an axis of its own, at the right.
    bool right = false;

    [[nodiscard]] bool isScatter() const { return style == Style::Dots || style == Style::Rings; }
    bool operator==(const Curve&) const = default;
};

struct PhaseSpan {
    QString name;
    double start = 0;
    bool operator==(const PhaseSpan&) const = default;
};

/// What one chart shows.
struct ChartContent {
    QString title;
    /// One sentence on what it means.
    QString explanation;
    /// What the left axis measures, and the right one.
    QString measure;
    QString rightMeasure;
    /// Shown instead while there are no points.
    QString placeholder;
    std::vector<Curve> curves;
    bool stretched = false;
    bool fromZero = true;
    bool wholeNumbers = true;
    /// The right axis runs from 0 to at least this.
    double rightHigh = 0;
    bool operator==(const ChartContent&) const = default;
};

} // namespace slotwise::ui
