#include "core/why/trial.h"

#include "core/score/score.h"
#include "core/search/bitplane/bitplane_path.h"
#include "core/search/general/general_path.h"
#include "core/search/general/room_choice.h"

namespace slotwise::why {
namespace {

/// A round of a placer is the same work on either path, and counts as this many steps.
constexpr int stepsPerRound = 256;
constexpr int batchesPerRound = 16;

/// The hint, but for what the pins hold.
Timetable withPins(Timetable hint, const Project& project) {
    for (const auto& [event, pinned, hinted] : differences(project.timetable, hint))
        if (const Pin pin = project.pins[event]; pin.any())
            hint[event] = {pin.time || !hinted.valid() ? pinned.slot : hinted.slot,
                           pin.room || hinted.slot != pinned.slot ? pinned.room : hinted.room};
    return hint;
}

/// Each fault shares its weight among its events.
template <class Rules>
void blameFault(PlacingBlame& blame, const std::vector<EventId>& events, const Rules& rules,
                std::int64_t weight) {
    for (const EventId event : events)
        blame.events[event] += 1 + weight / std::ssize(events);
    for (const RuleId rule : rules)
        if (rule.valid())
            blame.rules[rule] += 1 + weight / std::ssize(rules);
}

} // namespace

Trial::Trial(const Project& project, const Changes& changes, const Timetable& hint, std::uint64_t seed,
             Budget& budget)
    : project_(changed(project, changes)), budget_(budget), timetable_(withPins(hint, project_)) {
    const Instance& instance = *project_.instance;
    // Setting up takes about as long as placing each event once.
    budget.spend(1 + instance.eventCount());
    proofs_ = proveImpossible(instance);
    pinConflicts_ = slotwise::pinConflicts(instance, project_.timetable, project_.pins);
    if (refuted())
        return;
    complete_ = score(instance, timetable_).feasible();
    if (complete_ || budget.over())
        return;
    problem_ = std::make_unique<search::SearchProblem>(instance, timetable_, project_.pins);
    path_ = search::makeBitplanePath(*problem_);
    if (!path_)
        path_ = std::make_unique<search::GeneralPath>(*problem_);
    timetable_ = path_->legalPart(timetable_);
    if (!problem_->movable.empty())
        placer_ = path_->placer(timetable_, seed);
    takeTimetable();
}

void Trial::runRound() {
    const int batch = std::max(1, path_->placingEffort().round / batchesPerRound);
    placer_->place(batch * batchesPerRound, batch, [&](int /*steps*/) {
        steps_ += stepsPerRound / batchesPerRound;
        budget_.spend(stepsPerRound / batchesPerRound);
        return !budget_.over();
    });
}

void Trial::runUntilStalled(std::int64_t patience) {
    if (!canGoOn())
        return;
    search::TimetableRank best = placer_->best().rank;
    for (std::int64_t until = steps_ + patience; steps_ < until && canGoOn();) {
        runRound();
        if (const search::TimetableRank now = placer_->best().rank; now.unplaced < best.unplaced) {
            best = now;
            until = steps_ + patience;
        }
    }
    takeTimetable();
}

void Trial::runFor(std::int64_t steps) {
    if (steps <= 0 || !canGoOn())
        return;
    for (const std::int64_t until = steps_ + steps; steps_ < until && canGoOn();)
        runRound();
    takeTimetable();
}

void Trial::takeTimetable() {
    timetable_ = problem_->completed(placer_ ? placer_->best().timetable : timetable_);
    if (placer_ && !placer_->done())
        return;
    timetable_ = search::chooseRooms(*problem_, timetable_, false);
    complete_ = score(*project_.instance, timetable_).feasible();
}

PlacingBlame Trial::blame() const {
    constexpr std::int64_t weightOfProof = 1'000'000;
    constexpr std::size_t mostFaults = 200;
    const Instance& instance = *project_.instance;
    PlacingBlame blame{std::vector<std::int64_t>(instance.ruleCount()),
                       std::vector<std::int64_t>(instance.eventCount())};
    for (const std::vector<Proof>* proofs : {&proofs_, &pinConflicts_.proofs})
        for (const Proof& proof : *proofs)
            blameFault(blame, proof.events, proof.rules, weightOfProof);
    for (const Violation& violation : pinConflicts_.violations)
        blameFault(blame, violation.events, std::array{violation.rule}, weightOfProof);
    if (refuted())
        return blame;
    if (placer_)
        placer_->addBlame(blame);
    // What is left over is all that there is to go by where the placer keeps no count.
    std::vector<Violation> faults = evaluate(instance, timetable_, mostFaults).violations;
    std::erase_if(faults, [](const Violation& fault) { return fault.isSoft(); });
    for (const Violation& fault : faults)
        blameFault(blame, fault.events, std::array{fault.rule}, steps_ / (4 * std::ssize(faults)));
    return blame;
}

} // namespace slotwise::why
