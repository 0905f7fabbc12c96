#pragma once

#include <cstdlib>

/// The general search's fitted constants. tests/bench/tune.py reads this file, and tries other values in a
/// build of the `tune` preset, which takes them from the environment.
#ifdef SLOTWISE_TUNABLE
#define SLOTWISE_FITTED(name, value) inline const float name = fromEnvironment("SLOTWISE_" #name, value)
#else
#define SLOTWISE_FITTED(name, value) inline constexpr float name = value
#endif

namespace slotwise::search::fitted {

inline float fromEnvironment(const char* name, double standard) {
    const char* text = std::getenv(name);
    return static_cast<float>(text != nullptr ? std::strtod(text, nullptr) : standard);
}

// Placing. An event's or a must's weight starts at 1.

/// What an event's weight gains each time that it is drawn, and a must's.
SLOTWISE_FITTED(rise, 0.3);
SLOTWISE_FITTED(mustRise, 0.05);
/// The share of its gains that it loses after as many steps as there are events.
SLOTWISE_FITTED(fading, 0.012);
/// The most that is added at random to the cost of a start, and the most as a share of it.
SLOTWISE_FITTED(noise, 0.4);
SLOTWISE_FITTED(relativeNoise, 0.2);
/// For the start that a bundle came from, so that two do not take turns there.
SLOTWISE_FITTED(returnCost, 1);
/// For sending an event to another room at the same time.
SLOTWISE_FITTED(relocationCost, 0.1);
/// How often any of a must's events is moved, and not one whose removal helps.
SLOTWISE_FITTED(anyCulprit, 0.3);
/// As a must's weight nears the first, more of its events are lifted at once; after each, the chance of
/// another.
SLOTWISE_FITTED(stuckWeight, 100);
SLOTWISE_FITTED(liftingMore, 0.6);
/// How often an event whose room matters to a must claims a room that is taken, though another is free.
SLOTWISE_FITTED(claiming, 0.1);
/// The Kempe shifts after each step are the first, and the second divided by one more than the faults left.
SLOTWISE_FITTED(fewestShifts, 5);
SLOTWISE_FITTED(shiftsNearTheEnd, 60);
/// The most events in one of them.
SLOTWISE_FITTED(longestShift, 16);
/// How often a shift starts from an event near such a fault.
SLOTWISE_FITTED(focus, 0.7);

// Annealing.

/// The first temperature, as a share of the heaviest wish's weight or of what a large event has at stake.
/// The last, as a share of the lightest wish's weight.
SLOTWISE_FITTED(hottest, 0.5);
SLOTWISE_FITTED(coldest, 0.12);
/// The timetable sets at the last temperature times the crowd that a move takes along, to this power.
SLOTWISE_FITTED(crowdPower, 0.8);

/// Shares of all moves. Kicks take the rest.
SLOTWISE_FITTED(shiftShare, 0.15);
SLOTWISE_FITTED(pairShare, 0.25);
SLOTWISE_FITTED(roomShare, 0.06);
SLOTWISE_FITTED(gatherShare, 0.02);
/// The most events in a short Kempe shift and in a long one, and how often it may be long.
SLOTWISE_FITTED(shortShift, 10);
SLOTWISE_FITTED(longShift, 60);
SLOTWISE_FITTED(longShifts, 0.15);
/// How often an event goes to a room that it or a roommate has already.
SLOTWISE_FITTED(familiarRoom, 0.9);
/// The free rooms that are compared for an event that must change its room.
SLOTWISE_FITTED(roomDraws, 4);
/// How often a shift takes along those who hold its events' rooms, though other rooms are free.
SLOTWISE_FITTED(keepingRooms, 0.5);
/// How often a kicked event goes to the vacated time.
SLOTWISE_FITTED(trading, 0.6);
/// How often an event is sent to the start of another meeting of its course, when that is drawn.
SLOTWISE_FITTED(twinTrading, 0.1);
/// A move is dropped once a sample of its people puts it this many standard errors above what it may cost.
SLOTWISE_FITTED(sureness, 1.5);
/// People are priced in samples, of which an event should have about this many in each.
SLOTWISE_FITTED(sampleSize, 12);
/// How many musts should be broken at first, and near the end.
SLOTWISE_FITTED(mostBrokenMusts, 3);
SLOTWISE_FITTED(fewestBrokenMusts, 0.3);
/// While some are, how often a move starts from one of their events.
SLOTWISE_FITTED(mending, 0.3);
/// The batches after which a must loses a sixteenth of the urgency that it has gained.
SLOTWISE_FITTED(urgencyMemory, 256);

} // namespace slotwise::search::fitted
