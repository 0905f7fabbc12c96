#include "core/why/trial.h"

#include "core/score/score.h"

namespace slotwise::why {
namespace {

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
             TrialBudget& budget)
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
    completion_ = std::make_unique<Completion>(instance, timetable_, project_.pins, seed);
    takeTimetable();
}

void Trial::runRound() {
    completion_->runRound([&](std::int64_t steps) {
        steps_ += steps;
        budget_.spend(steps);
        return !budget_.over();
    });
}

void Trial::runUntilStalled(std::int64_t patience) {
    if (!canGoOn())
        return;
    int fewestUnplaced = completion_->unplaced();
    for (std::int64_t until = steps_ + patience; steps_ < until && canGoOn();) {
        runRound();
        if (const int unplaced = completion_->unplaced(); unplaced < fewestUnplaced) {
            fewestUnplaced = unplaced;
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
    timetable_ = completion_->best();
    complete_ = completion_->done() && score(*project_.instance, timetable_).feasible();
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
    if (completion_)
        completion_->addBlame(blame);
    // What is left over is all that there is to go by where the placer keeps no count.
    std::vector<Violation> faults = evaluate(instance, timetable_, mostFaults).violations;
    std::erase_if(faults, [](const Violation& fault) { return fault.isSoft(); });
    for (const Violation& fault : faults)
        blameFault(blame, fault.events, std::array{fault.rule}, steps_ / (4 * std::ssize(faults)));
    return blame;
}

} // namespace slotwise::why
