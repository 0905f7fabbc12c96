#pragma once

#include "ui/charts/time_chart.h"

namespace slotwise::ui {

/// Charts as a figure for a report: dark on white, and of the same size whatever the window's.
struct Figure {
    QString title;
    /// Lines under the title.
    QStringList notes;
    std::vector<ChartContent> charts;
    Scale time;
    std::vector<PhaseSpan> phases;
};

/// The bytes of an "svg" or "pdf" file, or else of a PNG.
QByteArray formatFigure(const Figure& figure, const QString& extension);

} // namespace slotwise::ui
