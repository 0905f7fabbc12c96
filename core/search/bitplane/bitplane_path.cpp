#include "core/search/bitplane/bitplane_path.h"

#include "core/model/lists.h"
#include "core/rules/catalogue.h"
#include "core/search/bitplane/bitplane_cooling.h"
#include "core/search/bitplane/bitplane_neighbourhood.h"
#include "core/search/bitplane/bitplane_placer.h"

namespace slotwise::search {
namespace {

class BitplaneConstructionState final : public ConstructionState {
public:
    /// With w3, w4 and w5 as the weights, a price is the last three terms of wq.
    BitplaneConstructionState(LegalPlacement start, const DislikeWeights& weights)
        : placement_(std::move(start)), pricer_(makePricer(placement_.problem().instance, weights)) {
        for (const SlotId slot : placement_.problem().instance.week().slotIds())
            pricer_->replace(slot, {}, placement_.eventsIn(slot));
    }

    [[nodiscard]] Timetable timetable() const override { return placement_.timetable(); }
    [[nodiscard]] std::vector<EventId> unplaced() const override { return placement_.unplaced(); }
    [[nodiscard]] bool fits(EventId event, SlotId start) const override {
        return placement_.fits(event, start);
    }
    std::optional<Penalty> priceStart(EventId event, SlotId start) override {
        return pricer_->price(event, start);
    }
    void put(EventId event, Place place) override {
        placement_.put(event, place);
        pricer_->replace(place.slot, {}, {&event, 1});
    }

private:
    LegalPlacement placement_;
    std::unique_ptr<Pricer> pricer_;
};

/// The fast path. It prices moves with vector instructions, mostly on planes of bits with one for each
/// student.
class BitplanePath final : public SearchPath {
public:
    BitplanePath(const SearchProblem& problem, const DislikeWeights& weights)
        : problem_(problem), weights_(weights) {}

    [[nodiscard]] PathKind name() const override { return PathKind::Bitplane; }
    [[nodiscard]] Timetable legalPart(const Timetable& timetable) const override {
        return LegalPlacement(problem_, timetable).timetable();
    }
    /// What students with a single event pay.
    [[nodiscard]] Penalty lowestPenalty() const override {
        std::vector<int> eventsTaken(problem_.instance.people().attendeeCount());
        for (const EventId event : problem_.events)
            for (const AttendeeId student : problem_.instance.attending(event))
                ++eventsTaken[student];
        return std::count(eventsTaken.begin(), eventsTaken.end(), 1) * weights_.singleDay;
    }
    [[nodiscard]] PlacingEffort placingEffort() const override { return {4096, 100'000, 10}; }

    [[nodiscard]] std::unique_ptr<ConstructionState>
    constructionState(const Timetable& start, const std::array<int, 5>& weights) const override {
        return std::make_unique<BitplaneConstructionState>(
            LegalPlacement(problem_, start), DislikeWeights{weights[2], weights[3], weights[4]});
    }
    [[nodiscard]] std::unique_ptr<Placer> placer(const Timetable& start, std::uint64_t seed) const override {
        return std::make_unique<BitplanePlacer>(LegalPlacement(problem_, start), seed);
    }
    [[nodiscard]] std::unique_ptr<Neighbourhood> neighbourhood(const Timetable& start) const override {
        return std::make_unique<BitplaneNeighbourhood>(LegalPlacement(problem_, start), weights_);
    }
    [[nodiscard]] std::unique_ptr<CoolingSchedule> coolingSchedule(const Timetable& start) const override {
        return std::make_unique<BitplaneCooling>(LegalPlacement(problem_, start), weights_);
    }

private:
    const SearchProblem& problem_;
    DislikeWeights weights_;
};

/// Returns false if the kernels cannot hold the rule.
bool takeIn(const Instance& instance, RuleId id, DislikeWeights& weights) {
    const Rule& rule = instance.rule(id);
    const RuleKind& kind = *rule.kind;
    if (!rule.enabled || (!rule.must && rule.weight == 0))
        return true;
    if (rule.must) {
        const Implication implication = kind.implication(instance.resolved(id));
        return kind.shape() == RuleKind::Shape::Place
                   ? !(kind.readsTime && kind.readsRoom)
                   : implication == Implication::Apart || implication == Implication::Order;
    }
    int* weight = &kind == &kinds::lastSlot    ? &weights.lastSlot
                  : &kind == &kinds::serial    ? &weights.serial
                  : &kind == &kinds::singleDay ? &weights.singleDay
                                               : nullptr;
    return weight != nullptr && rule.people.allStudents && !rule.people.allTeachers &&
           rule.people.teachers.empty() && rule.times.empty() && rule.events == EventScope() &&
           (*weight += rule.weight) <= DislikeWeights::heaviestAllowed;
}

} // namespace

std::optional<DislikeWeights> bitplaneWeights(const SearchProblem& problem) {
    const Instance& instance = problem.instance;
    if (problem.slotCount > SlotList::mostSlots || anyOf(problem.events, [&](EventId event) {
            return problem.times.lengthOf(event) > 1 || problem.mayLackRoom[event] != 0;
        }))
        return std::nullopt;
    for (const AttendeeId attendee : instance.attendeeIds())
        if (instance.people().weightOf(attendee) > 1)
            return std::nullopt;
    DislikeWeights weights;
    for (const RuleId rule : instance.ruleIds())
        if (!takeIn(instance, rule, weights))
            return std::nullopt;
    const bool pinsAgree = problem.movable.size() == problem.events.size() ||
                           allOf(LegalPlacement(problem, problem.start).unplaced(),
                                 [&](EventId event) { return problem.canChangeSlot(event); });
    return pinsAgree ? std::optional(weights) : std::nullopt;
}

std::unique_ptr<SearchPath> makeBitplanePath(const SearchProblem& problem) {
    const std::optional<DislikeWeights> weights = bitplaneWeights(problem);
    return weights ? std::make_unique<BitplanePath>(problem, *weights) : nullptr;
}

} // namespace slotwise::search
