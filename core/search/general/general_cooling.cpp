#include "core/search/general/general_cooling.h"

#include "core/search/fitted/general.h"

namespace slotwise::search {
namespace {

/// An event takes all its people along, so what one of its moves can cost grows with their number.
double moveCostOf(const Monitors& monitors, EventId event) {
    double squares = 0;
    for (const int index : monitors.of(event).cohorts) {
        const Cohort& cohort = monitors.cohorts()[index];
        Penalty most = 0;
        for (int id = cohort.firstMonitor; id < cohort.endMonitor; ++id)
            most = std::max(most, monitors[id].unit.penalty);
        squares += static_cast<double>(most) * static_cast<double>(most);
    }
    return std::sqrt(squares);
}

/// What the move of one event can cost, averaged over the events.
struct MoveCosts {
    double usual = 0;
    /// A mean in which large events count for more, since they are the first to freeze.
    double large = 0;
};

MoveCosts measureMoveCosts(const GeneralProblem& general) {
    const auto count = static_cast<double>(general.problem.movable.size());
    double squares = 0;
    double fourths = 0;
    for (const EventId event : general.problem.movable) {
        const double moveCost = moveCostOf(*general.allRules, event);
        squares += std::pow(moveCost, 2) / count;
        fourths += std::pow(moveCost, 4) / count;
    }
    return squares == 0 ? MoveCosts() : MoveCosts{std::sqrt(squares), std::sqrt(fourths / squares)};
}

} // namespace

Temperatures::Temperatures(const GeneralProblem& general) {
    double lightest = limits::weight;
    double heaviest = 1;
    double heaviestOnPeople = 1;
    for (const Rule& rule : general.problem.instance.data().rules)
        if (rule.enabled && !rule.must && rule.weight > 0) {
            lightest = std::min<double>(lightest, rule.weight);
            heaviest = std::max<double>(heaviest, rule.weight);
            if (rule.kind->shape() == RuleKind::Shape::Person)
                heaviestOnPeople = std::max<double>(heaviestOnPeople, rule.weight);
        }
    const MoveCosts moveCosts = measureMoveCosts(general);
    const double crowd = std::max(1.0, moveCosts.usual / heaviestOnPeople);
    hottest = fitted::hottest * std::max(heaviest, moveCosts.large);
    coldest = fitted::coldest * std::min(lightest, heaviest);
    freezing = coldest * std::pow(crowd, fitted::crowdPower);
}

GeneralCooling::GeneralCooling(const GeneralProblem& general, Timetable start)
    : general_(general), start_(std::move(start)), dayWishes_(general.allRules, start_),
      temperatures_(general) {}

AnnealingSettings GeneralCooling::settingsAt(double cooled) const {
    const auto [hottest, freezing, coldest] = temperatures_;
    return {coolInTwoStages(hottest, freezing, coldest, fitted::shareAboveFreezing, cooled),
            general_.musts->count() == 0 || cooled > fitted::mendAllFrom
                ? 0
                : geometric(fitted::mostBrokenMusts, fitted::fewestBrokenMusts, cooled)};
}

} // namespace slotwise::search
