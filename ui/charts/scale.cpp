#include "ui/charts/scale.h"

#include <cmath>

namespace slotwise::ui {

double Scale::position(double value) const {
    const double share = (value - low) / (high - low);
    return stretched && share > 0 ? std::sqrt(share) : share;
}

double Scale::value(double position) const {
    const double share = std::clamp(position, 0.0, 1.0);
    return low + (high - low) * (stretched ? share * share : share);
}

QList<double> Scale::ticks(int most, bool wholeNumbers) const {
    QList<double> found;
    const double spacing = 1.0 / std::max(1, most - 1);
    if (!stretched) {
        const double least = std::max((high - low) * spacing, wholeNumbers ? 1.0 : 0.0);
        const double decade = std::pow(10, std::floor(std::log10(least)));
        const double step = decade * (least <= decade       ? 1
                                      : least <= 2 * decade ? 2
                                      : least <= 5 * decade ? 5
                                                            : 10);
        for (int index = 0; (std::ceil(low / step) + index) * step <= high; ++index)
            found << (std::ceil(low / step) + index) * step;
        return found;
    }
    for (int index = 0; index < most; ++index) {
        // The roundest value near the even position.
        const double from = value((index - 0.25) * spacing);
        const double to = value((index + 0.25) * spacing);
        double step = std::pow(10, std::ceil(std::log10(std::max(to, 1.0))));
        for (int tries = 0; tries < 24 && (!wholeNumbers || step >= 1); step /= ++tries % 2 == 1 ? 2 : 5)
            if (const double tick = std::ceil(from / step) * step; tick <= to) {
                found << tick;
                break;
            }
    }
    return found;
}

QList<QPointF> thinnedForDisplay(const QList<QPointF>& points, int columns) {
    const auto columnOf = [columns](QPointF point) { return std::floor(point.x() * columns); };
    QList<QPointF> kept;
    for (auto first = points.begin(); first != points.end();) {
        const auto last = std::find_if(first, points.end(),
                                       [&](QPointF point) { return columnOf(point) != columnOf(*first); });
        const auto [lowest, highest] =
            std::minmax_element(first, last, [](QPointF a, QPointF b) { return a.y() < b.y(); });
        kept << *std::min(lowest, highest);
        if (lowest != highest)
            kept << *std::max(lowest, highest);
        first = last;
    }
    return kept;
}

} // namespace slotwise::ui
