#include "core/text/step_wording.h"

#include "core/text/wording.h"

#include <algorithm>

namespace slotwise {
namespace {

QString moveSentence(const Move& move, const Instance& instance) {
    return capitalised(filled(Text::tr("%1 moved from %2 to %3."), nameOf(instance, move.event),
                              placeName(instance, move.from), placeName(instance, move.to)));
}

QString describeChange(const MoveChoice& choice) {
    return choice.taken().change == 0 ? filled(Text::tr("The penalty stays at %1."), choice.before)
                                      : filled(Text::tr("The penalty changes by %1, to %2."),
                                               signedNumber(choice.taken().change), choice.after());
}

QString describeReason(const MoveChoice& choice) {
    const int passed =
        static_cast<int>(std::count_if(choice.list.begin(), choice.list.begin() + choice.chosen,
                                       [](const ListedMove& move) { return move.tabuFor == 0; }));
    const int tabu = choice.chosen - passed;
    switch (choice.reason) {
    case MoveChoice::Reason::NewBest:
        return Text::tr("It gives the best timetable yet, and such a move is always taken.");
    case MoveChoice::Reason::Aspired:
        return Text::tr("The event is tabu, but the move gives the best timetable yet, so it is allowed "
                        "(aspiration).");
    case MoveChoice::Reason::AllTabu:
        return Text::tr("Every move is tabu, so the best of them is taken.");
    default:
        break;
    }
    QStringList parts;
    if (tabu > 0)
        parts << Text::tr("Before it in the list, %n move(s) are tabu.", nullptr, tabu);
    if (passed > 0)
        parts << Text::tr("The coin passed over %n move(s).", nullptr, passed);
    if (choice.reason == MoveChoice::Reason::LastLeft)
        parts << Text::tr("No other move is left.");
    else
        parts << (choice.chosen == 0
                      ? Text::tr("A coin is tossed for each move down the list, and it took the first.")
                      : Text::tr("The coin took this one."));
    return parts.join(' ');
}

QString describeTabuStep(const TabuStep& step, const Instance& instance) {
    if (step.choice.list.empty())
        return Text::tr("No event can take the hole, so the chain ends here.");
    const Move& move = step.choice.taken().move;
    QStringList parts{moveSentence(move, instance), describeChange(step.choice), describeReason(step.choice)};
    if (step.chainLength > 0)
        parts << (std::ssize(step.chain) < step.chainLength ? Text::tr("Its old place is the next hole.")
                                                            : Text::tr("That ends the chain."));
    for (const TabuEvent& tabu : step.tabu)
        if (tabu.event == move.event && tabu.day)
            parts << filled(Text::tr("It is now tabu until %n event(s) have moved from a place on %1.",
                                     nullptr, tabu.movesLeft),
                            dayName(instance.week(), *tabu.day));
    return parts.join(' ');
}

QString describePlacing(const PlacingStep& step, const Instance& instance) {
    const QString name = nameOf(instance, step.event);
    if (step.places.empty())
        return capitalised(
            filled(step.restarts ? Text::tr("%1 has no possible place, so the construction starts again.")
                                 : Text::tr("%1 has no possible place, and is left to the repair."),
                   name));
    const WeighedPlace& chosen = step.places.front();
    QStringList parts{
        capitalised(
            filled(Text::tr("%1 is next, since no waiting event has fewer possible places: it has %2."), name,
                   step.possiblePlaces)),
        filled(Text::tr("It goes to %1, whose weight of %2 is the lowest."),
               placeName(instance, chosen.place), chosen.weight)};
    if (step.ties > 0)
        parts << Text::tr("Chance chose among the %n place(s) of that weight.", nullptr, step.ties + 1);
    return parts.join(' ');
}

QString describePlainStep(const PlainStep& step, const Instance& instance) {
    if (!step.moves)
        return Text::tr("The search is paused. Press Step to see its next move.");
    const std::vector<Move>& moves = *step.moves;
    QString told = moves.empty()       ? Text::tr("Nothing moved.")
                   : moves.size() == 1 ? moveSentence(moves.front(), instance)
                                       : Text::tr("%n event(s) moved.", nullptr, plural(std::ssize(moves)));
    if (step.phase == Phase::Repair)
        return told + ' ' +
               Text::tr(
                   "The repair puts an unplaced event where it pushes out the events that are easiest to "
                   "place again.");
    if (step.phase == Phase::Anneal || step.phase == Phase::Improve)
        return told + ' ' +
               Text::tr("A step of the annealing tries several random moves. It keeps those that do no harm, "
                        "and others by a chance that falls with the temperature.");
    return told;
}

} // namespace

QString titleOf(const SearchStep& step) {
    if (const auto* plain = std::get_if<PlainStep>(&step))
        return phaseName(plain->phase);
    const auto* tabu = std::get_if<TabuStep>(&step);
    if (tabu == nullptr)
        return phaseName(Phase::Construction);
    return tabu->chainLength == 0
               ? phaseName(Phase::Tabu)
               : filled(Text::tr("Ejection chain, step %1 of %2"), tabu->chain.size(), tabu->chainLength);
}

QString describe(const SearchStep& step, const Instance& instance) {
    if (const auto* tabu = std::get_if<TabuStep>(&step))
        return describeTabuStep(*tabu, instance);
    if (const auto* placing = std::get_if<PlacingStep>(&step))
        return describePlacing(*placing, instance);
    return describePlainStep(std::get<PlainStep>(step), instance);
}

QString describeComingStep(const MoveChoice& choice, const Instance& instance) {
    const Move& move = choice.taken().move;
    return QStringList{
        filled(Text::tr("The hole is %1, and %n event(s) want it.", nullptr, choice.listed),
               placeName(instance, move.to)),
        capitalised(filled(Text::tr("%1 takes it, and leaves the next hole."), nameOf(instance, move.event))),
        describeChange(choice), describeReason(choice)}
        .join(' ');
}

QString verdictOn(const MoveChoice& choice, int index) {
    const int tabuFor = choice.list[index].tabuFor;
    if (index == choice.chosen)
        return tabuFor > 0 ? Text::tr("✓ taken, though tabu") : Text::tr("✓ taken");
    if (tabuFor > 0)
        return filled(Text::tr("tabu for %1"), tabuFor);
    return index < choice.chosen ? Text::tr("passed over") : QString();
}

QString meaningOfTerm(int term) {
    return QStringList{
        Text::tr("waiting events that could use the place"), Text::tr("rooms already taken at that time"),
        Text::tr("more classes in the last period"), Text::tr("more cases of three classes in a row"),
        Text::tr("more days with only one class")}[term];
}

} // namespace slotwise
