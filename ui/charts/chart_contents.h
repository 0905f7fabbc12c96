#pragma once

#include "ui/charts/curves.h"
#include "ui/charts/scale.h"
#include "ui/common/theme.h"
#include "ui/document/history.h"

/// What each chart makes of a run's trace.
namespace slotwise::ui {

/// With the best penalties of the overlaid runs, or with those alone.
ChartContent penaltyChart(const Trace& trace, const std::vector<const RunRecord*>& overlaid,
                          bool overlaidAlone, const Colours& colours);
ChartContent sharesChart(const Trace& trace, const Colours& colours);
/// Without curves if all were placed in a sliver of the time on show.
ChartContent unplacedChart(const Trace& trace, const Scale& time, const Colours& colours);
ChartContent tenureChart(const Trace& trace, const Colours& colours);
ChartContent chainChart(const Trace& trace, const EjectionChain* selected, const Colours& colours);
ChartContent annealingChart(const Trace& trace, const Colours& colours);
bool hasSomethingToDraw(const ChartContent& chart);
std::vector<PhaseSpan> phasesOf(const Trace& trace);

/// All the figures of the sample nearest in time.
QString describeMoment(const Trace& trace, double seconds);
QString describeShares(const Trace& trace, double seconds);
/// The moves so far, and how many a second: lately, or else over the whole run.
QString describePace(const Trace& trace, bool lately);
QString describeChain(const EjectionChain& chain);
/// Null if there are none.
const EjectionChain* nearestChain(const Trace& trace, double seconds);

} // namespace slotwise::ui
