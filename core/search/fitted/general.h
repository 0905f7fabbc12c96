#pragma once

#include "core/search/fitted/tunable.h"

/// The general path's fitted constants.
namespace slotwise::search::fitted {

// Placing. The weight of a bundle or of a must starts at 1.

/// What a bundle's weight gains each time that it is drawn, and what a must's does.
SLOTWISE_FITTED(float, rise, 0.3);
SLOTWISE_FITTED(float, mustRise, 0.05);
/// The share of its gains that a weight loses after as many steps as there are events.
SLOTWISE_FITTED(float, fading, 0.012);
/// The most that is added at random to the cost of a start: a fixed amount, and a share of that cost.
SLOTWISE_FITTED(float, noise, 0.4);
SLOTWISE_FITTED(float, relativeNoise, 0.2);
/// The surcharge on the start that a bundle came from, so that two bundles do not take turns there.
SLOTWISE_FITTED(float, returnCost, 1);
/// The cost of sending an event to another room at the same time.
SLOTWISE_FITTED(float, relocationCost, 0.1);
/// How often any of a broken must's events is moved, and not one whose removal helps.
SLOTWISE_FITTED(float, anyCulprit, 0.3);
/// As a must's weight nears this, several of its events are lifted at once ever more often.
SLOTWISE_FITTED(float, stuckWeight, 100);
/// After each such event, the chance of lifting another.
SLOTWISE_FITTED(float, liftingMore, 0.6);
/// How often an event whose room matters to a must claims a room that is taken, though another is free.
SLOTWISE_FITTED(float, claiming, 0.1);
/// How many free rooms such an event compares otherwise.
SLOTWISE_FITTED(int, roomsCompared, 4);
/// Each step is followed by fewestShifts + shiftsNearTheEnd / (1 + the faults left) Kempe shifts.
SLOTWISE_FITTED(float, fewestShifts, 5);
SLOTWISE_FITTED(float, shiftsNearTheEnd, 60);
/// The most events in one of those shifts.
SLOTWISE_FITTED(float, longestShift, 16);
/// How often a shift starts from an event that is near a fault.
SLOTWISE_FITTED(float, focus, 0.7);

// The tabu search.

/// A move is chosen among the best moves of this many events, drawn afresh each time.
SLOTWISE_FITTED(int, eventsListed, 60);
/// About how many of the fast path's tabu moves take as long as one of these.
SLOTWISE_FITTED(int, tabuMoveTime, 20);

// The annealing's temperatures.

/// The first temperature, as a share of the heaviest wish's weight or of what a large event's move can cost.
SLOTWISE_FITTED(float, hottest, 0.5);
/// The last temperature, as a share of the lightest wish's weight.
SLOTWISE_FITTED(float, coldest, 0.12);
/// The freezing temperature is the last temperature times a ratio to this power. The ratio, at least 1, is a
/// typical move's cost over the heaviest weight of a wish on people.
SLOTWISE_FITTED(float, crowdPower, 0.8);
/// The share of the time that is spent above that temperature.
SLOTWISE_FITTED(double, shareAboveFreezing, 0.9);

// The annealing's moves.

/// Shares of all moves. Kicks take the rest.
SLOTWISE_FITTED(float, shiftShare, 0.15);
SLOTWISE_FITTED(float, pairShare, 0.25);
SLOTWISE_FITTED(float, roomShare, 0.06);
SLOTWISE_FITTED(float, gatherShare, 0.02);
/// How often a bundle is given another arrangement, and not shifted as it is.
SLOTWISE_FITTED(double, rearranging, 0.3);
/// The most events in a short Kempe shift and in a long one, and how often a shift may be long.
SLOTWISE_FITTED(float, shortShift, 10);
SLOTWISE_FITTED(float, longShift, 60);
SLOTWISE_FITTED(float, longShifts, 0.15);
/// The most classes beside an event that a pair shift takes along.
SLOTWISE_FITTED(int, mostNeighbours, 3);
/// How often an event goes to a room that it or a roommate has already.
SLOTWISE_FITTED(float, familiarRoom, 0.9);
/// How many free rooms are compared for an event that must change its room.
SLOTWISE_FITTED(float, roomDraws, 4);
/// How often a shift takes along those who hold its events' rooms, though other rooms are free.
SLOTWISE_FITTED(float, keepingRooms, 0.5);
/// How often a kicked event goes to the vacated time, and how many random starts it tries otherwise.
SLOTWISE_FITTED(float, trading, 0.6);
SLOTWISE_FITTED(int, freeStartsTried, 6);
/// How often a move is made that would only trade two like meetings of a course.
SLOTWISE_FITTED(float, twinTrading, 0.1);
/// A move is dropped once a sample of its people puts it this many standard errors above what it may cost.
SLOTWISE_FITTED(float, sureness, 1.5);
/// About how many of an event's cohorts each such sample should have.
SLOTWISE_FITTED(float, sampleSize, 12);

// The musts that the annealing breaks for a while.

/// How many should be broken at first, and how many near the end.
SLOTWISE_FITTED(float, mostBrokenMusts, 3);
SLOTWISE_FITTED(float, fewestBrokenMusts, 0.3);
/// From this share of the cooling on, no more may be broken.
SLOTWISE_FITTED(double, mendAllFrom, 0.95);
/// While some are broken, how often a move starts from one of their events.
SLOTWISE_FITTED(float, mending, 0.3);
/// The price of a broken must, in multiples of the temperature: its least, its first and its highest.
SLOTWISE_FITTED(float, lowestMustPrice, 1);
SLOTWISE_FITTED(float, firstMustPrice, 10);
SLOTWISE_FITTED(float, highestMustPrice, 1000);
/// The largest share by which one batch of steps changes that price.
SLOTWISE_FITTED(double, mustPriceSteering, 0.002);
/// The batches after which a must loses a sixteenth of the urgency that it has gained.
SLOTWISE_FITTED(float, urgencyMemory, 256);

} // namespace slotwise::search::fitted
