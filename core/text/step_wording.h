#pragma once

#include "core/model/step.h"

#include <QString>

/// The steps of a search in words.
namespace slotwise {

/// Which part of the method the step belongs to.
QString titleOf(const SearchStep& step);
/// What happened, and why.
QString describe(const SearchStep& step, const Instance& instance);
/// The step of a recorded chain that is about to be made.
QString describeComingStep(const MoveChoice& choice, const Instance& instance);
/// What became of one move of the list. Empty for a free one that the coin never reached.
QString verdictOn(const MoveChoice& choice, int index);
/// What q1 to q5 count, from 0.
QString meaningOfTerm(int term);

} // namespace slotwise
