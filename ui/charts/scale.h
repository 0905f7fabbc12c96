#pragma once

#include <QList>
#include <QPointF>

namespace slotwise::ui {

/// Maps a range of values to positions from 0 to 1. A stretched scale takes the square root, which opens up
/// the low end as a logarithm would, and still has a place for 0.
struct Scale {
    double low = 0;
    double high = 1;
    bool stretched = false;

    [[nodiscard]] double position(double value) const;
    [[nodiscard]] double value(double position) const;
    /// At most `most` round values in the range, about evenly spaced in position.
    [[nodiscard]] QList<double> ticks(int most, bool wholeNumbers) const;
    bool operator==(const Scale&) const = default;
};

/// Points whose x rises from 0 to 1, cut down to the lowest and the highest in each of `columns` columns.
QList<QPointF> thinnedForDisplay(const QList<QPointF>& points, int columns);

} // namespace slotwise::ui
