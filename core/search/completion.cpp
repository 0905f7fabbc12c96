#include "core/search/completion.h"

#include "core/search/choose_path.h"
#include "core/search/general/legal_part.h"
#include "core/search/general/room_choice.h"
#include "core/search/gentle/gentle.h"

namespace slotwise {

struct Completion::Search {
    Search(const Instance& instance, const Timetable& start, const Pins& pins, std::uint64_t seed)
        : problem(instance, start, pins), path(search::choosePath(problem)),
          legalStart(path->legalPart(start)),
          placer(problem.movable.empty() ? nullptr : path->placer(legalStart, seed)) {}

    search::SearchProblem problem;
    std::unique_ptr<search::SearchPath> path;
    Timetable legalStart;
    /// Null if no event can move.
    std::unique_ptr<search::Placer> placer;
};

Completion::Completion(const Instance& instance, const Timetable& start, const Pins& pins, std::uint64_t seed)
    : search_(std::make_unique<Search>(instance, start, pins, seed)) {}

Completion::~Completion() = default;

bool Completion::done() const {
    return !search_->placer || search_->placer->done();
}

void Completion::runRound(const SpendSteps& spend) {
    constexpr int batchesPerRound = 16;
    // The fast path's steps are smaller, so a batch counts as this many whatever it holds.
    constexpr int stepsPerBatch = 16;
    const int batch = std::max(1, search_->path->placingEffort().round / batchesPerRound);
    search_->placer->place(batch * batchesPerRound, batch,
                           [&](int /*steps*/) { return spend(stepsPerBatch); });
}

Timetable Completion::best() {
    const auto& [problem, path, legalStart, placer] = *search_;
    const Timetable timetable = problem.withPinsRestored(placer ? placer->best().timetable : legalStart);
    return done() ? search::chooseRooms(problem, timetable, false) : timetable;
}

int Completion::unplaced() {
    return search_->placer ? search_->placer->best().rank.unplaced : 0;
}

void Completion::addBlame(PlacingBlame& blame) const {
    if (search_->placer)
        search_->placer->addBlame(blame);
}

Timetable repairWithFewMoves(const Project& project, Random& random, const SpendSteps& spend) {
    using namespace search;
    const SearchProblem problem(*project.instance, project.timetable, project.pins);
    const GeneralProblem general(problem);
    GentleRepair repair(general, TimetableRank::of(problem, legalPart(general, problem.start)).unplaced);
    // Setting a try up is work too.
    for (bool more = true; more; more = spend(1 + problem.eventCount / 4))
        repair.makeTry(random, [&](const Placer& /*placer*/, int steps) { return spend(steps); });
    return chooseRooms(problem, problem.withPinsRestored(repair.best().timetable), true);
}

} // namespace slotwise
