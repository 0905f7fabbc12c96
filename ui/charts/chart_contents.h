#pragma once

#include "ui/charts/time_chart.h"
#include "ui/document/history.h"

/// What each chart makes of a run's trace.
namespace slotwise::ui {

ChartContent penaltyChart(const Trace& trace, const History& history);
ChartContent tenureChart(const Trace& trace);
ChartContent chainChart(const Trace& trace, const EjectionChain* selected);
ChartContent annealingChart(const Trace& trace);
std::vector<PhaseSpan> phasesOf(const Trace& trace);

/// All the figures of the sample nearest in time.
QString describeMoment(const Trace& trace, double seconds);
QString describeChain(const EjectionChain& chain);
/// Null if there are none.
const EjectionChain* nearestChain(const Trace& trace, double seconds);

} // namespace slotwise::ui
