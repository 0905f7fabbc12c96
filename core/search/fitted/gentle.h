#pragma once

#include "core/search/fitted/tunable.h"

/// The fitted constants of gentle re-optimising.
namespace slotwise::search::fitted {

// Repair.

/// The tries end after this many that found nothing better, or after that many steps of such tries. The steps
/// grow with the project, within these bounds.
SLOTWISE_FITTED(int, mostIdleTries, 400);
SLOTWISE_FITTED(int, leastIdleSteps, 3000);
SLOTWISE_FITTED(int, mostIdleSteps, 150000);
/// After this many steps, a try stops sparing the events that are in their old places.
SLOTWISE_FITTED(int, sparingSteps, 20000);
/// On a timetable that cannot be completed, tries grow longer until they reach this many steps.
SLOTWISE_FITTED(int, longestTry, 500000);
/// The annealing steps after a repair, which find the cheapest of the repairs that move equally few events.
SLOTWISE_FITTED(int, stepsAfterRepair, 150000);

// Improve.

/// The first temperature, as a share of the general path's.
SLOTWISE_FITTED(double, gentleHottest, 0.5);
/// How often a move starts from an event that is away from its old place, and how often that one is sent
/// back.
SLOTWISE_FITTED(double, drawingAway, 0.3);
SLOTWISE_FITTED(double, sendingHome, 0.4);
/// The share by which the surcharge on being away falls with each batch. It rises twice as fast.
SLOTWISE_FITTED(double, surchargeSteering, 0.01);
/// The least surcharge in points, and the highest in multiples of the general path's first temperature.
SLOTWISE_FITTED(double, lowestSurcharge, 0.01);
SLOTWISE_FITTED(double, highestSurcharge, 150);

} // namespace slotwise::search::fitted
