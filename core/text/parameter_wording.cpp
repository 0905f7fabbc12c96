#include "core/text/parameter_wording.h"

#include "core/model/limits.h"
#include "core/text/text.h"

#include <QLocale>

namespace slotwise {

QString PaperParameter::valueText() const {
    if (const auto* count = std::get_if<int*>(&value))
        return toText(**count);
    return QLocale().toString(*std::get<double*>(value));
}

std::vector<PaperParameter> paperParameters(TabuParameters& tabu) {
    const std::array weighs{
        Text::tr("How much the construction avoids a place that waiting events could use."),
        Text::tr("How much it avoids a time at which many rooms are taken."),
        Text::tr("How much it avoids giving a student a class in the last period."),
        Text::tr("How much it avoids giving a student three classes in a row."),
        Text::tr("How much it avoids leaving a student with only one class in a day.")};
    std::vector<PaperParameter> parameters;
    parameters.reserve(weighs.size());
    for (std::size_t term = 0; term < weighs.size(); ++term)
        parameters.push_back({filled(Text::tr("Weight w%1"), term + 1), weighs[term],
                              &tabu.constructionWeights[term], 0, limits::constructionWeight});
    parameters.insert(
        parameters.end(),
        {{Text::tr("Restarts"),
          Text::tr("How often a construction that gets stuck starts again, before the repair takes over."),
          &tabu.constructionRestarts},
         {Text::tr("First tenure Tb"),
          Text::tr("An event that has moved stays put for at least this many moves from its new day."),
          &tabu.firstTenure},
         {Text::tr("Lowest later Tb"), Text::tr("After each chain, Tb is drawn anew, and is at least this."),
          &tabu.lowestTenure},
         {Text::tr("Highest later Tb"), Text::tr("After each chain, Tb is drawn anew, and is at most this."),
          &tabu.highestTenure},
         {Text::tr("Factor in Tp"),
          Text::tr("How fast the tenure grows as the current timetable gets worse than the best."),
          &tabu.tenureGain},
         {Text::tr("Cap on Td"), Text::tr("The tenure grows to at most this many times Tb."), &tabu.tenureCap,
          1},
         {Text::tr("Random addition r"),
          Text::tr(
              "Up to this many moves are added to each tenure, so that the search does not go in circles."),
          &tabu.tenureJitter},
         {Text::tr("Frequency penalty p"),
          Text::tr(
              "Each move marks its event by this much, and of two equal moves the less marked goes first."),
          &tabu.frequencyPenalty, 0, 1},
         {Text::tr("Growth of p"),
          Text::tr("The mark grows by this share with every move, so that recent moves count most."),
          &tabu.frequencyGrowth, 0, 1},
         {Text::tr("Chance of the coin"),
          Text::tr("Going down the sorted list, each move that is not tabu is taken with this chance."),
          &tabu.pickProbability, 0.001, 1},
         {Text::tr("Idle moves"),
          Text::tr("After this many moves without a new best, an ejection chain shakes the timetable."),
          &tabu.idleMoves, 1},
         {Text::tr("Shortest chain"), Text::tr("A chain's length is drawn at random, and is at least this."),
          &tabu.shortestChain, 1},
         {Text::tr("Longest chain"), Text::tr("A chain's length is drawn at random, and is at most this."),
          &tabu.longestChain, 1},
         {Text::tr("Tenure in a chain"),
          Text::tr("An event that a chain has moved stays put for this many of its steps."),
          &tabu.chainTenure}});
    return parameters;
}

} // namespace slotwise
