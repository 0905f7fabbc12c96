#pragma once

#include "core/search/fitted/tunable.h"

/// The fitted constants that share a run among its phases, on either path.
namespace slotwise::search::fitted {

// The default engine's opening with the tabu search.

/// The opening takes at most `openingShare` of the time and at most `openingSeconds`. After `enoughChains`
/// ejection chains, the share is halved and the seconds are quartered.
SLOTWISE_FITTED(double, openingShare, 0.08);
SLOTWISE_FITTED(double, openingSeconds, 4);
SLOTWISE_FITTED(int, enoughChains, 3);
/// In a run that counts iterations, it gets one move for so many of them, since a tabu move prices every
/// event.
SLOTWISE_FITTED(int, iterationsPerOpeningMove, 3000);
SLOTWISE_FITTED(int, mostOpeningMoves, 100000);

// The quick coolings, or sprints, with which a long run begins.

/// The length of the first, which is made only if it takes at most that share of the run.
SLOTWISE_FITTED(double, sprintSeconds, 2);
SLOTWISE_FITTED(double, sprintSteps, 5000000);
SLOTWISE_FITTED(double, mostSprintShare, 0.07);
/// It has come close if it leaves at most this share of the penalty that can be avoided.
SLOTWISE_FITTED(double, closeShare, 0.03);
/// The length of the second, in multiples of the first: after a close one, and where timetables freeze
/// suddenly. With the opening, the longer one is over within 10 s.
SLOTWISE_FITTED(double, sprintAfterClose, 2);
SLOTWISE_FITTED(double, sprintIfSudden, 3.25);

// Placing.

/// Above this many pairs of an event and a place, only the tabu engine runs the paper's construction.
SLOTWISE_FITTED(double, mostWeighings, 100000000);
/// After this many rounds without progress, one round in so many goes to attempts from the very start. Most
/// stalls on hard instances end by themselves, so the stalled attempt keeps the larger share.
SLOTWISE_FITTED(int, roundsToStall, 8);
SLOTWISE_FITTED(int, roundsPerFreshRound, 6);

// Annealing.

/// How often in a cooling the threads that lag behind take over the leaders' timetables.
SLOTWISE_FITTED(double, selectionsPerCooling, 10);
/// From this share of the cooling on, at these intervals, a walk that has drifted above its best returns to
/// it.
SLOTWISE_FITTED(double, firstReturn, 0.8);
SLOTWISE_FITTED(double, returnInterval, 0.04);

} // namespace slotwise::search::fitted
