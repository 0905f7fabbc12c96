#pragma once

#include "core/search/fitted/tunable.h"

/// The fast path's fitted constants. A timetable is cramped where events can hardly swap and share many
/// students. Where two values are given for loose and cramped ones, those in between get a mix of both.
namespace slotwise::search::fitted {

// Placing. An event's weight starts at 1.

/// What an event's weight gains each time that it is drawn, and the share of its gains that it keeps after as
/// many steps as there are events. Slow weights place far more events on the hardest instances than quick
/// ones.
SLOTWISE_FITTED(float, weightRise, 0.0007);
SLOTWISE_FITTED(float, weightKept, 0.9993);
/// The surcharge on the slot that an event was ejected from, so that two events do not take turns there.
SLOTWISE_FITTED(float, returnSurcharge, 1);

// Telling timetables apart.

/// Counts that suit this many events grow in proportion for a larger instance.
SLOTWISE_FITTED(double, usualEventCount, 400);
/// A timetable begins to count as cramped below `crampedBelowPartners` swap partners for each event, and is
/// fully cramped at `crampedPartnersSpan` fewer.
SLOTWISE_FITTED(double, crampedBelowPartners, 2.5);
SLOTWISE_FITTED(double, crampedPartnersSpan, 1.5);
/// Its events must also share more than this many students, and fully so at that many more.
SLOTWISE_FITTED(double, crampedAboveShared, 5);
SLOTWISE_FITTED(double, crampedSharedSpan, 2.5);
/// Large events can dominate only a timetable whose events have this many swap partners.
SLOTWISE_FITTED(double, roomyPartners, 10);

// The shares of the annealing's moves, as in MoveMix.

SLOTWISE_FITTED(double, looseLanding, 0.35);
SLOTWISE_FITTED(double, crampedLanding, 0.5);
SLOTWISE_FITTED(double, looseTakeOff, 0.05);
SLOTWISE_FITTED(double, crampedTakeOff, 0.18);
SLOTWISE_FITTED(double, filling, 0.22);
SLOTWISE_FITTED(double, kempeChain, 0.1);
SLOTWISE_FITTED(double, slotExchange, 0.003);
/// With the sparse pricer, for which a move within a day is slow to price.
SLOTWISE_FITTED(double, sparseSameDay, 0.2);
/// Where a few large events hold most of the penalty.
SLOTWISE_FITTED(double, largeEventsKempeChain, 0.4);
SLOTWISE_FITTED(double, largeEventsSlotExchange, 0.008);
SLOTWISE_FITTED(double, largeEventsSameDay, 0.07);
SLOTWISE_FITTED(double, largeEventsSizeBias, 0.6);

/// How many slots a floating event tries in one step.
SLOTWISE_FITTED(int, slotsTriedPerLanding, 3);
/// How many events are tried for a free place. It sizes an array, so it cannot be set from the environment.
inline constexpr int eventsTriedPerHole = 16;

// The temperatures.

/// Calibration seeks the temperature at which this share of the relocations raises the penalty or, where few
/// have anywhere to go, at which an uphill swap has this chance.
SLOTWISE_FITTED(double, wantedClimbing, 0.085);
SLOTWISE_FITTED(double, wantedChance, 0.36);
/// It takes this many rounds. The first half make bold corrections, and the second half average out the
/// noise.
SLOTWISE_FITTED(int, calibrationRounds, 12);
SLOTWISE_FITTED(double, boldCorrection, 0.8);
SLOTWISE_FITTED(double, carefulCorrection, 0.4);
/// It never goes below this share of the students that events share, each counted at the heaviest weight.
SLOTWISE_FITTED(double, lowestStartPerShared, 0.22);
/// The first temperature, in multiples of the calibrated one.
SLOTWISE_FITTED(double, looseStart, 0.72);
SLOTWISE_FITTED(double, crampedStart, 1.25);
SLOTWISE_FITTED(double, largeEventsStart, 1.3);
/// The factor by which the temperature falls until the timetable freezes, and the share of the time for that.
SLOTWISE_FITTED(double, looseFall, 4.5);
SLOTWISE_FITTED(double, crampedFall, 3.3);
SLOTWISE_FITTED(double, largeEventsFall, 10);
SLOTWISE_FITTED(double, shareOfTheFall, 0.88);
/// The last temperature, as a share of the lightest weight. A move that costs that weight then passes once in
/// 360 tries.
SLOTWISE_FITTED(double, lastTemperature, 0.17);

// Floating.

/// How many events should float at first, and how many near the end.
SLOTWISE_FITTED(double, looseFloating, 3);
SLOTWISE_FITTED(double, crampedFloating, 14);
SLOTWISE_FITTED(double, fewestFloating, 0.3);
/// From this share of the cooling on, all must land.
SLOTWISE_FITTED(double, landAllFrom, 0.97);
/// In multiples of the temperature: what an event's own price gains with each try at landing, and what the
/// price that all share can gain with each batch of steps.
SLOTWISE_FITTED(double, floatingPriceRise, 0.0004);
SLOTWISE_FITTED(double, sharedPriceGain, 0.04);
/// The share of its gains that an event's own price loses in about eight steps for each event.
SLOTWISE_FITTED(float, floatingPriceDecay, 0.002);

} // namespace slotwise::search::fitted
